<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { layOutChart } from '../../core/chart/layout';
  import { fitInto } from '../../core/chart/pages/fitting';
  import PickLayer from './PickLayer.svelte';
  import SceneView, { SCALE } from './SceneView.svelte';

  /** A chart in a panel: in the theme's colours, and filling a size in pixels. Without a height, it is as tall as it needs. */
  const { input, width, height = Infinity }: { input: ChartInput; width: number; height?: number } = $props();

  const chart = $derived.by(() => {
    const frame = { width: width / SCALE, height: height / SCALE };
    const filling = {
      ...input,
      options: { ...input.options, monochrome: false },
      fillsArea: true,
      paperWidth: frame.width,
    };
    return layOutChart(height === Infinity ? filling : (fitInto(filling, frame)?.input ?? input));
  });
</script>

<div class="plot">
  <SceneView isThemed scene={chart} scale={Math.min(SCALE, width / chart.bounds.width, height / chart.bounds.height)} />
  <PickLayer {input} {chart} />
</div>

<style>
  .plot {
    --picked: var(--accent);
    position: relative;
    flex: none;
    width: fit-content;
    margin: auto;
  }
</style>
