<script lang="ts">
  import { NO_LAYOUT, type ImportOptions, type ImportPreview, type Range } from '../../core/model/imported';
  import { letters } from '../../core/wording';
  import { bridge } from '../state/bridge';
  import {
    FOUND_ROW_ROLES,
    LONG_ROLES,
    ROW_ROLES,
    WIDE_ROLES,
    columnRole,
    rowRoles,
    tintOf,
    withColumnRole,
    withRowRole,
    type ColumnRole,
    type RowRole,
  } from './roles';

  interface Props {
    preview: ImportPreview;
    /** A change is worked out from the preview that the changes before it have led to. */
    onchange: (changesFor: (latest: ImportPreview) => ImportOptions) => void;
  }

  const { preview, onchange }: Props = $props();

  /** Only the cells in view exist, and a margin of this many lines, so every line has one size. */
  const [ROW_HEIGHT, COLUMN_WIDTH, ROW_HEAD_WIDTH, MARGIN] = [25, 116, 128, 6];

  let scroll = $state({ top: 0, left: 0 });
  let [viewWidth, viewHeight] = $state([0, 0]);
  let fetched: { range: Range; cells: string[][] } | null = $state.raw(null);
  /** Columns picked by their letters, to be given one role together. */
  let picked: number[] = $state.raw([]);

  function linesInView(offset: number, extent: number, size: number, count: number): number[] {
    const last = Math.min(count, Math.ceil((offset + extent) / size) + MARGIN);
    const first = Math.max(0, Math.min(Math.floor(offset / size) - MARGIN, last - 1));
    return Array.from({ length: last - first }, (_, at) => first + at);
  }

  const layout = $derived(preview.layout ?? NO_LAYOUT);
  const roleOfRow = $derived(rowRoles(layout));
  const roles = $derived(Object.entries(layout.long ? LONG_ROLES : WIDE_ROLES));
  const rows = $derived(linesInView(scroll.top, viewHeight, ROW_HEIGHT, preview.height));
  const columns = $derived(
    linesInView(scroll.left, viewWidth, COLUMN_WIDTH, preview.width).map((column) => ({
      column,
      role: columnRole(layout, column),
    })),
  );
  const range = $derived({
    top: rows[0],
    left: columns[0]?.column,
    bottom: rows[rows.length - 1],
    right: columns.at(-1)?.column ?? 0,
  });

  $effect(() => {
    const wanted = range;
    if (preview.height > 0)
      void bridge
        .previewCells(wanted)
        .then((outcome) => outcome.ok && (fetched = { range: wanted, cells: outcome.value }));
  });

  function textAt(row: number, column: number): string {
    return fetched?.cells[row - fetched.range.top]?.[column - fetched.range.left] ?? '';
  }

  /** Long labels lose their middle, because they tend to differ at the end. */
  function shortened(text: string): string {
    return text.length > 17 ? `${text.slice(0, 8)}…${text.slice(-8)}` : text;
  }

  function pick(column: number, extend: boolean): void {
    const from = extend ? Math.min(column, ...picked) : column;
    const to = extend ? Math.max(column, ...picked) : column;
    picked =
      !extend && picked.includes(column) ? [] : Array.from({ length: to - from + 1 }, (_, offset) => from + offset);
  }

  function setColumnRole(column: number, role: ColumnRole): void {
    const changed = picked.includes(column) ? picked : [column];
    onchange((latest) => withColumnRole(latest.layout ?? NO_LAYOUT, latest.width, changed, role));
    picked = [];
  }

  function setRowRole(row: number, role: RowRole): void {
    onchange((latest) => withRowRole(latest.layout ?? NO_LAYOUT, row, role));
  }
</script>

<div
  class="sheet"
  bind:clientWidth={viewWidth}
  bind:clientHeight={viewHeight}
  onscroll={({ currentTarget }) => (scroll = { top: currentTarget.scrollTop, left: currentTarget.scrollLeft })}
>
  <div
    class="extent"
    style:--row-height="{ROW_HEIGHT}px"
    style:--column-width="{COLUMN_WIDTH}px"
    style:--row-head-width="{ROW_HEAD_WIDTH}px"
    style:width="{ROW_HEAD_WIDTH + preview.width * COLUMN_WIDTH}px"
    style:height="{(preview.height + 1) * ROW_HEIGHT}px"
    style:padding="{(range.top ?? 0) * ROW_HEIGHT}px 0 0 {(range.left ?? 0) * COLUMN_WIDTH}px"
  >
    <table
      aria-label="The sheet as it will be read"
      aria-rowcount={preview.height + 1}
      style:width="{ROW_HEAD_WIDTH + columns.length * COLUMN_WIDTH}px"
    >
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
                  bind:value={() => role, (chosen) => setColumnRole(column, chosen)}
                >
                  {#each roles as [value, words] (value)}<option {value}>{words}</option>{/each}
                </select>
              </div>
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as row (row)}
          {@const role = roleOfRow(row)}
          <tr aria-rowindex={row + 2}>
            <th scope="row">
              <div class="row">
                <span class="grow">{row + 1}</span>
                <select aria-label="Row {row + 1}" bind:value={() => role, (chosen) => setRowRole(row, chosen)}>
                  {#each Object.entries(ROW_ROLES) as [value, words] (value)}<option {value}>{words}</option>{/each}
                  {#if role === 'field' || role === 'heading'}<option value={role}>{FOUND_ROW_ROLES[role]}</option>{/if}
                </select>
              </div>
            </th>
            {#each columns as { column, role: ofColumn } (column)}
              {@const text = textAt(row, column)}
              {@const runsOn = role !== 'data' && role !== 'header' && !textAt(row, column + 1)}
              <td class={tintOf(role, ofColumn)} class:runs-on={runsOn} title={text.length > 12 ? text : undefined}>
                {runsOn ? text : shortened(text)}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</div>

<div class="row wrap small key">
  <span class="header">{layout.kind === 'turned' ? 'The header names what is put in order' : 'Header'}</span>
  <span class="labels">Labels name {layout.kind === 'turned' ? 'the types' : 'what is put in order'}</span>
  <span class="data">Finds decide the order</span>
  <span class="field">Fields only describe (sex, depth)</span>
  <span class="ignore">Ignored</span>
  <span class="muted grow">
    {layout.long
      ? 'If a name is spread over several columns, Shift-click their letters.'
      : '“Expand” gives each word in a column a column of finds of its own.'}
  </span>
</div>

<style>
  .sheet {
    flex: 1;
    min-height: 160px;
    overflow: auto;
    overflow-anchor: none;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .extent {
    box-sizing: border-box;
  }
  table {
    table-layout: fixed;
    border-spacing: 0;
    font-size: 12px;
  }
  th,
  td {
    box-sizing: border-box;
    width: var(--column-width);
    height: var(--row-height);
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
    width: var(--row-head-width);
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
    height: 22px;
    min-height: 0;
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
  /* As in a spreadsheet, a title runs on over the blank cells beside it. */
  .runs-on {
    overflow: visible;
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
