<script lang="ts">
  import { datesByTypes, typeRanges } from '../../core/dates/type-dates';
  import { yearText } from '../../core/dates/years';
  import { importTypeDates } from '../../core/edits/imports/import-type-dates';
  import { dateTypes } from '../../core/edits/knowledge/dating';
  import { byId, type Id } from '../../core/model/records/table';
  import type { FileOfSheets } from '../../electron/bridge';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import LongList from '../ui/LongList.svelte';
  import TypeDatesDialog from './TypeDatesDialog.svelte';

  const { project, result } = $derived(workspace);
  const attributes = $derived(byId(project.attributes));
  const dated = $derived([...typeRanges(project).keys()].filter((id) => attributes.has(id)));
  const byTypes = $derived(datesByTypes(project));
  const objects = $derived((result ?? project).objects.filter(({ id }) => byTypes.has(id)));
  let file: FileOfSheets | null = $state.raw(null);

  async function choose(): Promise<void> {
    const chosen = await answer(bridge.chooseFields());
    // A file without labels or dates is refused here, before there is a dialog.
    if (chosen) importTypeDates(project, chosen.sheets, null, workspace.words);
    file = chosen;
  }

  function removeAll(): void {
    const blanks = dated.map((id): [Id, string] => [id, '']);
    workspace.edit(dateTypes(project, blanks));
  }
</script>

<div class="stack">
  <div class="row">
    <h3 class="grow">
      {dated.length > 0 ? t('dating-types-dated', { dated: dated.length, count: attributes.size }) : t('dating-types')}
    </h3>
    {#if dated.length > 0}<button class="link" onclick={removeAll}>{t('dating-types-remove')}</button>{/if}
    <button onclick={() => messages.attempt(choose)}>{t('dating-types-import')}</button>
  </div>
  {#if objects.length > 0}
    <LongList
      label={t('dating-by-types')}
      headings={[t('item-heading', { side: 'objects' }), t('dating-mean'), t('dating-terminus')]}
      items={objects}
    >
      {#snippet cells({ id, label })}
        {@const { mean = null, after = null } = byTypes.get(id) ?? {}}
        <td><ItemLink axis="objects" {id} {label} /></td>
        <td>{mean === null ? '' : say(yearText(mean))}</td>
        <td>
          {after
            ? t('bracketed', { text: yearText(after.year), aside: attributes.get(after.attribute)?.label ?? '' })
            : ''}
        </td>
      {/snippet}
    </LongList>
  {:else}
    <p class="muted">
      {t('dating-types-about')}
    </p>
  {/if}
</div>

{#if file}<TypeDatesDialog {...file} onclose={() => (file = null)} />{/if}
