<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import ExportLink from '../plots/ExportLink.svelte';
  import Plot from '../plots/Plot.svelte';

  const { input }: { input: ChartInput } = $props();

  let width = $state(0);
</script>

<div class="stack">
  <h3>Scree plot</h3>
  <div role="region" aria-label="Scree plot" bind:clientWidth={width}>
    {#if width > 0}<Plot input={asKind(input, 'scree')} {width} height={200} />{/if}
  </div>
  <p class="muted small">
    How much of the table’s variation each axis holds. Axes after the bars level off are mostly noise.
  </p>
  <ExportLink kind="scree" />
</div>
