<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import PlotDesk from '../plots/PlotDesk.svelte';
  import { t } from '../state/workspace.svelte';
  import CoordinateChoices from './CoordinateChoices.svelte';
  import PlanChoices from './PlanChoices.svelte';

  const { input }: { input: ChartInput } = $props();
</script>

{#if input.project.coordinates}
  <PlotDesk label={t('chart-kind-plan')} input={asKind(input, 'plan')}>
    {#snippet choices()}<PlanChoices />{/snippet}
  </PlotDesk>
{:else}
  <div class="stack start">
    <p>{t('plan-which-fields')}</p>
    <CoordinateChoices />
  </div>
{/if}

<style>
  .start {
    max-width: 380px;
    margin: 18px 24px;
  }
</style>
