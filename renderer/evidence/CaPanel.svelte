<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import AxisChoices from '../plots/AxisChoices.svelte';
  import { selectedIds } from '../plots/picking';
  import PlotDesk from '../plots/PlotDesk.svelte';
  import { t } from '../state/workspace.svelte';
  import OrderComparison from './OrderComparison.svelte';

  const { input }: { input: ChartInput } = $props();
</script>

<PlotDesk label={t('tab-ca-plot')} input={asKind(input, 'ca')}>
  {#snippet choices()}<AxisChoices />{/snippet}
  {#snippet beside()}<OrderComparison result={input.result} lit={selectedIds(input.result)} />{/snippet}
</PlotDesk>
