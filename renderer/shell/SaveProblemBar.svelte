<script lang="ts">
  import type { SaveProblem } from '../../core/model/files/saving';
  import { act } from '../state/actions';
  import { bridge } from '../state/bridge';
  import { say, t, workspace } from '../state/workspace.svelte';

  const { problem }: { problem: SaveProblem } = $props();

  const RETRY_MILLISECONDS = 2000;
  // Derived, so that a new report of the same problem does not restart the timer.
  const retry = $derived(problem.retry);
  const meanwhile = $derived(workspace.saved.hasSpare ? t('shell-kept-meanwhile') : '');

  $effect(() => {
    if (retry !== 'automatic') return;
    const timer = setInterval(() => void bridge.saveAgain(), RETRY_MILLISECONDS);
    return () => clearInterval(timer);
  });
</script>

<div class="notice problem row" role="alert">
  <span class="grow">{say(problem.message)} {t(`shell-retry-${retry}`)} {meanwhile}</span>
  {#if retry === 'automatic' || retry === 'manual'}<button onclick={() => act('save')}>
      {t('shell-try-again')}
    </button>{/if}
  <button onclick={() => act('saveAs')}>{t('shell-save-as')}</button>
</div>

<style>
  .notice {
    border-radius: 0;
  }
  button {
    flex: none;
  }
</style>
