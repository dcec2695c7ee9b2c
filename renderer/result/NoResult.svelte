<script lang="ts">
  import { act } from '../state/actions';
  import { job } from '../state/job.svelte';
  import { say } from '../state/workspace.svelte';
  import SearchPanel from './SearchPanel.svelte';

  const { what }: { what: string } = $props();
</script>

<div class="stack">
  {#if job.runsHere}
    <h2>Analyzing…</h2>
    <p class="muted">
      {say(
        'Petrie first looks for blocks of objects that share attributes, then for the best order. The curves fall as the answers improve.',
      )}
    </p>
    <div class="plots"><SearchPanel history={job.history} /></div>
  {:else}
    <h2>No result yet</h2>
    <p class="muted">{what} will appear here once the table has been analyzed.</p>
    <button class="primary" disabled={job.running} onclick={() => act('analyze')}>Find the order and stages</button>
  {/if}
</div>

<style>
  .stack {
    align-items: center;
    margin: auto;
  }
  .plots {
    width: 760px;
    height: 180px;
    margin-top: 12px;
  }
</style>
