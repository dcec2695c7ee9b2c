<script lang="ts">
  import type { ChartInput } from '../../core/chart/grid';
  import { asKind, layOutChart } from '../../core/chart/layout';
  import SceneView from '../chart/SceneView.svelte';
  import ExportLink from './ExportLink.svelte';

  const { input }: { input: ChartInput } = $props();

  let width = $state(0);
  const scene = $derived(layOutChart(asKind(input, 'scree')));
</script>

<div class="stack">
  <h3>Scree plot</h3>
  <div class="paper" role="region" aria-label="Scree plot" bind:clientWidth={width}>
    <SceneView {scene} scale={Math.min(1.5, width / scene.bounds.width)} />
  </div>
  <p class="muted small">
    How much of the table’s variation each axis holds. Axes after the bars level off are mostly noise.
  </p>
  <ExportLink kind="scree" />
</div>

<style>
  .paper {
    overflow: hidden;
    background: #fff;
  }
</style>
