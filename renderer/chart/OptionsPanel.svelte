<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { CHART_NAMES } from '../../core/chart/layout';
  import { columnChoices, showsColumn, withColumn } from '../../core/chart/matrix/column-choices';
  import { BODIES } from '../../core/chart/matrix/matrix-chart';
  import { changeKind } from '../../core/edits/analyses/figures';
  import { message } from '../../core/language/message';
  import { CHART_KINDS, type ChartKind } from '../../core/model/choices/chart-options';
  import CompareChoice from '../analyses/CompareChoice.svelte';
  import AxisChoices from '../plots/AxisChoices.svelte';
  import { changeChart } from '../plots/options';
  import StrandChoice from '../result/StrandChoice.svelte';
  import WordingChoices from '../settings/WordingChoices.svelte';
  import CoordinateChoices from '../site/CoordinateChoices.svelte';
  import PlanChoices from '../site/PlanChoices.svelte';
  import { rememberedFigure } from '../state/consequences';
  import { messages } from '../state/messages.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import TextField from '../ui/TextField.svelte';
  import Fold from './Fold.svelte';
  import MoreChoices from './MoreChoices.svelte';
  import OptionCheck from './OptionCheck.svelte';
  import PlateChoices from './PlateChoices.svelte';
  import RoomChoices from './RoomChoices.svelte';
  import SizeChoices from './SizeChoices.svelte';

  const { input }: { input: ChartInput } = $props();

  const { options: chart, result, project } = $derived(input);
  const hasCells = $derived(chart.kind in BODIES);
  const columns = $derived(columnChoices(rememberedFigure(input).input));

  function chooseKind(kind: ChartKind): void {
    const old = workspace.analysis.figurePlace + 1;
    workspace.edit((current) => changeKind(current, kind));
    const added = workspace.analysis.figurePlace + 1;
    if (added !== old) messages.show('done', message('figures-kind-added', { old, added }));
  }
</script>

<div class="stack">
  <Choice
    label={t('chart-choose-kind')}
    value={chart.kind}
    options={CHART_KINDS.map((kind) => [kind, say(CHART_NAMES[kind])] as const)}
    onchange={chooseKind}
  />
  <TextField label={t('chart-title')} value={chart.title} onchange={(title) => changeChart({ title })} />
  <TextField
    label={t('chart-caption')}
    multiline
    value={chart.caption}
    onchange={(caption) => changeChart({ caption })}
  />
  {#if hasCells || chart.kind === 'plate'}
    <StrandChoice strands={result.strands} value={chart.strand} onchange={(strand) => changeChart({ strand })} />
  {/if}
  {#if chart.kind === 'concordance'}<CompareChoice />{/if}
  {#if chart.kind === 'ca'}<AxisChoices />{/if}
  {#if chart.kind === 'plan'}
    <CoordinateChoices />
    {#if project.coordinates}<PlanChoices />{/if}
  {/if}
  {#if (hasCells || chart.kind === 'spans') && project.pictures.length > 0}
    <OptionCheck key="pictureHeads" label={t('plate-picture-heads')} />
  {/if}
  <OptionCheck key="monochrome" label={t('chart-monochrome')} />
</div>

<div class="stack">
  {#if chart.kind === 'plate'}<PlateChoices />{/if}
  <Fold label={t('figures-size')}><SizeChoices /></Fold>
  {#if columns.length > 0}
    <Fold label={t('chart-side-columns')}>
      {#each columns as { key, heading } (key)}
        <Check
          label={say(heading)}
          checked={showsColumn(chart, key)}
          onchange={(isShown) => changeChart(withColumn(chart, key, isShown))}
        />
      {/each}
    </Fold>
  {/if}
  <Fold label={t('figures-more-options')}>
    <MoreChoices {input} />
    <RoomChoices />
    <WordingChoices />
  </Fold>
</div>
