<script lang="ts">
  import { firstLines, headingOf, unsureColumns } from '../../core/edits/imports/relation-table';
  import type { RelationColumns, RelationTable } from '../../core/model/files/harris';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';

  let { table, columns = $bindable() }: { table: RelationTable; columns: RelationColumns } = $props();

  const SENSES = ['earlier', 'later', 'same', 'ignore'] as const;

  const filled = $derived([...table.headings.keys()].filter((at) => table.rows.some(({ cells }) => cells[at])));
  const others = $derived(filled.filter((column) => column !== columns.unit));
  const telling = $derived(others.filter((column) => table.preset.senses[column] !== 'ignore'));
  const rest = $derived(others.filter((column) => !telling.includes(column)));
  const lines = $derived(firstLines(workspace.project, table, columns));
  const units = $derived<[number | null, string][]>(filled.map((column) => [column, headingOf(table, column)]));

  function firstCell(column: number): string {
    return table.rows.find(({ cells }) => cells[column])?.cells[column] ?? '';
  }
</script>

{#snippet choosers(shown: number[])}
  <div class="columns">
    {#each shown as column (column)}
      {@const line = lines.get(column)}
      <label class="clip" for="relation-column-{column}">{headingOf(table, column)}</label>
      <select
        id="relation-column-{column}"
        bind:value={
          () => columns.senses[column],
          (sense) => (columns = { ...columns, senses: columns.senses.with(column, sense) })
        }
      >
        {#if columns.senses[column] === null}<option value={null}>{t('relation-table-choose')}</option>{/if}
        {#each SENSES as sense (sense)}<option value={sense}>{t(`relation-table-${sense}`)}</option>{/each}
      </select>
      {#if line}<span>{say(line)}</span>{:else}<span class="muted clip">{firstCell(column)}</span>{/if}
    {/each}
  </div>
{/snippet}

<div class="unit">
  <Choice
    label={t('relation-table-unit')}
    value={columns.unit}
    options={columns.unit === null ? [[null, t('relation-table-choose')], ...units] : units}
    onchange={(unit) => (columns = { ...columns, unit })}
  />
</div>
{@render choosers(telling.length > 0 ? telling : rest)}
{#if telling.length > 0 && rest.length > 0}
  <details>
    <summary>{t('relation-table-others', { count: rest.length })}</summary>
    {@render choosers(rest)}
  </details>
{/if}
{#if unsureColumns(columns).length > 0}
  <p class="notice" role="note">{t('relation-table-unsure')}</p>
{:else if lines.size === 0}
  <p class="notice" role="note">{t('relation-table-say')}</p>
{/if}

<style>
  .unit {
    max-width: 420px;
  }
  .columns {
    display: grid;
    grid-template-columns: 150px max-content minmax(0, 1fr);
    align-items: center;
    gap: 6px 12px;
  }
  details .columns {
    margin-top: 8px;
  }
</style>
