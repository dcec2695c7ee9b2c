<script lang="ts">
  import { obstacleToYears } from '../../core/analysis/engine';
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import { holdsWords, knownDatesOf } from '../../core/dates/known-dates';
  import { knownDates } from '../../core/interpretation/evidence/against-order';
  import { phasesOf } from '../../core/selection/knowledge';
  import ExportLink from '../plots/ExportLink.svelte';
  import Plot from '../plots/Plot.svelte';
  import { rememberedSelection } from '../state/consequences';
  import { t, workspace } from '../state/workspace.svelte';
  import Losses from '../ui/Losses.svelte';
  import RecordControls from '../ui/RecordControls.svelte';
  import DateFields from './DateFields.svelte';
  import DateWarnings from './DateWarnings.svelte';
  import EstimateButton from './EstimateButton.svelte';
  import PhaseGuidance from './PhaseGuidance.svelte';
  import Samples from './Samples.svelte';
  import SequenceEditor from './SequenceEditor.svelte';

  const { input }: { input: ChartInput | null } = $props();
  const { project } = $derived(workspace);
  const known = $derived(knownDatesOf(project));
  const obstacle = $derived(obstacleToYears(project, rememberedSelection(project).objects));
  const givesNoYears = $derived(obstacle && phasesOf(project, project.objects).length > 0);
  let plotWidth = $state(0);
</script>

{#if !project.dating && project.samples.length === 0}<p>{t('sample-list-begin')}</p>{/if}
<div class="questions">
  <RecordControls>
    {#if project.fields.length > 0}<DateFields {known} />{/if}
    {#if project.dating && workspace.analysis.choices.objectsBy !== null}
      {@const { field, second } = project.dating}
      <p class="muted">{t('level-known-dates-inherited')}</p>
      <Losses about={(loss) => loss.code === 'field' && [field, second?.field].includes(loss.field)} />
    {/if}
    <DateWarnings />
    {#if known && project.dating && holdsWords(known)}<SequenceEditor dating={project.dating} {known} />{/if}
  </RecordControls>
</div>

{#if !obstacle && !input?.result.run.calendar}<EstimateButton />{/if}
{#if givesNoYears}<PhaseGuidance />{/if}

<Samples />

{#if input && knownDates(project, input.result)}
  <div class="stack plot">
    <div role="figure" aria-label={t('dating-plot')} bind:clientWidth={plotWidth}>
      {#if plotWidth > 0}<Plot input={asKind(input, 'dates')} width={plotWidth} height={400} />{/if}
    </div>
    <ExportLink kind="dates" />
  </div>
{/if}

<style>
  .questions:not(:has(> :global(fieldset > *))) {
    display: none;
  }
  [role='figure'] {
    width: 100%;
  }
  .plot {
    align-items: flex-end;
  }
</style>
