<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { asDrawn, asKind } from '../../core/chart/layout';
  import { typeRanges } from '../../core/dates/type-dates';
  import { changeSettings } from '../../core/edits/analyses/analysis';
  import { checkStatement } from '../../core/interpretation/calendar/statements';
  import { spanEnds } from '../../core/interpretation/year-spans';
  import { hasDates } from '../dates/samples';
  import { exportAs } from '../plots/exporting';
  import ExportLink from '../plots/ExportLink.svelte';
  import Plot from '../plots/Plot.svelte';
  import { act } from '../state/actions';
  import { job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { selection } from '../state/selection.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Contradicted from './Contradicted.svelte';
  import EstimateButton from './EstimateButton.svelte';
  import ObjectYears from './ObjectYears.svelte';
  import SpotDates from './SpotDates.svelte';

  const { input }: { input: ChartInput | null } = $props();

  const { project, result } = $derived(workspace);
  const calendar = $derived(result?.run.calendar);
  let plotWidth = $state(0);

  function byFindsAlone(): void {
    workspace.edit(changeSettings(project, { fitDates: false }));
    act('analyze');
  }
</script>

{#snippet oxcal()}
  <button title={t('years-panel-oxcal-about')} onclick={() => messages.attempt(() => exportAs('oxcal'))}>
    {t('years-panel-oxcal')}
  </button>
{/snippet}

{#if input && result && calendar}
  <div class="row wrap">
    <ExportLink kind="timeline" words={t('years-panel-timeline')} />
    {@render oxcal()}
    <span class="grow"></span>
    <button disabled={job.running || Boolean(workspace.analysis.finished)} onclick={byFindsAlone}>
      {t('years-panel-finds-alone')}
    </button>
  </div>
  <div class="stack">
    <h3>{t('years-panel-check')}</h3>
    <p data-testid="date-check">{say(checkStatement(calendar))}</p>
  </div>
  <Contradicted {result} />
  <SpotDates {result} />
  <div class="stack">
    <h3>{t('items-heading', { side: 'stages' })}</h3>
    <table class="list" aria-label={t('years-panel-stages')}>
      <thead>
        <tr>
          <th>{t('item-heading', { side: 'stages' })}</th><th>{t('years-panel-start')}</th><th>
            {t('years-panel-end')}
          </th>
        </tr>
      </thead>
      <tbody>
        {#each result.stages as { id, name, years } (id)}
          <tr>
            <td><button class="link" onclick={() => selection.set({ stage: id })}>{name}</button></td>
            <td>{years && say(spanEnds(years).start)}</td>
            <td>{years && say(spanEnds(years).end)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <div class="stack">
    <h3>{t('items-heading', { side: 'objects' })}</h3>
    <ObjectYears {result} {calendar} />
  </div>
  <div class="stack">
    <h3>{t('years-panel-timeline-heading')}</h3>
    <div role="figure" aria-label={t('years-panel-timeline-heading')} bind:clientWidth={plotWidth}>
      {#if plotWidth > 0}
        <Plot input={asDrawn(asKind(input, 'timeline'))} width={plotWidth} />
      {/if}
    </div>
  </div>
{:else if hasDates(project)}
  <EstimateButton />
  <div class="row">
    <button onclick={() => (workspace.datingTab = 'dates')}>{t('years-panel-see-dates')}</button>
    {#if result && (project.dating || project.samples.length > 0)}{@render oxcal()}{/if}
  </div>
  {#if result && typeRanges(project).size > 0}<SpotDates {result} />{/if}
{:else}
  <p>{t('years-panel-begin')}</p>
  <div class="row">
    <button onclick={() => (workspace.datingTab = 'dates')}>{t('years-panel-enter-dates')}</button>
  </div>
{/if}
