<script lang="ts">
  import type { SaveProblem } from '../../core/model/files/saving';
  import { act } from '../state/actions';
  import { bridge } from '../state/bridge';
  import { workspace } from '../state/workspace.svelte';

  const { problem }: { problem: SaveProblem } = $props();

  const RETRY_MILLISECONDS = 2000;
  const WAY_OUT = {
    waiting: 'You can go on working.',
    automatic: 'Petrie also keeps trying by itself.',
    manual: 'Put that right and try again, or keep your work in a new file.',
    never: 'Use Save As to keep your work in a new file.',
  };
  // Derived, so that a new report of the same problem does not restart the timer.
  const retry = $derived(problem.retry);
  const meanwhile = $derived(workspace.saved.hasSpare ? 'Your changes are kept on this computer meanwhile.' : '');

  $effect(() => {
    if (retry !== 'automatic') return;
    const timer = setInterval(() => void bridge.saveAgain(), RETRY_MILLISECONDS);
    return () => clearInterval(timer);
  });
</script>

<div class="notice problem row" role="alert">
  <span class="grow">{problem.message} {WAY_OUT[retry]} {meanwhile}</span>
  {#if retry === 'automatic' || retry === 'manual'}<button onclick={() => act('save')}>Try again</button>{/if}
  <button onclick={() => act('saveAs')}>Save As…</button>
</div>

<style>
  .notice {
    border-radius: 0;
  }
  button {
    flex: none;
  }
</style>
