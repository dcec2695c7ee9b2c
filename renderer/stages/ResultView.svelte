<script lang="ts">
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
  import { flipTime, moveBoundary, moveInResult, restoreComputed } from '../../core/edits/analyses/arrangement';
  import { detachedAnnotations } from '../../core/interpretation/anchors';
  import { directionOf } from '../../core/interpretation/evidence/direction';
  import type { Interpretation } from '../../core/interpretation/interpret';
  import { gapInWhole, withOneStrand } from '../../core/interpretation/narrowing/one-strand';
  import { listed } from '../../core/language/message';
  import type { Axis, Id } from '../../core/model/records/table';
  import { anchorLabel } from '../../core/model/results/annotations';
  import { showMenu } from '../grid/context-menu';
  import type { Zoom } from '../grid/geometry';
  import GridTools from '../grid/GridTools.svelte';
  import MatrixGrid from '../grid/MatrixGrid.svelte';
  import { relativeShares } from '../grid/model';
  import Inspector from '../inspector/Inspector.svelte';
  import Cautions from '../result/Cautions.svelte';
  import { resultMenu } from '../result/menu';
  import StrandChoice from '../result/StrandChoice.svelte';
  import { selection } from '../state/selection.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import Side from '../ui/Side.svelte';
  import ResultDetails from './ResultDetails.svelte';
  import StageList from './StageList.svelte';
  import StrandList from './StrandList.svelte';
  import TimeAxis from './TimeAxis.svelte';
  import Verdict from './Verdict.svelte';

  const { result }: { result: Interpretation } = $props();

  /** More would push the stages out of sight. */
  const MOST_STRANDS_FIRST = 3;
  let grid: MatrixGrid;
  let zoom: Zoom = $state('fit');
  let renaming: Id | null = $state(null);
  let strand: Id | null = $state(null);
  const shown = $derived(withOneStrand(result, strand));
  const model = $derived({
    ...shown,
    fields: [],
    byCounts: shown.values.amounts,
    ignored: workspace.project.derivation?.ignored,
    cellNotes: workspace.project.cellNotes,
    hints: workspace.project.hints,
    dimmed: new Set<number>(),
    result: shown,
    shares: shown.values.amounts ? relativeShares(shown.matrix) : undefined,
  });
  const direction = $derived(directionOf(workspace.project, result).sign);
  const strandsFirst = $derived(result.strands.length <= MOST_STRANDS_FIRST);
  const detached = $derived(detachedAnnotations(workspace.project, result).map(anchorLabel));

  function onmove(axis: Axis, ids: Id[], gap: number): void {
    const downwards = gap > shown[axis].findIndex(({ id }) => id === ids[0]);
    workspace.edit(moveInResult(result, axis, ids, gapInWhole(result[axis], shown[axis], gap, downwards)));
  }

  function onboundary(stage: number, gap: number): void {
    const { id, from } = shown.stages[stage];
    const index = result.stages.findIndex((candidate) => candidate.id === id);
    workspace.edit(moveBoundary(result, index, gapInWhole(result.objects, shown.objects, gap, gap > from)));
  }
</script>

<Side label={t('items-heading', { side: 'stages' })}>
  {#if result.strands.length > 0 && strandsFirst}<StrandList {result} />{/if}
  <StageList {result} bind:renaming />
  {#if !strandsFirst}<StrandList {result} />{/if}
</Side>

<Centre>
  <Cautions {result} />
  <div class="toolbar">
    <button title={t('stages-flip-about')} onclick={() => workspace.edit(flipTime(result))}>
      <ArrowUpDown size={14} />
      {t('stages-flip')}
    </button>
    {#if result.run.edited}<button
        title={t('stages-restore-about')}
        onclick={() => workspace.edit(restoreComputed(result))}
      >
        {t('stages-restore')}
      </button>{/if}
    <div class="inline"><StrandChoice strands={result.strands} value={strand} onchange={(id) => (strand = id)} /></div>
    <GridTools {model} bind:zoom pitch={() => grid.pitch()} />
  </div>
  {#if detached.length > 0}<p class="notice small">
      {t('stages-detached', { anchors: listed(detached, 3) })}
    </p>{/if}
  <div class="matrix">
    {#if direction !== 0}<TimeAxis sign={direction} />{/if}
    <MatrixGrid
      label={t('stages-table')}
      {model}
      {zoom}
      bind:this={grid}
      {onmove}
      {onboundary}
      ondblclick={() => (renaming = selection.current.stage)}
      onmenu={() => showMenu(resultMenu(result, (stage) => (renaming = stage)))}
    />
  </div>
  <ResultDetails {result} />
</Centre>

<Inspector><Verdict {result} /></Inspector>

<style>
  .matrix {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .notice {
    border-radius: 0;
  }
  .inline :global(.field) {
    flex-direction: row;
    align-items: center;
    gap: 6px;
    max-width: 220px;
  }
  .inline :global(select) {
    min-width: 0;
  }
</style>
