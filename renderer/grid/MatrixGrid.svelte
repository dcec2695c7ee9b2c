<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { indices } from '../../core/chart/grid';
  import type { Box } from '../../core/chart/scene';
  import { cellValue, fieldValue } from '../../core/model/table';
  import { selection } from '../state/selection.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { Geometry, type Zoom } from './geometry';
  import { Places, arrowStep, navigate, type Emphasis, type GridModel, type Place } from './model';
  import { Painter } from './painter';
  import { Pen, forgetShortenedTexts, readTheme } from './pen';
  import {
    beginGesture,
    boundaryAt,
    grabbable,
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
  const dark = new MediaQuery('prefers-color-scheme: dark');

  let scroller: HTMLElement;
  let canvas: HTMLCanvasElement;
  let [width, height, scrollX, scrollY, fontsLoaded] = $state([0, 0, 0, 0, 0]);
  let hover: Place | null = $state.raw(null);
  let drop: Emphasis['drop'] = $state.raw(null);
  let pointerShape = $state('cell');
  let press: { gesture: Gesture; x: number; y: number } | null = null;

  const { objects, fields, attributes, result } = $derived(model);
  const places = $derived(new Places({ objects, fields, attributes }));
  const { columns: allColumns } = $derived(places);
  const widest = (texts: string[]): number => workspace.type.widest(texts, 1, true);
  const ems = $derived({
    rowLabels: widest(objects.map((object) => object.label)),
    columnLabels: widest(attributes.map((attribute) => attribute.label)),
    fields: fields.map((field) => widest([field.label, ...objects.map((object) => fieldValue(object, field.id))])),
  });
  const at = $derived(new Geometry(model, zoom, ems, { width, height, scrollX, scrollY }));
  const cursor = $derived(places.of(selection.current.cursor));
  const cursorBox = $derived(cursor && at.box(cursor));
  const stage = $derived(result?.stages.find((candidate) => candidate.id === selection.current.stage));
  const group = $derived(result?.groups[selection.current.group ?? -1]);
  const strand = $derived(result?.strands.find((candidate) => candidate.id === selection.current.strand));
  const lines = $derived.by(() => {
    if (stage) return { rows: indices(stage), columns: group ? indices(group) : [] };
    return strand ? { rows: strand.rows, columns: [] } : places.lines(selection.current);
  });
  const marked = $derived(new Set((stage?.characteristic ?? strand?.own)?.map(({ column }) => column)));
  const theme = $derived.by(() => {
    void dark.current;
    return readTheme(document.documentElement);
  });

  function describe(place: Place | null): string {
    if (!place) return '';
    const [object, column] = [objects[place.row], allColumns[place.column]];
    if (!object || !column) return (object ?? column)?.label ?? '';
    if (places.isField(place.column))
      return `${object.label}, ${column.label}: ${fieldValue(object, column.id) || 'blank'}`;
    const value = cellValue(workspace.project, object.id, column.id);
    return `${object.label}, ${column.label}: ${value === null ? 'not recorded' : value === 0 ? 'absent' : value === 1 ? 'present' : value}`;
  }

  export function focus(): void {
    scroller.focus({ preventScroll: true });
  }

  export function pitch(): number {
    return Math.min(at.cellWidth, at.cellHeight);
  }

  $effect(() => {
    void [fontsLoaded, width, height];
    forgetShortenedTexts();
  });

  $effect(() => {
    void fontsLoaded;
    const ratio = window.devicePixelRatio;
    const [pixelWidth, pixelHeight] = [Math.round(width * ratio), Math.round(height * ratio)];
    if (canvas.width !== pixelWidth || canvas.height !== pixelHeight)
      Object.assign(canvas, { width: pixelWidth, height: pixelHeight });
    const context = canvas.getContext('2d', { alpha: false });
    if (!context || width === 0) return;
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    new Painter(new Pen(context, at, theme), model, at, { ...lines, marked, hover, drop }).paint();
  });

  // Whatever is selected, here or in another panel, is brought into view.
  $effect(() => {
    void [selection.current, zoom, width > 0];
    untrack(() => {
      const columns = group ? [group.from, group.to - 1] : [...marked].sort((a, b) => a - b);
      const corners = stage
        ? [
            { row: stage.to - 1, column: columns.at(-1) ?? -1 },
            { row: stage.from, column: columns[0] ?? -1 },
          ]
        : cursor
          ? [cursor]
          : [];
      for (const corner of width > 0 ? corners : []) {
        scroller.scrollBy(...at.scrollTo(corner));
        onscroll();
      }
    });
  });

  $effect(() => {
    const repaint = (): number => fontsLoaded++;
    document.fonts.addEventListener('loadingdone', repaint);
    return () => document.fonts.removeEventListener('loadingdone', repaint);
  });

  function onscroll(): void {
    ({ scrollLeft: scrollX, scrollTop: scrollY } = scroller);
  }

  const surface = (): Surface => ({ model, places, at });

  function onpointerdown(event: PointerEvent): void {
    if (event.button !== 0 || objects.length === 0 || allColumns.length === 0) return;
    // Focus first: a field being typed in commits to the old selection.
    focus();
    canvas.setPointerCapture(event.pointerId);
    const { offsetX: x, offsetY: y } = event;
    press = { gesture: beginGesture(surface, x, y, event, { onmove, onboundary }), x, y };
  }

  function onpointermove({ offsetX: x, offsetY: y }: PointerEvent): void {
    if (!press) {
      const place = at.placeAt(x, y);
      if (hover?.row !== place.row || hover.column !== place.column) hover = place;
      pointerShape =
        boundaryAt(surface(), x, y) > 0
          ? 'row-resize'
          : grabbable(surface(), place)
            ? 'grab'
            : place.row < 0 || place.column < 0
              ? 'default'
              : 'cell';
    } else if (drop || Math.hypot(x - press.x, y - press.y) > 4) {
      const beyond = (now: number, began: number, start: number, end: number): number =>
        began < start ? 0 : Math.min(0, now - start) + Math.max(0, now - end);
      scroller.scrollBy(beyond(x, press.x, at.left, width), beyond(y, press.y, at.top, height));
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
    if (objects.length === 0 || allColumns.length === 0) return;
    focus();
    if (event.target === canvas) selectForMenu(surface(), event.offsetX, event.offsetY);
    if (cursor || stage) onmenu();
  }

  function nudge([down, right]: [number, number]): void {
    const [axis, chosen, direction] = down
      ? (['objects', lines.rows, down] as const)
      : (['attributes', lines.columns, right] as const);
    if (chosen.length === 0) return;
    const gap = direction < 0 ? chosen[0] - 1 : chosen[chosen.length - 1] + 2;
    if (gap >= 0 && gap <= (down ? objects : allColumns).length) onmove(axis, places.idsOf(axis, chosen), gap);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (objects.length === 0 || allColumns.length === 0) return;
    const last = { row: objects.length - 1, column: allColumns.length - 1 };
    const step = arrowStep(event.key);
    const target = navigate(
      event,
      cursor ?? { row: 0, column: 0 },
      last,
      Math.floor((height - at.top) / at.cellHeight),
    );
    if (step && event.altKey) nudge(step);
    else if (target) {
      const reached = cursor || !step ? target : { row: 0, column: 0 };
      selection.set(places.range((event.shiftKey && places.of(selection.current.anchor)) || reached, reached));
    } else if (event.key === 'a' && (event.ctrlKey || event.metaKey))
      selection.set(places.range(last, { row: 0, column: 0 }));
    else if (event.key === 'Escape') selection.set();
    else return onkey?.(event);
    event.preventDefault();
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
    bind:clientWidth={width}
    bind:clientHeight={height}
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
        <canvas
          aria-hidden="true"
          title={describe(hover)}
          style:cursor={pointerShape}
          bind:this={canvas}
          {onpointerdown}
          {onpointermove}
          {onpointerup}
          onpointerleave={() => (hover = null)}
          {ondblclick}
        ></canvas>
        <div
          id="{id}-{cursor?.row}-{cursor?.column}"
          role="gridcell"
          class:cursor={cursor &&
            cursorBox &&
            (cursor.row < 0 || cursorBox.y >= at.top - 1) &&
            (cursor.column < 0 || cursorBox.x >= at.left - 1)}
          aria-colindex={(cursor?.column ?? 0) + 2}
          style:left="{(cursorBox?.x ?? 0) - 1}px"
          style:top="{(cursorBox?.y ?? 0) - 1}px"
          style:width="{(cursorBox?.width ?? 0) + 1}px"
          style:height="{(cursorBox?.height ?? 0) + 1}px"
        >
          <span class="unseen">{describe(cursor) || 'Use the arrow keys to move through the cells'}</span>
        </div>
      </div>
    </div>
  </div>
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
  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }
  [role='gridcell'] {
    position: absolute;
    pointer-events: none;
  }
  .cursor {
    border: 2px solid var(--accent);
  }
</style>
