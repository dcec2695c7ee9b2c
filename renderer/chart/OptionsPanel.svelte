<script lang="ts">
  import { showsTimeMarks } from '../../core/chart/drawing';
  import { CHART_NAMES } from '../../core/chart/layout';
  import { BODIES } from '../../core/chart/matrix/matrix-chart';
  import { typeRanges } from '../../core/dates/type-dates';
  import { CHART_KINDS, PLACED_SHOWN, type ChartOptions } from '../../core/model/choices/chart-options';
  import { AXES, type Axis } from '../../core/model/records/table';
  import CompareChoice from '../analyses/CompareChoice.svelte';
  import AxisChoices from '../plots/AxisChoices.svelte';
  import { changeChart } from '../plots/options';
  import StrandChoice from '../result/StrandChoice.svelte';
  import WordingChoices from '../settings/WordingChoices.svelte';
  import CoordinateChoices from '../site/CoordinateChoices.svelte';
  import PlanChoices from '../site/PlanChoices.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import TextField from '../ui/TextField.svelte';
  import RoomChoices from './RoomChoices.svelte';

  type Switch = { [Key in keyof ChartOptions]: ChartOptions[Key] extends boolean ? Key : never }[keyof ChartOptions];

  const { fields, attributes } = $derived(workspace.project);
  const { chart } = $derived(workspace.analysis);
  const strands = $derived(workspace.result?.strands ?? []);
  const hasYears = $derived(workspace.result?.run.calendar || typeRanges(workspace.project).size > 0);
  const hasCells = $derived(chart.kind in BODIES);
  const canShowYears = $derived(hasYears && (hasCells || chart.kind === 'spans' || chart.kind === 'kernel'));
  const showsAllStrands = $derived(strands.length > 0 && !strands.some(({ id }) => id === chart.strand));
  // Counted and not placed, since that takes long where a filter leaves out thousands.
  const hasPlaced = $derived.by(() => {
    const { result, analyzed } = workspace;
    if (!result) return false;
    const empty = (axis: Axis): number => result.run.setAside[axis].filter(({ reason }) => reason === 'empty').length;
    return AXES.some((axis) => analyzed[axis].length > result[axis].length + empty(axis));
  });
  const hasCategories = $derived(attributes.some(({ category, colour }) => category || colour));

  function showField(id: number, shown: boolean): void {
    changeChart({ sideFields: shown ? [...chart.sideFields, id] : chart.sideFields.filter((other) => other !== id) });
  }
</script>

{#snippet check(key: Switch, label: string, title?: string)}
  <Check {label} {title} checked={chart[key]} onchange={(value) => changeChart({ [key]: value })} />
{/snippet}

<div class="stack">
  <Choice
    label={t('chart-choose-kind')}
    value={chart.kind}
    options={CHART_KINDS.map((kind) => [kind, say(CHART_NAMES[kind])] as const)}
    onchange={(kind) => changeChart({ kind })}
  />
  {#if hasCells}<StrandChoice {strands} value={chart.strand} onchange={(strand) => changeChart({ strand })} />{/if}
  {#if chart.kind === 'concordance'}<CompareChoice />{/if}
  {#if chart.kind === 'plan'}<CoordinateChoices />{/if}
  <TextField label={t('chart-title')} value={chart.title} onchange={(title) => changeChart({ title })} />
  <TextField
    label={t('chart-caption')}
    multiline
    value={chart.caption}
    onchange={(caption) => changeChart({ caption })}
  />
</div>

<div class="stack">
  <h3>{t('chart-appearance')}</h3>
  {@render check('monochrome', t('chart-monochrome'))}
  {#if hasCells || chart.kind === 'spans'}
    <Check
      label={t('chart-time-marks')}
      title={t('chart-time-marks-tip')}
      checked={workspace.chartInput ? showsTimeMarks(workspace.chartInput) : false}
      onchange={(timeMarks) => changeChart({ timeMarks })}
    />
  {/if}
  {#if hasCells}{@render check('bands', t('chart-bands'))}{/if}
  {#if hasCells && showsAllStrands}
    {@render check('strandColumn', t('chart-mark-strands'))}
  {/if}
  {#if hasCells && workspace.result?.certainty}{@render check('certainty', t('chart-show-certainty'))}{/if}
  {#if canShowYears}{@render check('years', t('chart-show-years'))}{/if}
  {#if hasPlaced && (hasCells ? !chart.poolStages : ['ca', 'plan', 'timeline'].includes(chart.kind))}
    <Choice
      label={t('apart-choice')}
      value={chart.placed}
      options={PLACED_SHOWN.map((which) => [which, t(`apart-choice-${which}`)] as const)}
      onchange={(placed) => changeChart({ placed })}
    />
  {/if}
  {#if chart.kind === 'ca'}<AxisChoices />{/if}
  {#if chart.kind === 'plan'}
    <PlanChoices />
    {#if workspace.project.coordinates?.unit !== 'degrees'}
      {@render check('planNorth', t('plan-north-arrow'), t('plan-north-arrow-tip'))}
    {/if}
    {@render check('planTest', t('plan-show-test'))}
  {/if}
  {#if chart.kind === 'table'}
    {@render check('outlines', t('chart-outlines'), t('chart-outlines-tip'))}
    <Choice
      label={t('chart-finds-as')}
      value={chart.symbol}
      options={{ square: t('chart-as-squares'), dot: t('chart-as-dots'), number: t('chart-as-numbers') }}
      onchange={(symbol) => changeChart({ symbol })}
    />
    {#if chart.symbol !== 'number'}{@render check('sized', t('chart-sized'))}{/if}
  {/if}
  {#if (chart.kind === 'table' || chart.kind === 'ford') && hasCategories}
    <Choice
      label={t('chart-categories-as')}
      value={chart.categories}
      options={{ colour: t('chart-as-colours'), symbol: t('chart-as-symbols'), none: t('chart-not-shown') }}
      onchange={(categories) => changeChart({ categories })}
    />
  {/if}
</div>

<RoomChoices />

<WordingChoices />

{#if hasCells && !chart.poolStages && fields.length > 0}
  <fieldset>
    <legend>{t('chart-side-columns')}</legend>
    {#each fields as { id, label } (id)}
      <Check {label} checked={chart.sideFields.includes(id)} onchange={(shown) => showField(id, shown)} />
    {/each}
  </fieldset>
{/if}
