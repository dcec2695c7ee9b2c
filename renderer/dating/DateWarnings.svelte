<script lang="ts">
  import { isCalendar, projectEraOf } from '../../core/dates/eras';
  import { knownDatesOf } from '../../core/dates/known-dates';
  import { changeEra, changeFieldEra } from '../../core/edits/knowledge/dating';
  import { ERA_NAMES, dateWarnings } from '../../core/interpretation/calendar/date-warnings';
  import { ERAS } from '../../core/model/knowledge/dating';
  import { curvesNeeded, editDates } from '../dates/curves';
  import EraChoice from '../dates/EraChoice.svelte';
  import ReservoirQuestion from '../dates/ReservoirQuestion.svelte';
  import { unsettledSamples } from '../dates/samples';
  import { say, t, workspace } from '../state/workspace.svelte';
  import CurveChoice from './CurveChoice.svelte';

  /** Whatever must be asked before the dates can be read, and the answers so far. */
  const { project } = $derived(workspace);
  const warnings = $derived(dateWarnings(project, project.objects).filter(({ flaw }) => flaw !== 'words'));
  const known = $derived(knownDatesOf(project));
  /** Only a field's numbers can be ages, or no years at all. */
  const asksForField = $derived([...(known?.byObject.values() ?? [])].some(({ flaw }) => flaw === 'needsEra'));
  /** Unless the choice beside the field shows the same answer. */
  const showsEra = $derived.by(() => {
    const era = projectEraOf(project);
    return era !== null && !(known?.leavesEraOpen && project.dating?.era === era);
  });
  const unsettled = $derived(unsettledSamples());
</script>

{#each warnings as { flaw, text }, at (at)}
  <div class="notice stack" role="note">
    <p>{say(text)}</p>
    {#if flaw === 'needsEra'}
      <div class="row wrap">
        {t('dating-they-are')}
        {#each asksForField ? ERAS : ERAS.filter(isCalendar) as era (era)}
          <button onclick={() => editDates((current) => (asksForField ? changeFieldEra : changeEra)(current, era))}>
            {say(ERA_NAMES[era])}
          </button>
        {/each}
      </div>
    {:else if flaw === 'needsCurve'}
      <CurveChoice kind="curve" />
    {:else if flaw === 'needsMarineCurve'}
      <CurveChoice kind="marineCurve" />
    {:else if flaw === 'needsReservoir' && unsettled.length > 0}
      <ReservoirQuestion samples={unsettled} />
    {/if}
  </div>
{/each}
{#if showsEra}<EraChoice />{/if}
{#each curvesNeeded(project).filter((kind) => project[kind]) as kind (kind)}<CurveChoice {kind} />{/each}

<style>
  .notice :global(button) {
    color: var(--ink);
  }
</style>
