<script lang="ts">
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { tick } from 'svelte';
  import type { ChartInput } from '../../core/chart/grid';
  import { asKind, layOutChart } from '../../core/chart/layout';
  import { caPlacement, type PlotPoint } from '../../core/chart/plots';
  import AxisChoices from '../chart/AxisChoices.svelte';
  import SceneView from '../chart/SceneView.svelte';
  import { selection } from '../state/selection.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ExportLink from './ExportLink.svelte';
  import OrderComparison from './OrderComparison.svelte';

  const { input: chartInput }: { input: ChartInput } = $props();

  const REACH = 8;
  /** A tighter plot than for print keeps its labels legible when it is fitted to the window. */
  const SCREEN_ROOM = 0.7;
  let desk: HTMLElement;
  let [room, deskWidth, deskHeight] = $state([1, 0, 0]);

  const plain = $derived(asKind(chartInput, 'ca'));
  const zoomed = $derived({ ...plain, room: SCREEN_ROOM * room });
  const fitted = $derived(layOutChart({ ...plain, room: SCREEN_ROOM }));
  const scene = $derived(room === 1 ? fitted : layOutChart(zoomed));
  const points = $derived(caPlacement(zoomed)?.points ?? []);
  const scale = $derived(
    Math.max(0, Math.min(2.4, (deskWidth - 4) / fitted.bounds.width, (deskHeight - 4) / fitted.bounds.height)),
  );
  const { x, y, width, height } = $derived(scene.bounds);
  const lit = $derived.by(() => {
    const { objects, attributes, stage, strand } = selection.current;
    const span = plain.result.stages.find(({ id }) => id === stage);
    const members = plain.result.strands.find(({ id }) => id === strand)?.rows ?? [];
    return new Set([
      ...members.map((row) => plain.result.objects[row].id),
      ...objects,
      ...attributes,
      ...plain.result.objects.slice(span?.from, span?.to ?? 0).map(({ id }) => id),
    ]);
  });

  function pick(event: MouseEvent & { currentTarget: SVGSVGElement }): void {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      event.currentTarget.getScreenCTM()?.inverse(),
    );
    const distance = (point: PlotPoint): number => Math.hypot(point.x - at.x, point.y - at.y);
    const [nearest] = points.filter((point) => distance(point) < REACH).sort((a, b) => distance(a) - distance(b));
    if (nearest) selection.pick(nearest.object, nearest.attribute);
    else selection.set();
  }

  /** About the selected point, or else the middle of the view. */
  async function zoom(factor: number): Promise<void> {
    const middle = [
      (desk.scrollLeft + deskWidth / 2) / desk.scrollWidth,
      (desk.scrollTop + deskHeight / 2) / desk.scrollHeight,
    ];
    room *= factor;
    await tick();
    desk.scrollTo(middle[0] * desk.scrollWidth - deskWidth / 2, middle[1] * desk.scrollHeight - deskHeight / 2);
    desk.querySelector('.lit')?.scrollIntoView({ block: 'center', inline: 'center' });
  }
</script>

<div class="toolbar">
  <AxisChoices />
  <span class="grow"></span>
  <IconButton icon={ZoomOut} label="Zoom out" disabled={room <= 1} onclick={() => zoom(0.5)} />
  <IconButton icon={ZoomIn} label="Zoom in" disabled={room >= 16} onclick={() => zoom(2)} />
  <ExportLink kind="ca" />
</div>
<div class="both">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div
    class="desk"
    role="region"
    aria-label="Correspondence analysis plot"
    tabindex="0"
    bind:this={desk}
    bind:offsetWidth={deskWidth}
    bind:offsetHeight={deskHeight}
  >
    <div class="plot">
      <SceneView {scene} {scale} />
      <svg viewBox="{x} {y} {width} {height}" aria-hidden="true" onclick={pick}>
        {#each points.filter(({ object, attribute }) => lit.has(object ?? attribute ?? 0)) as point (point)}
          <circle class="lit" cx={point.x} cy={point.y} r="5.5" />
        {/each}
      </svg>
    </div>
  </div>
  <OrderComparison result={plain.result} {lit} />
</div>

<style>
  .toolbar {
    align-items: flex-end;
  }
  .both {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .desk {
    display: flex;
    flex: 1;
    min-width: 0;
    overflow: auto;
    background: #fff;
    outline-offset: -2px;
  }
  .plot {
    position: relative;
    margin: auto;
  }
  .plot > svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    cursor: pointer;
  }
  .lit {
    fill: none;
    stroke: #0a66c2;
    stroke-width: 1.5;
  }
</style>
