<script lang="ts">
  import { act } from '../state/actions';
  import { job } from '../state/job.svelte';
  import { t } from '../state/workspace.svelte';
  import SearchPanel from './SearchPanel.svelte';
</script>

<div class="stack">
  {#if job.runsHere}
    <h2>{t('result-analyzing')}</h2>
    <p class="muted">
      {t('result-search-about')}
    </p>
    <div class="plots"><SearchPanel history={job.history} /></div>
  {:else}
    <h2>{t('result-none')}</h2>
    <p class="muted">{t('result-awaited')}</p>
    <button class="primary" disabled={job.running} onclick={() => act('analyze')}>{t('result-find')}</button>
  {/if}
</div>

<style>
  .stack {
    align-items: center;
    margin: auto;
  }
  p {
    max-width: 760px;
    text-align: center;
  }
  .plots {
    width: 760px;
    height: 180px;
    margin-top: 12px;
  }
</style>
