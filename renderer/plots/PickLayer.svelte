<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import type { Chart } from '../../core/chart/layout';
  import { pickCell, pickPoint, selectedBoxes, selectedIds } from './picking';

  /** Lies over a whole chart: shows the selection, and turns clicks into one. */
  const { input, chart }: { input: ChartInput; chart: Chart } = $props();

  const { grid, points } = $derived(chart);
  const { x, y, width, height } = $derived(chart.bounds);
  const lit = $derived(selectedIds(input.result));

  function pick({ clientX, clientY, shiftKey, currentTarget }: MouseEvent & { currentTarget: SVGSVGElement }): void {
    const at = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    if (grid) pickCell(input, chart, grid, at, shiftKey);
    else if (points) pickPoint(points, at);
  }
</script>

{#if grid || points}
  <svg viewBox="{x} {y} {width} {height}" aria-hidden="true" data-testid="pick-layer" onclick={pick}>
    {#each grid ? selectedBoxes(input, grid) : [] as box, index (index)}<rect {...box} />{/each}
    {#each points?.filter(({ object, attribute }) => lit.has(object ?? attribute ?? 0)) ?? [] as point (point)}
      <circle class="lit" cx={point.x} cy={point.y} r="4.4" />
    {/each}
  </svg>
{/if}

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    cursor: pointer;
    fill: none;
    stroke: var(--picked, #0a66c2);
    stroke-width: 2;
    user-select: none;
  }
  svg > * {
    vector-effect: non-scaling-stroke;
  }
  rect {
    stroke-dasharray: 5 3;
  }
</style>
