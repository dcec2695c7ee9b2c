<script lang="ts">
  import type { ChartInput } from '../../core/chart/drawing';
  import { asKind } from '../../core/chart/layout';
  import { concordanceOf } from '../../core/interpretation/concordance/concordance';
  import {
    concordanceStatements,
    concordanceWarnings,
    sharedTable,
  } from '../../core/interpretation/concordance/summary';
  import { formatCount } from '../../core/wording';
  import { exportConcordance } from '../plots/exporting';
  import ExportLink from '../plots/ExportLink.svelte';
  import Plot from '../plots/Plot.svelte';
  import { act } from '../state/actions';
  import { job } from '../state/job.svelte';
  import { messages } from '../state/messages.svelte';
  import { say, workspace } from '../state/workspace.svelte';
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
    <button onclick={() => messages.attempt(exportConcordance)}>Export the tables…</button>
    <ExportLink kind="concordance" />
  {/if}
</div>

{#if concordance}
  {@const { basis } = concordance}
  {@const [header, ...rows] = sharedTable(concordance, basis)}
  <div class="stack">
    <p data-testid="concordance">{say(concordanceStatements(concordance).join(' '))}</p>
    {#each concordanceWarnings(concordance) as warning (warning)}<p class="notice small" role="note">
        {say(warning)}
      </p>{/each}
  </div>
  <div class="row wrap both">
    <div role="figure" aria-label="The two results side by side">
      <Plot input={asKind(input, 'concordance')} width={900} height={1200} />
    </div>
    <StageCrossing {concordance} />
  </div>
  {#if rows.length > 0}
    <table class="list" aria-label={say(`Shared ${basis}`)}>
      <thead>
        <tr>
          {#each header as heading, at (at)}<th>{say(String(heading))}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each concordance[basis].slice(0, MOST_LISTED) as { id, label }, row (id)}
          <tr>
            <td><ItemLink axis={basis} {id} {label} /></td>
            {#each rows[row].slice(1) as cell, at (at)}<td>{cell}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if rows.length > MOST_LISTED}<p class="muted">
        and {formatCount(rows.length - MOST_LISTED)} more, in the export.
      </p>{/if}
  {/if}
{:else if other}
  <p class="muted">
    “{other.name}” has no result yet.
    <button class="link" disabled={job.running} onclick={() => job.analyze([other])}>Analyze it</button>
  </p>
{:else if input.project.analyses.length > 1}
  <p class="muted">Choose the analysis to set beside this one.</p>
{:else}
  <p class="muted">
    This project has one analysis. <button class="link" onclick={() => act('analyses')}>Add another</button> to compare the
    two.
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
