<script lang="ts">
  import { knownDatesOf } from '../../core/dates/known-dates';
  import { rangeText, yearText } from '../../core/dates/years';
  import { changeSettings } from '../../core/edits/analyses/analysis';
  import { checkStatement, contradictions } from '../../core/interpretation/calendar/statements';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { estimateText, intervalText } from '../../core/interpretation/year-spans';
  import { exportAs } from '../plots/exporting';
  import ExportLink from '../plots/ExportLink.svelte';
  import { act } from '../state/actions';
  import { job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { selection } from '../state/selection.svelte';
  import { say, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import LongList from '../ui/LongList.svelte';
  import EstimateButton from './EstimateButton.svelte';

  const { result }: { result: Interpretation | null } = $props();

  const { project } = $derived(workspace);
  const calendar = $derived(result?.run.calendar);
  const known = $derived(knownDatesOf(project));
  const contradicted = $derived(result ? contradictions(project, result) : []);

  function byFindsAlone(): void {
    workspace.edit(changeSettings(project, { fitDates: false }));
    act('analyze');
  }
</script>

{#snippet oxcal()}
  <button
    title="The stages as phases, with their known dates"
    onclick={() => messages.attempt(() => exportAs('oxcal'))}
  >
    Export an OxCal model…
  </button>
{/snippet}

{#if result && calendar}
  <div class="row wrap">
    <ExportLink kind="timeline" words="Show the timeline" />
    {@render oxcal()}
    <span class="grow"></span>
    <button disabled={job.running} onclick={byFindsAlone}>Order by the finds alone</button>
  </div>
  <div class="stack">
    <h3>How well are dates predicted?</h3>
    <p data-testid="date-check">{say(checkStatement(calendar))}</p>
  </div>
  <div class="stack">
    <h3>Dates that the finds contradict</h3>
    {#each contradicted as { id, label, reason } (id)}
      <p><ItemLink axis="objects" {id} {label} /> {say(reason)}.</p>
    {:else}
      <p class="muted">None.</p>
    {/each}
  </div>
  <div class="stack">
    <h3>Stages</h3>
    <table class="list" aria-label="Years of the stages">
      <thead><tr><th>Stage</th><th>Start (90% interval)</th><th>End (90% interval)</th></tr></thead>
      <tbody>
        {#each result.stages as { id, name, years } (id)}
          <tr>
            <td><button class="link" onclick={() => selection.set({ stage: id })}>{name}</button></td>
            <td>{years && estimateText(years.start)}</td>
            <td>{years && estimateText(years.end)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <div class="stack">
    <h3>{say('Objects')}</h3>
    <LongList
      label="Years of the objects"
      headings={['Object', 'Year', '90% interval', 'Known date']}
      items={result.objects}
    >
      {#snippet cells({ id, label })}
        {@const date = known?.byObject.get(id)?.years}
        <td><ItemLink axis="objects" {id} {label} /></td>
        <td>{yearText(calendar.years[id][1])}</td>
        <td>{intervalText(calendar.years[id])}</td>
        <td>{date ? rangeText(date) : ''}</td>
      {/snippet}
    </LongList>
  </div>
{:else}
  <EstimateButton />
  <div class="row">
    <button onclick={() => (workspace.evidenceTab = 'dates')}>
      {known ? 'See the known dates' : 'Choose the field of dates'}
    </button>
    {#if result && known}{@render oxcal()}{/if}
  </div>
{/if}
