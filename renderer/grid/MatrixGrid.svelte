<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { indices } from '../../core/chart/shapes/grid';
  import type { Box } from '../../core/chart/shapes/scene';
  import { stagesOfBothLevels } from '../../core/interpretation/stage-levels';
  import { pictureOf } from '../../core/model/project';
  import { cellText } from '../../core/model/records/cell-text';
  import { cellValue, fieldValue, type CellValue, type Id } from '../../core/model/records/table';
  import PictureCard from '../pictures/PictureCard.svelte';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import { Geometry, type Zoom } from './geometry';
  import GridCanvas from './GridCanvas.svelte';
  import { pressKey } from './keyboard';
  import { Places, remarkOn, type Emphasis, type GridModel, type Place } from './model';
  import {
    beginGesture,
    overshoot,
    pointerShapeAt,
    selectForMenu,
    type Gesture,
    type Rearranging,
    type Surface,
  } from './pointer';

  interface Props extends Rearranging {
    label: string;
    model: GridModel;
    zoom: Zoom;
    onkey?: (event: KeyboardEvent) => void;
    ondblclick?: () => void;
    /** The selection by then holds what was clicked. */
    onmenu: () => void;
    /** Drawn over the cursor's box. */
    editor?: Snippet<[Box]>;
  }

  const { label, model, zoom, onmove, onboundary, onkey, ondblclick, onmenu, editor }: Props = $props();
  const id = $props.id();

  /** A hand that clicks moves this many pixels, without meaning to drag. */
  const TREMOR = 4;
  let scroller: HTMLElement;
  /** Unlike a bound `clientWidth`, this follows the scroll bars as they come and go. */
  let inside: DOMRectReadOnly | undefined = $state.raw();
  let [scrollX, scrollY] = $state([0, 0]);
  let hover: Place | null = $state.raw(null);
  let drop: Emphasis['drop'] = $state.raw(null);
  let pointerShape = $state('cell');
  let press: { gesture: Gesture; x: number; y: number } | null = null;

  const width = $derived(Math.round(inside?.width ?? 0));
  const height = $derived(Math.round(inside?.height ?? 0));
  const { objects, fields, attributes, result } = $derived(model);
  const places = $derived(new Places({ objects, fields, attributes }));
  const { columns: allColumns } = $derived(places);
  const isEmpty = $derived(objects.length === 0 || allColumns.length === 0);
  const widest = (texts: string[]): number => workspace.type.widest(texts, 1, true);
  // Derived apart, so that the labels are measured again only when they change.
  const rowLabels = $derived(widest(objects.map((object) => object.label)));
  const columnLabels = $derived(widest(attributes.map((attribute) => attribute.label)));
  const stageWords = $derived(widest([...new Set(result?.apart.objects.map(({ text }) => say(text)))]));
  const ems = $derived({
    rowLabels,
    columnLabels,
    stageWords,
    fields: fields.map((field) => widest([field.label, ...objects.map((object) => fieldValue(object, field.id))])),
  });
  const at = $derived(new Geometry(model, zoom, ems, { width, height, scrollX, scrollY }));
  const cursor = $derived(places.of(selection.current.cursor));
  const cursorBox = $derived(cursor && at.box(cursor));
  const showsCursor = $derived.by(() => {
    if (!cursor || !cursorBox) return false;
    // A cell that has scrolled under the labels is hidden by them.
    return (cursor.row < 0 || cursorBox.y >= at.top - 1) && (cursor.column < 0 || cursorBox.x >= at.left - 1);
  });
  const stage = $derived(
    result && stagesOfBothLevels(result).find((candidate) => candidate.id === selection.current.stage),
  );
  const group = $derived(result?.groups[selection.current.group ?? -1]);
  const strand = $derived(result?.strands.find((candidate) => candidate.id === selection.current.strand));
  const lines = $derived.by(() => {
    if (stage) return { rows: indices(stage), columns: group ? indices(group) : [] };
    return strand ? { rows: strand.rows, columns: [] } : places.lines(selection.current);
  });
  const marked = $derived(new Set((stage?.characteristic ?? strand?.own)?.map(({ column }) => column)));

  const range = $derived(model.rangeOf?.(selection.current) ?? null);

  /** The attribute whose label the pointer is on. */
  const pointedAt = $derived.by(() =>
    hover && hover.row < 0 && hover.column >= 0 && !places.isField(hover.column) ? allColumns[hover.column] : undefined,
  );
  const picture = $derived(pointedAt && pictureOf(workspace.project, pointedAt.id));

  function inWords(value: CellValue): string {
    if (value === null) return t('grid-not-recorded');
    if (value === 0) return t('grid-absent');
    return value === 1 ? t('grid-present') : cellText(value, workspace.decimal);
  }

  function findsAt(object: Id, attribute: Id): string {
    const [counted, ignored] = [
      cellValue(workspace.project, object, attribute),
      model.ignored?.get(object)?.get(attribute),
    ];
    if (!ignored) return inWords(counted);
    return counted === 0
      ? t('ignore-cell', { content: inWords(ignored) })
      : t('ignore-cell-partly', { content: inWords(counted) });
  }

  function describe(place: Place | null): string {
    if (!place) return '';
    const [object, column] = [objects[place.row], allColumns[place.column]];
    if (!object || !column) {
      const [text, aside] = [(object ?? column)?.label ?? '', remarkOn(model, place)];
      return aside ? t('bracketed', { text, aside }) : text;
    }
    const content = places.isField(place.column)
      ? fieldValue(object, column.id) || t('grid-blank')
      : findsAt(object.id, column.id);
    return t('grid-cell', { row: object.label, column: column.label, content });
  }

  export function focus(): void {
    scroller.focus({ preventScroll: true });
  }

  export function pitch(): number {
    return Math.min(at.cellWidth, at.cellHeight);
  }

  /** The last counts most, where not all of them fit. */
  function placesToShow(): Place[] {
    if (!stage) return cursor ? [cursor] : [];
    const columns = group ? [group.from, group.to - 1] : [...marked].sort((a, b) => a - b);
    return [
      { row: stage.to - 1, column: columns.at(-1) ?? -1 },
      { row: stage.from, column: columns[0] ?? -1 },
    ];
  }

  // Whatever is selected, here or in another panel, is brought into view.
  $effect(() => {
    void [selection.current, zoom];
    if (width === 0) return;
    untrack(() => {
      for (const place of placesToShow()) {
        scroller.scrollBy(...at.scrollTo(place));
        onscroll();
      }
    });
  });

  function onscroll(): void {
    ({ scrollLeft: scrollX, scrollTop: scrollY } = scroller);
  }

  const surface = (): Surface => ({ model, places, at, onmove, onboundary });

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0 || isEmpty) return;
    // Focus first: a field being typed in commits to the old selection.
    focus();
    event.currentTarget.setPointerCapture(event.pointerId);
    const { offsetX: x, offsetY: y } = event;
    press = { gesture: beginGesture(surface, x, y, event), x, y };
  }

  function pointAt(x: number, y: number): void {
    const place = at.placeAt(x, y);
    if (hover?.row !== place.row || hover.column !== place.column) hover = place;
  }

  function onpointermove({ offsetX: x, offsetY: y }: PointerEvent): void {
    if (!press) {
      pointAt(x, y);
      pointerShape = pointerShapeAt(surface(), x, y);
    } else if (drop || Math.hypot(x - press.x, y - press.y) > TREMOR) {
      scroller.scrollBy(overshoot(x, press.x, at.left, width), overshoot(y, press.y, at.top, height));
      drop = press.gesture.move?.(x, y) ?? null;
    }
  }

  function onpointerup(): void {
    press?.gesture.end?.(drop);
    press = drop = null;
  }

  /** The keyboard's menu key aims at the grid, and keeps the selection as it is. */
  function oncontextmenu(event: MouseEvent): void {
    event.preventDefault();
    if (isEmpty) return;
    focus();
    if (event.target instanceof HTMLCanvasElement) selectForMenu(surface(), event.offsetX, event.offsetY);
    if (cursor || stage) onmenu();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (isEmpty) return;
    if (pressKey(surface(), event, lines)) event.preventDefault();
    else onkey?.(event);
  }
</script>

<div class="frame">
  <div
    class="scroller"
    class:fit={zoom === 'fit'}
    role="grid"
    tabindex="0"
    aria-label={label}
    aria-rowcount={objects.length + 1}
    aria-colcount={allColumns.length + 1}
    aria-activedescendant={cursor ? `${id}-${cursor.row}-${cursor.column}` : undefined}
    bind:this={scroller}
    bind:contentRect={inside}
    {onscroll}
    {onkeydown}
    {oncontextmenu}
  >
    <div style:width="{at.contentWidth}px" style:height="{at.contentHeight}px" class="extent">
      <div
        class="window"
        role="row"
        aria-rowindex={(cursor?.row ?? 0) + 2}
        style:width="{width}px"
        style:height="{height}px"
      >
        <GridCanvas
          {model}
          {at}
          emphasis={{ ...lines, marked, range, hover, drop }}
          {pointerShape}
          title={picture ? undefined : describe(hover)}
          data-attribute={pointedAt?.id}
          ondragover={({ offsetX, offsetY }) => pointAt(offsetX, offsetY)}
          ondragleave={() => (hover = null)}
          {onpointerdown}
          {onpointermove}
          {onpointerup}
          onpointerleave={() => (hover = null)}
          {ondblclick}
        />
        <div
          id="{id}-{cursor?.row}-{cursor?.column}"
          role="gridcell"
          class:cursor={showsCursor}
          aria-colindex={(cursor?.column ?? 0) + 2}
          style:left="{(cursorBox?.x ?? 0) - 1}px"
          style:top="{(cursorBox?.y ?? 0) - 1}px"
          style:width="{(cursorBox?.width ?? 0) + 1}px"
          style:height="{(cursorBox?.height ?? 0) + 1}px"
        >
          <span class="unseen">{describe(cursor) || t('grid-use-arrows')}</span>
        </div>
      </div>
    </div>
  </div>
  {#if picture && hover && !drop}
    <PictureCard {picture} label={describe(hover)} x={at.box(hover).x + at.cellWidth / 2} y={at.top} room={width} />
  {/if}
  {#if cursorBox}{@render editor?.(cursorBox)}{/if}
</div>

<style>
  .frame {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
  .scroller {
    position: absolute;
    inset: 0;
    overflow: auto;
    outline: none;
  }
  .frame:has(.scroller:focus-visible)::after {
    position: absolute;
    inset: 0;
    border: 1px solid var(--accent);
    content: '';
    pointer-events: none;
  }
  .fit {
    overflow: hidden;
  }
  .extent {
    min-width: 100%;
    min-height: 100%;
    overflow: clip;
  }
  .window {
    position: sticky;
    top: 0;
    left: 0;
    overflow: clip;
  }
  [role='gridcell'] {
    position: absolute;
    pointer-events: none;
  }
  .cursor {
    border: 2px solid var(--accent);
  }
</style>
