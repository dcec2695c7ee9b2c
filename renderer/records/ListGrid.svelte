<script lang="ts">
  import { untrack } from 'svelte';
  import { joined } from '../../core/language/message';
  import { clamp } from '../../core/math/arrays';
  import { showMenu } from '../grid/context-menu';
  import type { Place } from '../grid/model';
  import { say, t, workspace } from '../state/workspace.svelte';
  import { HEADING_HEIGHT, MARGIN_WIDTH, ROW_HEIGHT, usesOf } from './list-columns';
  import type { ListEditing } from './list-editing.svelte';
  import { pressKey } from './list-keys';
  import { linesAlike, listMenu } from './list-menu';
  import type { ListView } from './list-view.svelte';
  import ListEditor from './ListEditor.svelte';

  const { view, editing }: { view: ListView; editing: ListEditing } = $props();

  /** Drawn beyond the edges, so that scrolling shows no gap. */
  const [SPARE_ROWS, SPARE_WIDTH] = [5, 100];
  const id = $props.id();
  let scroller: HTMLElement;
  let [width, height] = $state([0, 0]);
  let scrolled = $state.raw({ top: 0, left: 0 });
  let isDragging = false;

  const { columns, places, cursor, sorting, isEmpty } = $derived(view);
  const pageRows = $derived(Math.floor((height - HEADING_HEIGHT) / ROW_HEIGHT));
  // The cursor's cell is always drawn: it holds the editor, and screen readers are pointed to it.
  const rowsDrawn = $derived.by(() => {
    const first = Math.floor(scrolled.top / ROW_HEIGHT) - SPARE_ROWS;
    const near = Array.from({ length: pageRows + 2 * SPARE_ROWS }, (_, offset) => first + offset);
    return [...new Set([...near, cursor.row])].filter((row) => row in places).sort((a, b) => a - b);
  });
  const columnsDrawn = $derived.by(() => {
    const [from, to] = [scrolled.left - SPARE_WIDTH, scrolled.left + width + SPARE_WIDTH];
    return [...columns.entries()].filter(
      ([at, each]) => at === cursor.column || (each.left + each.width > from && each.left < to),
    );
  });

  export function focus(): void {
    scroller.focus();
  }

  function reveal({ row, column }: Place): void {
    const [{ left, width: own }, top] = [columns[column], row * ROW_HEIGHT];
    const { scrollTop, scrollLeft, clientWidth, clientHeight } = scroller;
    scroller.scrollTop = clamp(scrollTop, top + ROW_HEIGHT + HEADING_HEIGHT - clientHeight, top);
    scroller.scrollLeft = clamp(scrollLeft, left + own - clientWidth, left - MARGIN_WIDTH);
  }

  $effect(() => {
    void [view.ends, editing.draft];
    untrack(() => reveal(cursor));
  });

  /** The column is -1 on a line's number, and the row is -1 on a heading. */
  function placeOf({ target }: MouseEvent): Place | null {
    const cell = target instanceof HTMLElement && !target.matches('input') ? target.closest('[aria-colindex]') : null;
    return cell && { row: Number(cell.parentElement?.ariaRowIndex) - 2, column: Number(cell.ariaColIndex) - 2 };
  }

  function pick(place: Place, extending: boolean): void {
    if (place.column < 0) view.selectLines(place.row, extending);
    else view.moveTo(place, extending);
  }

  function onmousedown(event: MouseEvent): void {
    const place = placeOf(event);
    if (!place) return;
    editing.commit();
    const isMain = event.button === 0;
    isDragging = isMain && place.row >= 0;
    if (place.row >= 0) {
      if (isMain || !view.isSelected({ ...place, column: Math.max(0, place.column) })) pick(place, event.shiftKey);
    } else if (place.column < 0) view.selectAll();
    else if (isMain) view.sortNext(columns[place.column].id);
    else view.moveTo({ ...cursor, column: place.column });
  }

  function onmousemove(event: MouseEvent): void {
    const place = isDragging && event.buttons === 1 ? placeOf(event) : null;
    if (place && place.row >= 0) pick(place, true);
  }

  function ondblclick(event: MouseEvent): void {
    const place = placeOf(event);
    if (place && place.row >= 0 && place.column >= 0) editing.begin('correcting');
  }

  function oncontextmenu(event: MouseEvent): void {
    if (editing.draft !== null) return;
    event.preventDefault();
    showMenu(listMenu(view, editing), true);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target === scroller && pressKey(view, editing, event, pageRows)) event.preventDefault();
  }

  function inList(handler: (event: ClipboardEvent) => void): (event: ClipboardEvent) => void {
    return (event) => (document.activeElement === scroller ? handler(event) : undefined);
  }
</script>

<svelte:document
  oncopy={inList(editing.oncopy)}
  oncut={inList(editing.oncopy)}
  onpaste={inList(editing.onpaste)}
  onmouseup={() => (isDragging = false)}
/>

<div
  role="grid"
  tabindex="0"
  aria-label={t('list-title')}
  aria-multiselectable="true"
  aria-rowcount={places.length + 1}
  aria-colcount={columns.length + 1}
  aria-activedescendant={isEmpty ? undefined : `${id}-${cursor.row}-${cursor.column}`}
  style:--row="{ROW_HEIGHT}px"
  style:--heading="{HEADING_HEIGHT}px"
  style:--margin="{MARGIN_WIDTH}px"
  style:--width="{columns[columns.length - 1].left + columns[columns.length - 1].width}px"
  bind:this={scroller}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={() => (scrolled = { top: scroller.scrollTop, left: scroller.scrollLeft })}
  {onmousedown}
  {onmousemove}
  {ondblclick}
  {oncontextmenu}
  {onkeydown}
>
  <div role="rowgroup" style:height="{HEADING_HEIGHT + (places.length + 1) * ROW_HEIGHT}px">
    <div role="row" class="headings" aria-rowindex="1">
      <div role="columnheader" class="margin" aria-colindex="1">{t('list-line')}</div>
      {#each columnsDrawn as [at, column] (column.id)}
        {@const uses = say(joined(usesOf(workspace.project, view.list, column.id), ', '))}
        {@const order = sorting?.descending ? 'descending' : 'ascending'}
        <div
          role="columnheader"
          class="cell"
          class:used={uses}
          class:number={column.isNumeric}
          title={uses ? t('labelled', { label: column.label, text: uses }) : column.label}
          aria-colindex={at + 2}
          aria-sort={sorting?.column === column.id ? order : undefined}
          style:left="{column.left}px"
          style:width="{column.width}px"
        >
          <b class="clip">{column.label}</b>
          <span class="clip small">{uses}</span>
        </div>
      {/each}
    </div>
    {#each rowsDrawn as row (row)}
      {@const isOut = view.isLeftOut(places[row])}
      <div
        role="row"
        class="line"
        class:out={isOut}
        aria-rowindex={row + 2}
        style:top="{HEADING_HEIGHT + row * ROW_HEIGHT}px"
      >
        <div role="rowheader" class="margin" aria-colindex="1" title={isOut ? t('list-left-out') : undefined}>
          {places[row] + 1}
        </div>
        {#each columnsDrawn as [column, { id: key, left, width: own, isNumeric }] (key)}
          {@const isCursor = row === cursor.row && column === cursor.column}
          {@const isEdited = isCursor && editing.draft !== null}
          <div
            id="{id}-{row}-{column}"
            role="gridcell"
            class="cell"
            class:clip={!isEdited}
            class:cursor={isCursor}
            class:number={isNumeric}
            aria-colindex={column + 2}
            aria-selected={view.isSelected({ row, column })}
            style:left="{left}px"
            style:width="{own}px"
          >
            {#if isEdited}
              <ListEditor {editing} count={linesAlike(view)} ondone={focus} />
            {:else}{view.textAt({ row, column })}{/if}
          </div>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  [role='grid'] {
    flex: 1;
    min-height: 0;
    outline-offset: -2px;
    overflow: auto;
    overflow-anchor: none;
    cursor: default;
    user-select: none;
  }
  [role='rowgroup'] {
    position: relative;
    width: var(--width);
  }
  .headings {
    position: sticky;
    top: 0;
    z-index: 3;
    height: var(--heading);
    background: var(--canvas);
  }
  .line {
    position: absolute;
    width: 100%;
    height: var(--row);
    line-height: calc(var(--row) - 1px);
    white-space: nowrap;
  }
  .cell,
  .margin {
    height: 100%;
    padding: 0 7px;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
  }
  .cell {
    position: absolute;
    top: 0;
  }
  .margin {
    position: sticky;
    left: 0;
    z-index: 2;
    width: var(--margin);
    background: var(--canvas);
    color: var(--muted);
    font-size: 12px;
  }
  .margin,
  .number {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  [role='columnheader'] {
    display: flex;
    flex-direction: column;
    padding-top: 3px;
    cursor: pointer;
  }
  .used {
    background: var(--role-header);
  }
  [aria-sort='ascending'] b::after {
    content: ' ↑' / '';
  }
  [aria-sort='descending'] b::after {
    content: ' ↓' / '';
  }
  .out {
    background: var(--sunken);
    color: var(--muted);
  }
  .out .clip {
    text-decoration: line-through;
  }
  [aria-selected='true'] {
    background: var(--accent-soft);
  }
  .cursor {
    z-index: 1;
    box-shadow: inset 0 0 0 2px var(--accent);
  }
</style>
