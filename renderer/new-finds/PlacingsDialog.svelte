<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { dateNewFinds } from '../../core/edits/placing/dating';
  import { datingNotes, datingSummary, datingWarnings, isMostlyUnknown } from '../../core/edits/placing/remarks';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { chancesText, placingRemarks, placingText } from '../../core/interpretation/placing/words';
  import { estimateText, openEndIn } from '../../core/interpretation/year-spans';
  import { joined, message } from '../../core/language/message';
  import type { ImportOptions, ImportedTable } from '../../core/model/files/imported';
  import type { Id } from '../../core/model/records/table';
  import { applicable } from '../../core/wording';
  import type { ListFormat } from '../../electron/bridge';
  import ChanceBar from '../placed/ChanceBar.svelte';
  import { answer, bridge } from '../state/bridge';
  import { exporting } from '../state/exporting.svelte';
  import { messages } from '../state/messages.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import LongList from '../ui/LongList.svelte';
  import { keep } from './keeping';
  import UnknownNames from './UnknownNames.svelte';

  interface Props {
    fileName: string;
    result: Interpretation;
    /** What the `options` gave. */
    table: ImportedTable;
    options: ImportOptions;
    onback: () => void;
    ondone: () => void;
  }

  const { fileName, result, table, options, onback, ondone }: Props = $props();

  const FORMATS: ListFormat[] = ['xlsx', 'csv'];
  const chosen = new SvelteMap<string, Id>();
  const dated = $derived(dateNewFinds(workspace.analyzed, result, table, new Map(chosen)));
  /** The unknown attributes have a list of their own. */
  const warnings = $derived(datingWarnings(dated).filter(({ code }) => code !== 'unknown-attributes'));
  const hasYears = $derived(result.run.calendar !== null);
  const headings = $derived(
    applicable([
      t('item-heading', { side: 'objects' }),
      t('item-heading', { side: 'stages' }),
      t('new-finds-chances'),
      hasYears && t('sheet-year'),
      t('new-finds-rests-on'),
    ]),
  );
  /** It tells of an export until the placings change. */
  let status = $derived(datingSummary(dated, workspace.words));

  async function exportAs(format: ListFormat): Promise<void> {
    const done = await exporting.run(() => answer(bridge.exportPlacings(format, options, [...chosen])));
    if (done) status = message('chart-exported', { file: done.fileName });
  }

  /** The file becomes one of the project's sources first, so that the edit saves that too. */
  async function keepAll(): Promise<void> {
    await answer(bridge.noteImport());
    if (keep(dated)) ondone();
  }
</script>

<Dialog title={t('new-finds-title-file', { file: fileName })} large onclose={onback}>
  {#if warnings.length > 0}
    <div class="notice remarks">
      {#each warnings as { code, text } (code)}<p>{say(text)}</p>{/each}
    </div>
  {/if}
  {#each datingNotes(dated) as note, at (at)}<p class="muted small">{say(note)}</p>{/each}
  <div class="sides">
    <section class="stack grow">
      <h3>{t('new-finds-placings')}</h3>
      <LongList label={t('new-finds-placings')} {headings} items={dated.rows}>
        {#snippet cells(row)}
          {@const { label, placing, known, held } = row}
          {@const fitting = placing?.fits ? placing : null}
          <td>{label}</td>
          <td>
            <span class:doubt={!fitting}>{say(placingText(result, placing))}</span>
            {#if placing}<p class="muted small">{say(joined(placingRemarks(placing)))}</p>{/if}
          </td>
          <td class="chances">
            {#if fitting}
              <ChanceBar stages={result.stages} chances={fitting.chances} />
              <span class="small">{say(chancesText(result, fitting, 3))}</span>
            {/if}
          </td>
          {#if hasYears}<td>
              {fitting?.years ? say(estimateText(fitting.years, openEndIn(result.run.calendar))) : ''}
            </td>{/if}
          <td class="rests" class:doubt={isMostlyUnknown(row)}>
            {t('new-finds-known-of', { known: known.length, count: held.length })}
          </td>
        {/snippet}
      </LongList>
    </section>
    <UnknownNames {dated} {chosen} />
  </div>

  {#snippet footer()}
    <strong class="grow" role="status">{say(status)}</strong>
    <button onclick={onback}>{t('preview-changes-back')}</button>
    {#each FORMATS as format (format)}
      <button disabled={exporting.isBusy} onclick={() => messages.attempt(() => exportAs(format))}>
        {t(`new-finds-export-${format}`)}
      </button>
    {/each}
    <button title={t('new-finds-keep-tip')} onclick={() => messages.attempt(keepAll)}>{t('new-finds-keep')}</button>
    <button class="primary" onclick={ondone}>{t('close')}</button>
  {/snippet}
</Dialog>

<style>
  .sides {
    display: flex;
    flex: 1;
    gap: 28px;
    min-height: 220px;
  }
  .sides :global(.scroll) {
    max-height: none;
  }
  .remarks p + p {
    margin-top: 4px;
  }
  td {
    overflow-wrap: anywhere;
  }
  td:first-child {
    min-width: 90px;
  }
  .chances {
    width: 190px;
  }
  .rests {
    padding-left: 8px;
    white-space: nowrap;
  }
  .doubt {
    color: var(--warning);
    font-weight: 700;
  }
</style>
