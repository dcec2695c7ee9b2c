<script lang="ts">
  import { figureShowing } from '../../core/edits/analyses/figures';
  import type { ChartKind, ChartOptions } from '../../core/model/choices/chart-options';
  import { t, workspace } from '../state/workspace.svelte';
  import { shownOptions } from './options';

  const { kind, words }: { kind: ChartKind; words?: string } = $props();

  /** What the controls beside a plot can change. */
  const SEEN: Partial<Record<ChartKind, (keyof ChartOptions)[]>> = {
    ca: ['axes', 'flip', 'points', 'colourBy'],
    plan: ['colourBy', 'planAttribute', 'planByStage', 'planLabels'],
  };

  function open(): void {
    const seen = Object.fromEntries((SEEN[kind] ?? []).map((key) => [key, shownOptions()[key]]));
    if (workspace.edit((project) => figureShowing(project, kind, seen))) workspace.view = 'chart';
  }
</script>

<button onclick={open}>{words ?? t('plot-export')}</button>
