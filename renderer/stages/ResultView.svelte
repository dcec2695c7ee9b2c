<script lang="ts">
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import { detachedAnnotations } from '../../core/edits/annotate';
  import { flipTime, moveBoundary, moveInResult, restoreComputed } from '../../core/edits/arrangement';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { warningsFor } from '../../core/interpretation/statements';
  import { listed } from '../../core/wording';
  import type { Zoom } from '../grid/geometry';
  import GridTools from '../grid/GridTools.svelte';
  import MatrixGrid from '../grid/MatrixGrid.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import { relativeShares } from '../grid/model';
  import { analysis } from '../state/analysis.svelte';
  import { workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Side from '../ui/Side.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import KernelPanel from './KernelPanel.svelte';
  import RunsPanel from './RunsPanel.svelte';
  import SearchPanel from './SearchPanel.svelte';
  import StageList from './StageList.svelte';
  import Verdict from './Verdict.svelte';

  const { result }: { result: Interpretation } = $props();

  let grid: MatrixGrid;
  let zoom: Zoom = $state('fit');
  let panel: 'kernel' | 'search' | 'runs' = $state('kernel');
  let folded = $state(false);
  const searching = $derived(analysis.running && analysis.share === null);
  const model = $derived({
    ...result,
    cellNotes: workspace.project.cellNotes,
    dimmed: new Set<number>(),
    result,
    shares: result.run.settings.values === 'counts' ? relativeShares(result.matrix) : undefined,
  });
  const detached = $derived(detachedAnnotations(workspace.project, result).map(({ anchorLabel }) => anchorLabel));
</script>

<Side label="Stages"><StageList {result} /></Side>

<Centre>
  <div class="toolbar">
    <button
      title="Turns the order round, so that the other end is the older"
      onclick={() => workspace.edit(flipTime(result))}
    >
      <ArrowUpDown size={14} /> Flip time
    </button>
    {#if result.run.edited}<button
        title="Takes back all changes by hand to the order and the stages"
        onclick={() => workspace.edit(restoreComputed(result))}
      >
        Restore computed
      </button>{/if}
    <GridTools {model} bind:zoom pitch={() => grid.pitch()} />
  </div>
  {#each warningsFor(workspace.project, result) as warning (warning)}<p class="notice small" role="note">
      {warning}
    </p>{/each}
  {#if detached.length > 0}<p class="notice small">
      Annotations on {listed(detached, 3)} have lost their anchor. They are kept in the Chart view, where you can attach them
      again.
    </p>{/if}
  <MatrixGrid
    label="Ordered table"
    {model}
    {zoom}
    bind:this={grid}
    onmove={(axis, ids, gap) => workspace.edit(moveInResult(result, axis, ids, gap))}
    onboundary={(stage, gap) => workspace.edit(moveBoundary(result, stage, gap))}
  />
  <div class="row details">
    <Tabs
      label="Details"
      tabs={{ kernel: 'Kernel', search: 'Search', runs: 'Runs' }}
      bind:current={
        () => (searching ? 'search' : panel),
        (name) => {
          panel = name;
          folded = false;
        }
      }
    />
    <span class="grow"></span>
    <IconButton
      icon={folded ? ChevronUp : ChevronDown}
      label={folded ? 'Show the details' : 'Hide the details'}
      onclick={() => (folded = !folded)}
    />
  </div>
  {#if !folded}
    <div class="panel">
      {#if searching || panel === 'search'}
        <SearchPanel history={searching ? analysis.history : result.run.history} />
      {:else if panel === 'kernel'}
        <KernelPanel {result} />
      {:else}
        <RunsPanel {result} />
      {/if}
    </div>
  {/if}
</Centre>

<Inspector><Verdict {result} /></Inspector>

<style>
  .notice {
    border-radius: 0;
  }
  .details {
    padding-right: 8px;
    border-top: 1px solid var(--line);
    background: var(--canvas);
  }
  .panel {
    position: relative;
    flex: none;
    height: clamp(156px, 22vh, 300px);
    padding: 6px 12px;
    overflow: auto;
    border-top: 1px solid var(--line);
  }
</style>
