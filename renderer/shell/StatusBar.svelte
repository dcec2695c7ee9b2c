<script lang="ts">
  import { describeContents } from '../../core/model/contents';
  import { counted, formatCount } from '../../core/wording';
  import { exporting } from '../state/exporting.svelte';
  import { job } from '../state/job.svelte';
  import { say, workspace } from '../state/workspace.svelte';

  const { project, result, contents, analysis } = $derived(workspace);
  const latest = $derived(job.history.at(-1));
</script>

<footer class="row small muted">
  <span data-testid="table-size">
    {say(counted(project.objects.length, 'object'))} × {say(counted(project.attributes.length, 'attribute'))} · {describeContents(
      contents,
    )}
  </span>
  {#if result}
    <span>
      · {counted(result.stages.length, 'stage')}{contents.kind === 'marks' ? '' : `, by ${result.run.settings.values}`}
    </span>
    {#if result.outOfDate}
      <strong>· result out of date</strong>
    {:else if result.run.settings.values !== analysis.settings.values}
      <strong>· press Analyze to order by {analysis.settings.values}</strong>
    {/if}
  {/if}
  <span class="grow"></span>
  {#if workspace.longWait && !exporting.doing}<strong>{workspace.longWait}</strong>{/if}
  {#if exporting.doing}
    {@const { doing, pages } = exporting}
    <span class="clip" data-testid="export-progress">
      {doing}{pages && pages.pages > 1 ? `, page ${formatCount(pages.page)} of ${formatCount(pages.pages)}` : '…'}
    </span>
    {#if pages && pages.pages > 1}<progress aria-label="Pages exported" value={pages.page} max={pages.pages}></progress>
    {:else}<progress aria-label="Export running"></progress>{/if}
    <button class="link" aria-label="Cancel the export" onclick={() => exporting.cancel()}>Cancel</button>
  {/if}
  {#if job.share !== null}
    <span data-testid="progress">Assessing certainty</span>
    <progress aria-label="Certainty assessed" value={job.share}></progress>
  {:else if job.running}
    <span data-testid="progress">
      {#if !job.runsHere}{job.analysis?.name}:{/if}
      {#if latest}{latest.step === 'blocks' ? 'Finding blocks' : 'Ordering'}, round {latest.generation}{:else}Starting…{/if}
    </span>
    <progress aria-label="Analysis running"></progress>
  {/if}
</footer>

<style>
  footer {
    flex: none;
    gap: 4px;
    height: 26px;
    padding: 0 12px;
    border-top: 1px solid var(--line);
  }
  strong {
    color: var(--warning);
  }
</style>
