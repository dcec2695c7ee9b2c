<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import AxisChoices from '../plots/AxisChoices.svelte';
  import { selectedIds } from '../plots/picking';
  import PlotDesk from '../plots/PlotDesk.svelte';
  import { t } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import CaTable from './CaTable.svelte';
  import OrderComparison from './OrderComparison.svelte';

  const { input }: { input: ChartInput } = $props();

  let showsTable = $state(false);
</script>

<PlotDesk label={t('tab-ca-plot')} input={asKind(input, 'ca')}>
  {#snippet choices()}
    <AxisChoices />
    <div class="check">
      <Check label={t('ca-table')} checked={showsTable} onchange={(checked) => (showsTable = checked)} />
    </div>
  {/snippet}
  {#snippet beside()}
    {#if showsTable}
      <CaTable {input} />
    {:else}
      <OrderComparison result={input.result} lit={selectedIds(input.result)} />
    {/if}
  {/snippet}
</PlotDesk>

<style>
  .check {
    display: flex;
    align-items: center;
    min-height: 28px;
  }
</style>
