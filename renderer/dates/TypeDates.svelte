<script lang="ts">
  import { datesByTypes, typeRanges } from '../../core/dates/type-dates';
  import { yearText } from '../../core/dates/years';
  import { importTypeDates } from '../../core/edits/imports/import-type-dates';
  import { dateTypes } from '../../core/edits/knowledge/dating';
  import { byId, type Id } from '../../core/model/records/table';
  import { formatCount } from '../../core/wording';
  import type { FileOfSheets } from '../../electron/bridge';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { say, workspace } from '../state/workspace.svelte';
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
    if (chosen) importTypeDates(project, chosen.sheets, null);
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
      {dated.length > 0
        ? `${formatCount(dated.length)} of ${formatCount(attributes.size)} ${project.nouns.attributes.many} have dates`
        : say('Dates of attributes')}
    </h3>
    {#if dated.length > 0}<button class="link" onclick={removeAll}>Remove all</button>{/if}
    <button onclick={() => messages.attempt(choose)}>{say('Import dates of attributes…')}</button>
  </div>
  {#if objects.length > 0}
    <LongList label="Dates by types" headings={['Object', 'Mean ceramic date', 'Terminus post quem']} items={objects}>
      {#snippet cells({ id, label })}
        {@const { mean = null, after = null } = byTypes.get(id) ?? {}}
        <td><ItemLink axis="objects" {id} {label} /></td>
        <td>{mean === null ? '' : yearText(mean)}</td>
        <td>{after ? `${yearText(after.year)} (${attributes.get(after.attribute)?.label})` : ''}</td>
      {/snippet}
    </LongList>
  {:else}
    <p class="muted">
      {say(
        'If you know when wares or coins were made, each object gets a mean ceramic date and a terminus post quem. Import a list of them, or select an attribute and type its years.',
      )}
    </p>
  {/if}
</div>

{#if file}<TypeDatesDialog {...file} onclose={() => (file = null)} />{/if}
