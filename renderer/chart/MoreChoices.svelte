<script lang="ts">
  import { showsTimeMarks, type ChartInput } from '../../core/chart/drawing';
  import { BODIES } from '../../core/chart/matrix/matrix-chart';
  import { PLACED_SHOWN, withStageYears } from '../../core/model/choices/chart-options';
  import { AXES, type Axis } from '../../core/model/records/table';
  import { changeChart } from '../plots/options';
  import { t } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import OptionCheck from './OptionCheck.svelte';

  const { input }: { input: ChartInput } = $props();

  const { options: chart, result, project } = $derived(input);
  const hasCells = $derived(chart.kind in BODIES);
  const hasTime = $derived(hasCells || chart.kind === 'spans' || chart.kind === 'plate');
  // Counted and not placed, since that takes long where a filter leaves out thousands.
  const hasPlaced = $derived.by(() => {
    const empty = (axis: Axis): number => result.run.setAside[axis].filter(({ reason }) => reason === 'empty').length;
    return AXES.some((axis) => project[axis].length > result[axis].length + empty(axis));
  });
  const hasCategories = $derived(project.attributes.some(({ category, colour }) => category || colour));
</script>

{#if hasTime}
  <Check
    label={t('chart-time-marks')}
    title={t('chart-time-marks-tip')}
    checked={showsTimeMarks(input)}
    onchange={(timeMarks) => changeChart({ timeMarks })}
  />
{/if}
{#if result.run.calendar && (hasTime || chart.kind === 'kernel')}
  <Check
    label={t('figures-stage-years')}
    checked={chart.years}
    onchange={(years) => changeChart(withStageYears(chart, years))}
  />
{/if}
{#if hasCells}<OptionCheck key="bands" label={t('chart-bands')} />{/if}
{#if chart.kind === 'table'}
  <OptionCheck key="outlines" label={t('chart-outlines')} title={t('chart-outlines-tip')} />
  <Choice
    label={t('chart-finds-as')}
    value={chart.symbol}
    options={{ square: t('chart-as-squares'), dot: t('chart-as-dots'), number: t('chart-as-numbers') }}
    onchange={(symbol) => changeChart({ symbol })}
  />
  {#if chart.symbol !== 'number'}<OptionCheck key="sized" label={t('chart-sized')} />{/if}
{/if}
{#if (chart.kind === 'table' || chart.kind === 'ford') && hasCategories}
  <Choice
    label={t('chart-categories-as')}
    value={chart.categories}
    options={{ colour: t('chart-as-colours'), symbol: t('chart-as-symbols'), none: t('chart-not-shown') }}
    onchange={(categories) => changeChart({ categories })}
  />
{/if}
{#if hasPlaced && (hasCells ? !chart.poolStages : ['ca', 'plan', 'timeline'].includes(chart.kind))}
  <Choice
    label={t('apart-choice')}
    value={chart.placed}
    options={PLACED_SHOWN.map((which) => [which, t(`apart-choice-${which}`)] as const)}
    onchange={(placed) => changeChart({ placed })}
  />
{/if}
{#if chart.kind === 'plan' && project.coordinates}
  {#if project.coordinates.unit !== 'degrees'}
    <OptionCheck key="planNorth" label={t('plan-north-arrow')} title={t('plan-north-arrow-tip')} />
  {/if}
  <OptionCheck key="planTest" label={t('plan-show-test')} />
{/if}
