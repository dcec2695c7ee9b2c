<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import { changeAnalysis } from '../../core/edits/analyses/analysis';
  import { concordanceOf } from '../../core/interpretation/concordance/concordance';
  import { comparedName, comparisonOf } from '../../core/interpretation/concordance/sides';
  import {
    concordanceStatements,
    concordanceWarnings,
    sharedTable,
  } from '../../core/interpretation/concordance/summary';
  import { againstPhases } from '../../core/interpretation/phases';
  import { joined, message } from '../../core/language/message';
  import CompareChoice from '../analyses/CompareChoice.svelte';
  import { exportConcordance } from '../plots/exporting';
  import ExportLink from '../plots/ExportLink.svelte';
  import Plot from '../plots/Plot.svelte';
  import { act } from '../state/actions';
  import { job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import Choice from '../ui/Choice.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import ComparePhases from './ComparePhases.svelte';
  import StageCrossing from './StageCrossing.svelte';

  const { input }: { input: ChartInput } = $props();

  const MOST_LISTED = 500;
  const concordance = $derived(concordanceOf(input.project, input.result));
  const other = $derived(comparisonOf(input.project));
  const hasOthers = $derived(input.project.analyses.length > 1 || input.project.runs.length > 1);
  const against = $derived(againstPhases(input.project, input.result));
</script>

<div class="row wrap top">
  {#if hasOthers}<CompareChoice />{/if}
  {#if input.project.fields.length > 0}
    <Choice
      label={t('phases-field')}
      value={against?.field.id ?? null}
      options={[[null, t('phases-no-field')], ...input.project.fields.map(({ id, label }) => [id, label] as const)]}
      onchange={(phaseField) =>
        workspace.edit(changeAnalysis(input.project, { phaseField }, message('edit-phase-field')))}
    />
  {/if}
  <span class="grow"></span>
  {#if concordance}
    <button onclick={() => messages.attempt(exportConcordance)}>{t('analyses-export')}</button>
    <ExportLink kind="concordance" />
  {/if}
</div>

{#if against}<ComparePhases result={input.result} {against} />{/if}

{#if concordance}
  {@const { basis } = concordance}
  {@const [header, ...rows] = sharedTable(concordance, basis, workspace.words)}
  <div class="stack">
    {#if against}<h3>{t('labelled', { label: t('compared-heading'), text: concordance.sides[1].name })}</h3>{/if}
    <p data-testid="concordance">{say(joined(concordanceStatements(concordance)))}</p>
    {#each concordanceWarnings(concordance) as warning, at (at)}<p class="notice small" role="note">
        {say(warning)}
      </p>{/each}
  </div>
  <div class="row wrap both">
    <div role="figure" aria-label={t('analyses-side-by-side')}>
      <Plot input={asKind(input, 'concordance')} width={900} height={1200} />
    </div>
    <StageCrossing {concordance} />
  </div>
  {#if rows.length > 0}
    <table class="list" aria-label={t('analyses-shared', { side: basis })}>
      <thead>
        <tr>
          {#each header as heading, at (at)}<th>{heading}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each concordance[basis].slice(0, MOST_LISTED) as { id, ids, label }, row (id)}
          <tr>
            <td><ItemLink axis={basis} id={ids[0]} {label} /></td>
            {#each rows[row].slice(1) as cell, at (at)}<td>{say(cell ?? '')}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if rows.length > MOST_LISTED}<p class="muted">
        {t('analyses-more', { count: rows.length - MOST_LISTED })}
      </p>{/if}
  {/if}
{:else if other}
  {@const name = comparedName(input.project, other.analysis, other.run)}
  <p class="muted">
    {#if other.run}
      {t(other.run.id === input.result.run.id ? 'compared-is-shown' : 'compared-unusable', { name })}
    {:else}
      {t('analyses-no-result', { name })}
      <button class="link" disabled={job.running} onclick={() => job.analyze([other.analysis])}>
        {t('analyses-analyze-other')}
      </button>
    {/if}
  </p>
{:else if !against}
  <p class="muted">
    {#if hasOthers}
      {t('analyses-choose-other')}
    {:else}
      {t('analyses-only-one')} <button class="link" onclick={() => act('analyses')}>{t('analyses-add-another')}</button>
    {/if}
  </p>
  {#if input.project.fields.length === 0}<p class="muted">{t('phases-begin')}</p>{/if}
{/if}

<style>
  .top {
    align-items: flex-end;
    gap: 6px 12px;
  }
  .top > :global(.field) {
    max-width: 260px;
  }
  .top:not(:has(select)) {
    display: none;
  }
  .both {
    align-items: flex-start;
    gap: 24px;
  }
</style>
