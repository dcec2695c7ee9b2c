<script lang="ts">
  import { indices } from '../../core/chart/shapes/grid';
  import type { Words } from '../../core/language/words';
  import { NO_LAYOUT, type ImportOptions, type ImportPreview } from '../../core/model/files/imported';
  import { letters } from '../../core/wording';
  import {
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

  const layout = $derived(preview.layout ?? NO_LAYOUT);
  const roleOfRow = $derived(rowRoles(layout));
  const roles = $derived(layout.long ? LONG_ROLES : WIDE_ROLES);
  const columns = $derived(view.columns.map((column) => ({ column, role: columnRole(layout, column) })));

  /** Long labels lose their middle, because they tend to differ at the end. */
  function shortened(text: string): string {
    const half = Math.floor(ROOM.most / 2);
    return text.length > ROOM.most ? `${text.slice(0, half)}…${text.slice(-half)}` : text;
  }

  function pick(column: number, extend: boolean): void {
    if (extend) picked = indices({ from: Math.min(column, ...picked), to: Math.max(column, ...picked) + 1 });
    else picked = picked.includes(column) ? [] : [column];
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

<div
  class="sheet"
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
    style:padding="{(view.rows[0] ?? 0) * ROW_HEIGHT}px 0 0 {(view.columns[0] ?? 0) * COLUMN_WIDTH}px"
  >
    <table
      aria-label={t('preview-grid')}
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
                  title={t('preview-letter-tip')}
                  onclick={(event) => pick(column, event.shiftKey)}
                >
                  {letters(column)}
                </button>
                <select
                  aria-label={t('preview-column', { letter: letters(column) })}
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
            {#each columns as { column, role: ofColumn } (column)}
              {@const text = view.textAt(row, column)}
              {@const runsOn = role !== 'data' && role !== 'header' && !view.textAt(row, column + 1)}
              <td
                class={tintOf(role, ofColumn)}
                class:runs-on={runsOn}
                title={text.length > ROOM.least ? text : undefined}
              >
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
  <span class="header">{t(layout.kind === 'turned' ? 'preview-key-header-turned' : 'preview-row-header')}</span>
  <span class="labels">{t(layout.kind === 'turned' ? 'preview-key-labels-turned' : 'preview-key-labels')}</span>
  <span class="data">{t('preview-key-data')}</span>
  <span class="field">{t('preview-key-field')}</span>
  <span class="ignore">{t('preview-key-ignored')}</span>
  <span class="muted">{t(layout.long ? 'preview-key-spread' : 'preview-key-expand')}</span>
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
