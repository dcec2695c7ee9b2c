<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import AxisChoices from '../plots/AxisChoices.svelte';
  import { selectedIds } from '../plots/picking';
  import PlotDesk from '../plots/PlotDesk.svelte';
  import { t } from '../state/workspace.svelte';
  import CaTable from './CaTable.svelte';
  import OrderComparison from './OrderComparison.svelte';

  const { input }: { input: ChartInput } = $props();

  let open = $state(false);
</script>

<PlotDesk label={t('tab-ca-plot')} input={asKind(input, 'ca')}>
  {#snippet choices()}<AxisChoices />{/snippet}
  {#snippet beside()}<OrderComparison result={input.result} lit={selectedIds(input.result)} />{/snippet}
</PlotDesk>
<details bind:open>
  <summary>{t('ca-table')}</summary>
  {#if open}<CaTable {input} />{/if}
</details>

<style>
  details {
    flex: none;
    padding: 6px 10px;
    border-top: 1px solid var(--line);
  }
</style>
