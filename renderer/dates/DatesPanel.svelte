<script lang="ts">
  import { obstacleToYears } from '../../core/analysis/engine';
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import { knownDatesOf } from '../../core/dates/known-dates';
  import { holdsWords } from '../../core/interpretation/calendar/date-warnings';
  import { knownDates } from '../../core/interpretation/evidence/against-order';
  import { marksOf } from '../../core/interpretation/evidence/knowledge';
  import { phasesOf } from '../../core/selection/knowledge';
  import MarkList from '../hints/MarkList.svelte';
  import ExportLink from '../plots/ExportLink.svelte';
  import Plot from '../plots/Plot.svelte';
  import { rememberedSelection } from '../state/consequences';
  import { t, workspace } from '../state/workspace.svelte';
  import Losses from '../ui/Losses.svelte';
  import DateFields from './DateFields.svelte';
  import DateReadings from './DateReadings.svelte';
  import EstimateButton from './EstimateButton.svelte';
  import PhaseGuidance from './PhaseGuidance.svelte';
  import SequenceEditor from './SequenceEditor.svelte';
  import TypeDates from './TypeDates.svelte';

  const { input }: { input: ChartInput | null } = $props();
  const { project } = $derived(workspace);
  const known = $derived(knownDatesOf(project));
  const givesNoYears = $derived(
    known &&
      phasesOf(project, project.objects).length > 0 &&
      obstacleToYears(project, rememberedSelection(project).objects),
  );
  let plotWidth = $state(0);
</script>

{#if project.fields.length === 0}
  <p class="muted">{t('dating-no-fields')}</p>
{:else}
  <DateFields {known} />
  {#if project.dating && workspace.analysis.choices.objectsBy !== null}
    {@const { field, second } = project.dating}
    <p class="muted">{t('level-known-dates-inherited')}</p>
    <Losses about={(loss) => loss.code === 'field' && [field, second?.field].includes(loss.field)} />
  {/if}
{/if}

{#if known?.scale === 'calendar' && !holdsWords(known) && !input?.result.run.calendar}<EstimateButton />{/if}
{#if givesNoYears}<PhaseGuidance />{/if}

<div class="both">
  {#if known && project.dating}
    <div class="list">
      {#if holdsWords(known)}<SequenceEditor dating={project.dating} {known} />{:else}<DateReadings {known} />{/if}
    </div>
  {/if}
  {#if input && knownDates(project, input.result)}
    <div class="stack plot">
      <div role="figure" aria-label={t('dating-plot')} bind:clientWidth={plotWidth}>
        {#if plotWidth > 0}<Plot input={asKind(input, 'dates')} width={plotWidth} height={400} />{/if}
      </div>
      <ExportLink kind="dates" />
    </div>
  {/if}
</div>

<TypeDates />

<div class="stack">
  <h3>{t('hints-title')}</h3>
  {#if marksOf(project, workspace.result).length > 0}<div class="marks"><MarkList /></div>{/if}
  <Losses about={({ code }) => code === 'marks'} />
  <div class="row">
    <button onclick={() => (workspace.dialog = 'hints')}>{t('hints-open')}</button>
    <span class="muted grow">
      {t('hints-invitation')}
    </span>
  </div>
</div>

<style>
  .both {
    display: flex;
    flex-wrap: wrap;
    gap: 16px 24px;
  }
  .both:empty {
    display: none;
  }
  .marks {
    max-width: 560px;
  }
  .list {
    flex: 1 1 340px;
    min-width: 0;
  }
  [role='figure'] {
    width: 100%;
  }
  .plot {
    flex: 2 1 480px;
    align-items: flex-end;
    min-width: 0;
  }
</style>
