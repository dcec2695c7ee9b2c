<script lang="ts">
  import { indices } from '../../core/chart/shapes/grid';
  import type { Words } from '../../core/language/words';
  import { NO_LAYOUT, type ImportOptions, type ImportPreview } from '../../core/model/files/imported';
  import { letters, withoutMiddle } from '../../core/wording';
  import {
    LONG_ROLES,
    ROW_ROLES,
    WIDE_ROLES,
    columnRole,
    rowRoles,
    tintOf,
    toggled,
    withColumnRole,
    withRowRole,
    type ColumnRole,
    type RowRole,
  } from './roles';
  import { COLUMN_WIDTH, ROW_HEIGHT, SheetView } from './sheet-view.svelte';

  interface Props {
    preview: ImportPreview;
    words: Words;
    /** A change is worked out from the preview that the changes before it have led to. */
    onchange: (changesFor: (latest: ImportPreview) => ImportOptions) => void;
  }

  const { preview, words, onchange }: Props = $props();
  const { t } = $derived(words);

  const ROW_HEAD_WIDTH = 128;
  /** In letters: what a column holds of narrow ones, and of wide ones. */
  const ROOM = { most: 17, least: 12 };

  const view = new SheetView(() => preview);
  /** Columns picked by their letters, to be given one role together. */
  let picked: number[] = $state.raw([]);
  /** Where a range starts. */
  let anchor = 0;
  let sheet: HTMLElement;
  const hintId = $props.id();

  const layout = $derived(preview.layout ?? NO_LAYOUT);
  const roleOfRow = $derived(rowRoles(layout));
  const roles = $derived(layout.long ? LONG_ROLES : WIDE_ROLES);
  const columns = $derived(
    view.columns.map((column) => ({
      column,
      role: columnRole(layout, column),
      marks: { picked: picked.includes(column), held: view.held.includes(column) },
      style: stopsOf(column),
    })),
  );

  /** In pixels: the room that the row heads and the held columns may take on either side of a column. */
  function roomAround(column: number): { before: number; after: number } {
    return {
      before: ROW_HEAD_WIDTH + view.held.filter((other) => other < column).length * COLUMN_WIDTH,
      after: view.held.filter((other) => other > column).length * COLUMN_WIDTH,
    };
  }

  function stopsOf(column: number): string | undefined {
    const { before, after } = roomAround(column);
    return view.held.includes(column) ? `left: ${before}px; right: ${after}px` : undefined;
  }

  function pick(column: number, { shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    if (!shiftKey || picked.length === 0) anchor = column;
    if (shiftKey) picked = indices({ from: Math.min(column, anchor), to: Math.max(column, anchor) + 1 });
    else if (ctrlKey || metaKey) picked = toggled(picked, [column], !picked.includes(column));
    else picked = picked.length === 1 && picked[0] === column ? [] : [column];
  }

  /** Escape ends the selection before it closes the dialog. */
  function unpick(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || picked.length === 0) return;
    event.preventDefault();
    picked = [];
  }

  /** The browser takes a control that lies under a held column to be in view. */
  function reveal(column: number): void {
    if (view.held.includes(column)) return;
    const { before, after } = roomAround(column);
    const left = ROW_HEAD_WIDTH + column * COLUMN_WIDTH;
    sheet.scrollLeft = Math.min(left - before, Math.max(sheet.scrollLeft, left + COLUMN_WIDTH + after - view.width));
  }

  /** A find list keeps the columns that its table does not use. */
  function nameOf(role: ColumnRole): string {
    return t(role === 'ignore' && layout.kind === 'list' ? 'update-list-only' : `preview-column-${role}`);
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

<svelte:window onkeydown={unpick} />

<div
  class="sheet"
  bind:this={sheet}
  bind:clientWidth={view.width}
  bind:clientHeight={view.height}
  onscroll={({ currentTarget }) => (view.scroll = { top: currentTarget.scrollTop, left: currentTarget.scrollLeft })}
>
  <div
    class="extent"
    style:--row-height="{ROW_HEIGHT}px"
    style:--column-width="{COLUMN_WIDTH}px"
    style:--row-head-width="{ROW_HEAD_WIDTH}px"
    style:width="{ROW_HEAD_WIDTH + preview.width * COLUMN_WIDTH}px"
    style:height="{(preview.height + 1) * ROW_HEIGHT}px"
    style:padding="{(view.rows[0] ?? 0) * ROW_HEIGHT}px 0 0 {view.skipped * COLUMN_WIDTH}px"
  >
    <table
      aria-label={t('preview-grid')}
      aria-rowcount={preview.height + 1}
      style:width="{ROW_HEAD_WIDTH + columns.length * COLUMN_WIDTH}px"
    >
      <thead>
        <tr>
          <td class="corner"></td>
          {#each columns as { column, role, marks, style } (column)}
            <th scope="col" class={marks} {style}>
              <div class="row">
                <button
                  class="quiet"
                  aria-label={t('preview-letter', { letter: letters(column) })}
                  aria-pressed={marks.picked}
                  title={t('preview-letter-tip')}
                  onkeyup={() => reveal(column)}
                  onclick={(event) => pick(column, event)}
                >
                  {letters(column)}
                </button>
                <select
                  aria-label={t('preview-column', { letter: letters(column) })}
                  onkeyup={() => reveal(column)}
                  aria-describedby={marks.picked ? hintId : undefined}
                  bind:value={() => role, (chosen) => setColumnRole(column, chosen)}
                >
                  {#each roles as value (value)}<option {value}>{nameOf(value)}</option>{/each}
                </select>
              </div>
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each view.rows as row (row)}
          {@const role = roleOfRow(row)}
          <tr aria-rowindex={row + 2}>
            <th scope="row">
              <div class="row">
                <span class="grow">{row + 1}</span>
                <select
                  aria-label={t('preview-row', { number: String(row + 1) })}
                  bind:value={() => role, (chosen) => setRowRole(row, chosen)}
                >
                  {#each ROW_ROLES as value (value)}<option {value}>{t(`preview-row-${value}`)}</option>{/each}
                  {#if role === 'field' || role === 'heading'}<option value={role}>
                      {t(`preview-row-${role}`)}
                    </option>{/if}
                </select>
              </div>
            </th>
            {#each columns as { column, role: ofColumn, marks, style } (column)}
              {@const text = view.textAt(row, column)}
              {@const runsOn = role !== 'data' && role !== 'header' && !view.textAt(row, column + 1)}
              <td
                class={[tintOf(role, ofColumn), marks, { 'runs-on': runsOn }]}
                {style}
                title={text.length > ROOM.least ? text : undefined}
              >
                {runsOn ? text : withoutMiddle(text, ROOM.most)}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</div>

<div class="row wrap small key">
  <span class="header">{t(layout.kind === 'turned' ? 'preview-key-header-turned' : 'preview-row-header')}</span>
  <span class="labels">{t(layout.kind === 'turned' ? 'preview-key-labels-turned' : 'preview-key-labels')}</span>
  <span class="data">{t('preview-key-data')}</span>
  <span class="field">{t('preview-key-field')}</span>
  <span class="ignore">{t('preview-key-ignored')}</span>
  <span class="muted">{t(layout.long ? 'preview-key-spread' : 'preview-key-expand')}</span>
  <div class="telling" id={hintId} aria-live="polite">
    {#if picked.length > 1}
      <span>{t('preview-picked', { count: picked.length })}</span>
    {:else if picked.length === 1}
      <span>{t('preview-picked-one', { letter: letters(picked[0]) })}</span>
    {/if}
  </div>
</div>

<style>
  .sheet {
    flex: 1;
    min-height: 167px;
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
    user-select: none;
  }
  thead th,
  .corner {
    top: 0;
    z-index: 2;
  }
  tbody th,
  .corner {
    left: 0;
    z-index: 1;
    width: var(--row-head-width);
    text-align: right;
  }
  .held {
    position: sticky;
    box-shadow: -1px 0 var(--line-strong);
    border-right-color: var(--line-strong);
  }
  thead .held,
  .corner {
    z-index: 3;
  }
  th .row {
    gap: 0;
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
  th button {
    min-width: 19px;
  }
  th select {
    min-width: 64px;
    color: var(--ink);
  }
  option {
    background: var(--surface);
    color: var(--ink);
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
  td.picked {
    background: color-mix(in srgb, var(--accent) 28%, var(--surface));
    color: var(--ink);
  }
  th.picked,
  th.picked select,
  .telling span {
    background: var(--accent);
    color: var(--on-accent);
  }
  th.picked button {
    font-weight: 700;
  }
  th.picked :focus-visible {
    outline-color: var(--on-accent);
    outline-offset: -2px;
  }
  .key {
    position: relative;
  }
  /* It lies over the key, so that no letter moves between two clicks. */
  .telling:has(span) {
    position: absolute;
    inset: 0;
    display: flex;
    align-items: flex-start;
    background: var(--surface);
  }
  .key span {
    padding: 1px 8px;
    border-radius: 4px;
  }
</style>
