<script lang="ts">
  import { Grid, PITCH, indices, type ChartInput } from '../../core/chart/grid';
  import { bodyOf, wholeTile } from '../../core/chart/layout';
  import type { Box, Scene } from '../../core/chart/scene';
  import { runsOf } from '../../core/math/arrays';
  import { Places } from '../grid/model';
  import { selection } from '../state/selection.svelte';

  /** Lies over a whole chart of objects and attributes: shows the selection, and turns clicks into one. */
  const { input, scene }: { input: ChartInput; scene: Scene } = $props();

  const { result } = $derived(input);
  const grid = $derived(new Grid(wholeTile(input), bodyOf(input)?.widths ?? []));
  const places = $derived(new Places(result));
  const { x, y, width, height } = $derived(scene.bounds);
  const boxes: Box[] = $derived.by(() => {
    const stage = result.stages.find(({ id }) => id === selection.current.stage);
    if (stage) return [grid.box(stage, grid.columns)];
    const { rows, columns } = places.lines(selection.current);
    const [down, across] = [rows, columns].map((lines) => runsOf(lines).map(([from, to]) => ({ from, to })));
    if (down.length + across.length === 0) return [];
    return (down.length > 0 ? down : [grid.rows]).flatMap((run) =>
      (across.length > 0 ? across : [grid.columns]).map((other) => grid.box(run, other)),
    );
  });

  function pick(event: MouseEvent & { currentTarget: SVGSVGElement }): void {
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      event.currentTarget.getScreenCTM()?.inverse(),
    );
    const row = point.y < 0 ? -1 : Math.floor(point.y / PITCH);
    const place = { row, column: indices(grid.columns).findLastIndex((column) => grid.x(column) <= point.x) };
    const labelsEdge = input.type.extent(scene.layers.filter(({ name }) => name === 'object-labels')).x - 3;
    if (point.x > grid.width || point.y > grid.height || (row < 0 && place.column < 0)) selection.set();
    else if (point.x < labelsEdge) selection.set({ stage: result.stages[result.stageOfRow[row]].id });
    else selection.set(places.range((event.shiftKey && places.of(selection.current.anchor)) || place, place));
  }
</script>

<svg viewBox="{x} {y} {width} {height}" aria-hidden="true" data-testid="pick-layer" onclick={pick}>
  {#each boxes as box, index (index)}<rect {...box} />{/each}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    cursor: pointer;
    user-select: none;
  }
  rect {
    fill: none;
    stroke: #0a66c2;
    stroke-dasharray: 5 3;
    stroke-width: 2;
    vector-effect: non-scaling-stroke;
  }
</style>
