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
  import { say, t, workspace } from '../state/workspace.svelte';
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
  <button title={t('years-panel-oxcal-about')} onclick={() => messages.attempt(() => exportAs('oxcal'))}>
    {t('years-panel-oxcal')}
  </button>
{/snippet}

{#if result && calendar}
  <div class="row wrap">
    <ExportLink kind="timeline" words={t('years-panel-timeline')} />
    {@render oxcal()}
    <span class="grow"></span>
    <button disabled={job.running} onclick={byFindsAlone}>{t('years-panel-finds-alone')}</button>
  </div>
  <div class="stack">
    <h3>{t('years-panel-check')}</h3>
    <p data-testid="date-check">{say(checkStatement(calendar))}</p>
  </div>
  <div class="stack">
    <h3>{t('years-panel-contradicted')}</h3>
    {#each contradicted as { id, label, reason } (id)}
      <p><ItemLink axis="objects" {id} {label} /> {say(reason)}.</p>
    {:else}
      <p class="muted">{t('years-panel-none')}</p>
    {/each}
  </div>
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
            <td>{years && say(estimateText(years.start))}</td>
            <td>{years && say(estimateText(years.end))}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <div class="stack">
    <h3>{t('items-heading', { side: 'objects' })}</h3>
    <LongList
      label={t('years-panel-objects')}
      headings={[
        t('item-heading', { side: 'objects' }),
        t('years-panel-year'),
        t('years-panel-interval'),
        t('years-panel-known'),
      ]}
      items={result.objects}
    >
      {#snippet cells({ id, label })}
        {@const date = known?.byObject.get(id)?.years}
        <td><ItemLink axis="objects" {id} {label} /></td>
        <td>{say(yearText(calendar.years[id][1]))}</td>
        <td>{say(intervalText(calendar.years[id]))}</td>
        <td>{date ? say(rangeText(date)) : ''}</td>
      {/snippet}
    </LongList>
  </div>
{:else}
  <EstimateButton />
  <div class="row">
    <button onclick={() => (workspace.evidenceTab = 'dates')}>
      {known ? t('years-panel-see-dates') : t('years-panel-choose-field')}
    </button>
    {#if result && known}{@render oxcal()}{/if}
  </div>
{/if}
