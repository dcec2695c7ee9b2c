<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import { concordanceOf } from '../../core/interpretation/concordance/concordance';
  import {
    concordanceStatements,
    concordanceWarnings,
    sharedTable,
  } from '../../core/interpretation/concordance/summary';
  import { joined } from '../../core/language/message';
  import { analysisName } from '../../core/model/project';
  import { exportConcordance } from '../plots/exporting';
  import ExportLink from '../plots/ExportLink.svelte';
  import Plot from '../plots/Plot.svelte';
  import { act } from '../state/actions';
  import { job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { say, t, workspace } from '../state/workspace.svelte';
  import ItemLink from '../ui/ItemLink.svelte';
  import CompareChoice from './CompareChoice.svelte';
  import StageCrossing from './StageCrossing.svelte';

  const { input }: { input: ChartInput } = $props();

  const MOST_LISTED = 500;
  const concordance = $derived(concordanceOf(input.project, input.result));
  const other = $derived(input.project.analyses.find(({ id }) => id === workspace.analysis.comparedWith));
</script>

<div class="row wrap top">
  {#if input.project.analyses.length > 1}<CompareChoice />{/if}
  <span class="grow"></span>
  {#if concordance}
    <button onclick={() => messages.attempt(exportConcordance)}>{t('analyses-export')}</button>
    <ExportLink kind="concordance" />
  {/if}
</div>

{#if concordance}
  {@const { basis } = concordance}
  {@const [header, ...rows] = sharedTable(concordance, basis, workspace.words)}
  <div class="stack">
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
  <p class="muted">
    {t('analyses-no-result', { name: say(analysisName(input.project, other)) })}
    <button class="link" disabled={job.running} onclick={() => job.analyze([other])}>
      {t('analyses-analyze-other')}
    </button>
  </p>
{:else if input.project.analyses.length > 1}
  <p class="muted">{t('analyses-choose-other')}</p>
{:else}
  <p class="muted">
    {t('analyses-only-one')} <button class="link" onclick={() => act('analyses')}>{t('analyses-add-another')}</button>
  </p>
{/if}

<style>
  .top {
    align-items: flex-end;
  }
  .both {
    align-items: flex-start;
    gap: 24px;
  }
</style>
