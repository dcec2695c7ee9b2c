<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { layOutChart } from '../../core/chart/layout';
  import { fitInto } from '../../core/chart/pages/fitting';
  import PickLayer from './PickLayer.svelte';
  import SceneView from './SceneView.svelte';

  /** A chart in a panel: in the theme's colours, and filling a size in pixels. */
  const { input, width, height }: { input: ChartInput; width: number; height: number } = $props();

  /** Pixels a point, so that labels are about as large as the window's small text. */
  const SCALE = 1.5;
  const chart = $derived.by(() => {
    const frame = { width: width / SCALE, height: height / SCALE };
    const filling = {
      ...input,
      options: { ...input.options, monochrome: false },
      fillsArea: true,
      paperWidth: frame.width,
    };
    return layOutChart(fitInto(filling, frame)?.input ?? input);
  });
</script>

<div class="plot">
  <SceneView scene={chart} scale={Math.min(SCALE, width / chart.bounds.width, height / chart.bounds.height)} />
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
  /* The inks of `core/chart/shapes/scene.ts`. A style outranks the attribute, so the scene itself stays fit for print. */
  .plot :global {
    [fill='#ffffff'] {
      fill: var(--surface);
    }
    [stroke='#ffffff'] {
      stroke: var(--surface);
    }
    [fill='#1a1a1a'] {
      fill: var(--ink);
    }
    [stroke='#1a1a1a'] {
      stroke: var(--ink);
    }
    [fill='#666666'] {
      fill: var(--muted);
    }
    [stroke='#666666'] {
      stroke: var(--muted);
    }
    [fill='#d4d4d4'] {
      fill: color-mix(in srgb, var(--line-strong), var(--surface));
    }
    [stroke='#d4d4d4'] {
      stroke: var(--line);
    }
    /* The darkest colours would sink into a dark ground. */
    @media (prefers-color-scheme: dark) {
      :is(#objects, #legend) > :is(circle, rect, polygon):not([stroke]) {
        stroke: var(--muted);
        stroke-width: 0.4;
      }
    }
  }
</style>
