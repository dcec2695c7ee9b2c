<script lang="ts">
  import { datesByTypes, typeRanges } from '../../core/dates/type-dates';
  import { yearText } from '../../core/dates/years';
  import { ofRecords } from '../../core/edits/edit';
  import { importTypeDates } from '../../core/edits/imports/import-type-dates';
  import { dateTypes } from '../../core/edits/knowledge/dating';
  import { terminusOf } from '../../core/interpretation/calendar/terminus';
  import { message } from '../../core/language/message';
  import { recordsOf } from '../../core/model/project';
  import { byId, type Id } from '../../core/model/records/table';
  import { lineage } from '../../core/tabulation/as-analyzed';
  import { nameOfColumn } from '../../core/tabulation/losses';
  import type { FileOfSheets } from '../../electron/bridge';
  import { answer, bridge } from '../state/bridge';
  import { messages } from '../state/messages.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import LongList from '../ui/LongList.svelte';
  import Losses from '../ui/Losses.svelte';
  import EstimateButton from './EstimateButton.svelte';
  import TypeDatesDialog from './TypeDatesDialog.svelte';

  const { project, result } = $derived(workspace);
  const attributes = $derived(byId(project.attributes));
  const dated = $derived([...typeRanges(project).keys()].filter((id) => attributes.has(id)));
  const records = $derived(recordsOf(project));
  const inheriting = $derived(dated.filter((id) => !(id in records.typeDates)).length);
  /** All that were given dates, among the attributes and behind them. */
  const givers = $derived(
    [...new Set(project.attributes.flatMap(({ id }) => [...lineage(project, id)]))].filter(
      (id) => id in records.typeDates,
    ),
  );
  const { measure } = $derived(workspace.analysis.choices);
  const byTypes = $derived(datesByTypes(project));
  const objects = $derived((result ?? project).objects.filter(({ id }) => byTypes.has(id)));
  const isResting = $derived(Boolean(project.today));
  let file: FileOfSheets | null = $state.raw(null);

  async function choose(): Promise<void> {
    const chosen = await answer(bridge.chooseFields());
    // A file without labels or dates is refused here, before there is a dialog.
    if (chosen) importTypeDates(project, chosen.sheets, null, workspace.words);
    file = chosen;
  }

  function removeAll(): void {
    const blanks = givers.map((id): [Id, string] => [id, '']);
    const count = givers.filter((id) => !attributes.has(id)).length;
    const reading = count > 0 ? message('level-dates-removed-behind', { count }) : undefined;
    workspace.edit({ ...ofRecords(dateTypes(records, blanks)), reading });
  }
</script>

<div class="stack">
  <div class="row">
    <h3 class="grow">
      {dated.length > 0 ? t('dating-types-dated', { dated: dated.length, count: attributes.size }) : t('dating-types')}
    </h3>
    {#if givers.length > 0}<button class="link" disabled={isResting} onclick={removeAll}>
        {t('dating-types-remove')}
      </button>{/if}
    <button disabled={isResting} onclick={() => messages.attempt(choose)}>{t('dating-types-import')}</button>
  </div>
  {#if inheriting > 0}<p class="muted">{t('level-dates-inheriting', { count: inheriting })}</p>{/if}
  <Losses about={({ code }) => code === 'type-dates'} />
  {#if objects.length > 0}
    {#if measure !== null}
      <p class="muted">
        {measure === 'lines'
          ? t('level-mean-by-lines')
          : t('level-mean-by-measure', { field: nameOfColumn(project, measure) })}
      </p>
    {/if}
    <LongList
      label={t('dating-by-types')}
      headings={[t('item-heading', { side: 'objects' }), t('dating-mean'), t('dating-terminus')]}
      items={objects}
    >
      {#snippet cells({ id, label })}
        {@const mean = byTypes.get(id)?.mean ?? null}
        {@const after = terminusOf(project, result?.run.calendar ?? null, id)}
        <td><ItemLink axis="objects" {id} {label} /></td>
        <td>{mean === null ? '' : say(yearText(mean))}</td>
        <td>{after ? t('bracketed', { text: yearText(after.year), aside: after.source }) : ''}</td>
      {/snippet}
    </LongList>
  {:else}
    <p>{t('dating-types-begin')}</p>
  {/if}
</div>
{#if dated.length > 0 && !result?.run.calendar}<EstimateButton />{/if}

{#if file}<TypeDatesDialog {...file} onclose={() => (file = null)} />{/if}
