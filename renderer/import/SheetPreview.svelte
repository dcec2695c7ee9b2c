<script lang="ts">
  import type { ImportOptions, ImportPreview } from '../../core/model/imported';
  import { letters } from '../../core/wording';
  import {
    LONG_ROLES,
    ROW_ROLES,
    WIDE_ROLES,
    columnRole,
    rowRole,
    tintOf,
    withColumnRole,
    withRowRole,
    type ColumnRole,
    type RowRole,
  } from './roles';

  const { preview, onchange }: { preview: ImportPreview; onchange: (options: ImportOptions) => void } = $props();

  const PAGE = 80;
  const NO_LAYOUT = {
    headerRows: [],
    rows: [],
    labels: [],
    columns: [],
    fields: [],
    fieldRows: [],
    expand: [],
    long: null,
  };
  let page = $state(0);
  /** Columns picked by their letters, to be given one role together. */
  let picked: number[] = $state.raw([]);

  const layout = $derived(preview.layout ?? NO_LAYOUT);
  const first = $derived(page * PAGE < preview.width ? page * PAGE : 0);
  const columns = $derived(
    Array.from({ length: Math.min(PAGE, preview.width - first) }, (_, offset) => ({
      column: first + offset,
      role: columnRole(layout, first + offset),
    })),
  );
  const roles = $derived(Object.entries(layout.long ? LONG_ROLES : WIDE_ROLES));

  /** Long labels lose their middle, because they tend to differ at the end. */
  function shortened(text: string): string {
    return text.length > 28 ? `${text.slice(0, 11)}…${text.slice(-15)}` : text;
  }

  function pick(column: number, extend: boolean): void {
    const from = extend ? Math.min(column, ...picked) : column;
    const to = extend ? Math.max(column, ...picked) : column;
    picked =
      !extend && picked.includes(column) ? [] : Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
  }

  function setRole(column: number, role: ColumnRole): void {
    onchange(withColumnRole(layout, preview.width, picked.includes(column) && !layout.long ? picked : [column], role));
    picked = [];
  }
</script>

<div class="sheet">
  <table aria-label="The sheet as it will be read">
    <thead>
      <tr>
        <td class="corner"></td>
        {#each columns as { column, role } (column)}
          <th scope="col">
            <div class="row">
              <button
                class="quiet"
                aria-pressed={picked.includes(column)}
                title="Shift-click a second letter to change a range of columns at once"
                onclick={(event) => pick(column, event.shiftKey)}
              >
                {letters(column)}
              </button>
              <select
                aria-label="Column {letters(column)}"
                bind:value={() => role, (chosen) => setRole(column, chosen)}
              >
                {#each roles as [value, words] (value)}<option {value}>{words}</option>{/each}
              </select>
            </div>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each preview.sample as { row, cells }, index (row)}
        {@const role = rowRole(layout, row)}
        <tr class:after-gap={index > 0 && row > preview.sample[index - 1].row + 1}>
          <th scope="row">
            <div class="row">
              <span class="grow">{row + 1}</span>
              <select
                aria-label="Row {row + 1}"
                bind:value={() => role, (chosen) => onchange(withRowRole(layout, row, chosen as RowRole))}
              >
                {#each Object.entries(ROW_ROLES) as [value, words] (value)}<option {value}>{words}</option>{/each}
                {#if role === 'field'}<option value="field">Field</option>{/if}
              </select>
            </div>
          </th>
          {#each columns as { column, role: ofColumn } (column)}
            <td class={tintOf(role, ofColumn)} title={cells[column]?.length > 12 ? cells[column] : undefined}>
              {shortened(cells[column] ?? '')}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<div class="row wrap small key">
  <span class="header">Header</span>
  <span class="labels">Labels name the objects</span>
  <span class="data">Data are the finds</span>
  <span class="field">Fields describe objects (sex, depth)</span>
  <span class="ignore">Ignored</span>
  <span class="muted grow">“Expand” makes one attribute of each value in a column.</span>
  {#if preview.width > PAGE}
    <button disabled={first === 0} onclick={() => page--}>Earlier columns</button>
    <button disabled={first + PAGE >= preview.width} onclick={() => (page = first / PAGE + 1)}>Later columns</button>
  {/if}
</div>

<style>
  .sheet {
    flex: 1;
    min-height: 160px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  table {
    border-spacing: 0;
    font-size: 12px;
  }
  th,
  td {
    max-width: 190px;
    padding: 1px 6px;
    overflow: hidden;
    border-right: 1px solid var(--line);
    border-bottom: 1px solid var(--line);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  th,
  .corner {
    position: sticky;
    padding: 1px 3px;
    background: var(--canvas);
    color: var(--muted);
    font-weight: 400;
  }
  thead th,
  .corner {
    top: 0;
    z-index: 1;
  }
  tbody th,
  .corner {
    left: 0;
    text-align: right;
  }
  .corner {
    z-index: 2;
  }
  th .row {
    gap: 2px;
  }
  th .grow {
    min-width: max-content;
  }
  th select,
  th button {
    min-height: 22px;
    padding: 0 2px;
    border-color: transparent;
    background: none;
  }
  th select {
    min-width: 64px;
    color: var(--ink);
  }
  option {
    background: var(--surface);
  }
  .after-gap > * {
    border-top: 3px double var(--line-strong);
  }
  .header {
    background: var(--role-header);
    font-weight: 700;
  }
  .labels {
    background: var(--role-labels);
  }
  .data {
    background: var(--role-data);
  }
  .field {
    display: revert;
    background: var(--role-field);
  }
  .ignore {
    background: var(--sunken);
    color: var(--muted);
  }
  .key span {
    padding: 1px 8px;
    border-radius: 4px;
  }
</style>
