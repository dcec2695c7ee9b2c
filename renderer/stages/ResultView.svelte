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
  import { resultModel } from '../grid/result-model';
  import Inspector from '../inspector/Inspector.svelte';
  import Cautions from '../result/Cautions.svelte';
  import { resultMenu } from '../result/menu';
  import StrandChoice from '../result/StrandChoice.svelte';
  import { selection } from '../state/selection.svelte';
  import { t, workspace } from '../state/workspace.svelte';
  import Centre from '../ui/Centre.svelte';
  import Side from '../ui/Side.svelte';
  import ReplaceDialog from './ReplaceDialog.svelte';
  import { fateOfNames, isChangedSinceRun, resultAfter } from './replacing';
  import ResultDetails from './ResultDetails.svelte';
  import RunChange from './RunChange.svelte';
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
  let replacing: 'fresh' | 'restore' | null = $state(null);
  const isOpen = $derived(!workspace.analysis.finished);
  const shown = $derived(withOneStrand(result, strand));
  const model = $derived(resultModel(result, shown));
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

  /** Named or dated stages are not touched unseen. */
  function restore(): void {
    const edit = restoreComputed(result);
    if (!fateOfNames(result, resultAfter(workspace.project, edit)).touched) workspace.edit(edit);
    else replacing = result.run.kept ? 'restore' : 'fresh';
  }
</script>

{#if replacing}<ReplaceDialog {result} by={replacing} onclose={() => (replacing = null)} />{/if}

<Side label={t('items-heading', { side: 'stages' })}>
  {#if result.strands.length > 0 && strandsFirst}<StrandList {result} />{/if}
  <StageList {result} bind:renaming onfresh={() => (replacing = 'fresh')} />
  {#if !strandsFirst}<StrandList {result} />{/if}
</Side>

<Centre>
  <Cautions {result} />
  {#if isOpen}<RunChange {result} />{/if}
  <div class="toolbar">
    {#if isOpen}
      <button title={t('stages-flip-about')} onclick={() => workspace.edit(flipTime(result))}>
        <ArrowUpDown size={14} />
        {t('stages-flip')}
      </button>
      {#if isChangedSinceRun(result)}
        <button title={t(result.run.kept ? 'own-restore-about' : 'stages-restore-about')} onclick={restore}>
          {t(result.run.kept ? 'own-restore' : 'stages-restore')}
        </button>
      {/if}
    {/if}
    <div class="inline"><StrandChoice strands={result.strands} value={strand} onchange={(id) => (strand = id)} /></div>
    <GridTools {model} bind:zoom pitch={() => grid.pitch()} />
  </div>
  {#if isOpen && detached.length > 0}<p class="notice small">
      {t('stages-detached', { anchors: listed(detached, 3) })}
    </p>{/if}
  <div class="matrix">
    {#if direction !== 0}<TimeAxis sign={direction} />{/if}
    <MatrixGrid
      label={t('stages-table')}
      {model}
      {zoom}
      bind:this={grid}
      onmove={isOpen ? onmove : undefined}
      onboundary={isOpen ? onboundary : undefined}
      ondblclick={() => (renaming = isOpen ? selection.current.stage : null)}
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
