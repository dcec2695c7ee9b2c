<script lang="ts">
  import type { ChartKind } from '../../core/model/choices/chart-options';
  import { t, workspace } from '../state/workspace.svelte';
  import { changeChart } from './options';

  const { kind, words }: { kind: ChartKind; words?: string } = $props();

  function open(): void {
    changeChart({ kind });
    workspace.view = 'chart';
  }
</script>

<button onclick={open}>{words ?? t('plot-export')}</button>
