<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import AxisChoices from '../chart/AxisChoices.svelte';
  import { selectedIds } from '../chart/picking';
  import OrderComparison from './OrderComparison.svelte';
  import PlotDesk from './PlotDesk.svelte';

  const { input }: { input: ChartInput } = $props();
</script>

<PlotDesk label="Correspondence analysis plot" input={asKind(input, 'ca')}>
  {#snippet choices()}<AxisChoices />{/snippet}
  {#snippet beside()}<OrderComparison result={input.result} lit={selectedIds(input.result)} />{/snippet}
</PlotDesk>
