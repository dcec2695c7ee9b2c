<script lang="ts">
  import { sourcesOf } from '../../core/edits/imports/levels';
  import { creditPictures, removePictures } from '../../core/edits/records/pictures';
  import { pictureOf } from '../../core/model/project';
  import { PICTURE_LIMITS } from '../../core/model/records/pictures';
  import type { Attribute } from '../../core/model/records/table';
  import { t, workspace } from '../state/workspace.svelte';
  import { sharedValue } from '../ui/shared-value';
  import TextField from '../ui/TextField.svelte';
  import { adding } from './adding.svelte';
  import PictureView from './PictureView.svelte';

  const { attributes }: { attributes: Attribute[] } = $props();

  const single = $derived(attributes.length === 1 ? attributes[0] : null);
  const shown = $derived(single && pictureOf(workspace.project, single.id));
  const own = $derived(
    workspace.project.pictures.filter(({ attribute }) => attributes.some(({ id }) => id === attribute)),
  );
  const source = $derived(
    single && shown && sourcesOf(workspace.project, 'attributes', single.id).find(({ id }) => id === shown.attribute),
  );
</script>

<div class="stack">
  {#if single && shown}
    <PictureView image={shown} alt={t('picture-of', { label: single.label })} height={130} />
    {#if source}<p class="muted">{t('picture-inherited', { label: source.label })} {shown.credit}</p>{/if}
  {/if}
  {#if own.length > 0}
    <TextField
      label={t('picture-credit')}
      {...sharedValue(own.map(({ credit }) => credit))}
      onchange={(credit) => workspace.edit(creditPictures(own, credit))}
    />
  {/if}
  <div class="links">
    {#if single}
      <button
        class="link"
        title={t('picture-choose-tip', { most: PICTURE_LIMITS.file })}
        onclick={() => adding.begin('file', single.id)}
      >
        {t(shown ? 'picture-replace' : 'picture-choose')}
      </button>
    {/if}
    {#if own.length > 0}
      <button class="link" onclick={() => workspace.edit(removePictures(own))}>
        {t('picture-edit-remove', { count: own.length })}
      </button>
    {/if}
    {#if !shown}
      <button class="link" title={t('picture-folder-tip')} onclick={() => adding.begin('folder', null)}>
        {t('picture-folder')}
      </button>
    {/if}
  </div>
</div>

<style>
  .links {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 12px;
  }
</style>
