<script lang="ts">
  import { pictureHolders, setPictures } from '../../core/edits/records/pictures';
  import { listed, quoted } from '../../core/language/message';
  import type { ReadPictures } from '../../core/model/records/pictures';
  import { byId } from '../../core/model/records/table';
  import { bridge } from '../state/bridge';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { adding } from './adding.svelte';
  import PictureView from './PictureView.svelte';

  const MOST_LISTED = 30;

  let credit = $state('');
  const holders = $derived(byId(pictureHolders(workspace.project)));
  const drawn = $derived(new Set(workspace.project.pictures.map(({ attribute }) => attribute)));

  function close(): void {
    adding.matched = null;
    credit = '';
  }

  function add({ found }: ReadPictures): void {
    if (workspace.edit((project) => setPictures(project, found, credit))) close();
  }

  bridge.listen((event) => {
    if (event.type === 'pictures') void adding.begin('dropped', event.attribute);
    if (event.type === 'session') close();
  });
</script>

{#if adding.matched}
  {@const read = adding.matched}
  {@const { found, unmatched, refusals, warnings } = read}
  <Dialog title={t('picture-files')} wide onclose={close}>
    {#if found.length === 0}
      <p>{t('picture-none-found', { label: workspace.project.attributes[0]?.label ?? '' })}</p>
    {:else}
      <label class="field"><span>{t('picture-credit-all')}</span><input type="text" bind:value={credit} /></label>
    {/if}
    {#if refusals.length + warnings.length + unmatched.length > 0}
      <div class="notice warning stack">
        {#each [...refusals, ...warnings] as remark (remark)}<p>{say(remark)}</p>{/each}
        {#if unmatched.length > 0}
          <p>{t('picture-unmatched', { names: listed(unmatched.map(quoted), MOST_LISTED) })}</p>
        {/if}
      </div>
    {/if}
    <ul>
      {#each found as { attribute, name, image } (attribute)}
        <li title={name}>
          <PictureView {image} alt={name} height={84} />
          <div>{holders.get(attribute)?.label}</div>
          {#if drawn.has(attribute)}<div class="muted">{t('picture-replaces')}</div>{/if}
        </li>
      {/each}
    </ul>
    {#snippet footer()}
      <button onclick={close}>{t('cancel')}</button>
      <button class="primary" disabled={found.length === 0} onclick={() => add(read)}>
        {t('picture-add', { count: found.length })}
      </button>
    {/snippet}
  </Dialog>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(118px, 1fr));
    gap: 10px;
    margin: 0;
    padding: 0;
    list-style: none;
    text-align: center;
    overflow-wrap: anywhere;
  }
</style>
