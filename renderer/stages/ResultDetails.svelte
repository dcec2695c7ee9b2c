<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { hasPlaced } from '../placed/placed';
  import PlacedPanel from '../placed/PlacedPanel.svelte';
  import SearchPanel from '../result/SearchPanel.svelte';
  import { job } from '../state/job.svelte';
  import { t } from '../state/workspace.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import KernelPanel from './KernelPanel.svelte';
  import RunsPanel from './RunsPanel.svelte';

  /** The tabs under the ordered table. */
  const { result }: { result: Interpretation } = $props();

  const ROOM_FOR_DETAILS = 950;
  let chosen = $state('kernel');
  const tabs: Record<string, string> = $derived({
    kernel: t('stages-tab-summary'),
    search: t('stages-tab-search'),
    runs: t('runs-heading'),
    ...(hasPlaced(result) && { placed: t('placed-tab') }),
  });
  const panel = $derived(chosen in tabs ? chosen : 'kernel');
  /** In a low window the table needs the height, so the details wait to be asked for. */
  let folded = $state(window.innerHeight < ROOM_FOR_DETAILS);
  const searching = $derived(job.runsHere);
</script>

<div class="row details">
  <Tabs
    label={t('stages-details')}
    {tabs}
    isShut={folded}
    bind:current={
      () => (searching ? 'search' : panel),
      (name) => {
        chosen = name;
        folded = false;
      }
    }
  />
  <span class="grow"></span>
  <IconButton
    icon={folded ? ChevronUp : ChevronDown}
    label={folded ? t('stages-show-details') : t('stages-hide-details')}
    onclick={() => (folded = !folded)}
  />
</div>
{#if !folded}
  <div class="panel" class:plots={searching || panel === 'search'}>
    {#if searching || panel === 'search'}
      <p class="muted small">{t('result-search-about')}</p>
      <SearchPanel history={searching ? job.history : result.run.history} />
    {:else if panel === 'kernel'}
      <KernelPanel {result} />
    {:else if panel === 'placed'}
      <PlacedPanel {result} />
    {:else}
      <RunsPanel {result} />
    {/if}
  </div>
{/if}

<style>
  .details {
    padding-right: 8px;
    border-top: 1px solid var(--line);
    background: var(--canvas);
  }
  .panel {
    position: relative;
    flex: none;
    max-height: clamp(156px, 26vh, 300px);
    padding: 6px 12px;
    overflow: auto;
    border-top: 1px solid var(--line);
  }
  .plots {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 4px;
    height: 100%;
  }
</style>
