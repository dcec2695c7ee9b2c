<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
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
    runs: t('runs-heading'),
    ...(hasPlaced(result) && { placed: t('placed-tab') }),
  });
  const panel = $derived(chosen in tabs ? chosen : 'kernel');
  /** In a low window the table needs the height, so the details wait to be asked for. */
  let folded = $state(window.innerHeight < ROOM_FOR_DETAILS);
  const searching = $derived(job.runsHere);
  let bar: HTMLElement;

  /** A tab opens them again, so the button goes, and must hand on the focus. */
  function fold(): void {
    bar.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
    folded = true;
  }
</script>

<div class="row details" bind:this={bar}>
  <Tabs
    label={t('stages-details')}
    {tabs}
    isShut={folded || searching}
    bind:current={
      () => panel,
      (name) => {
        chosen = name;
        folded = false;
      }
    }
  />
  <span class="grow"></span>
  {#if !folded}<IconButton icon={ChevronDown} label={t('stages-hide-details')} onclick={fold} />{/if}
</div>
{#if !folded}
  <div class="panel" class:plots={searching}>
    {#if searching}
      <p class="muted small">{t('result-search-about')}</p>
      <SearchPanel history={job.history} />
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
