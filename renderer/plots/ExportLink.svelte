<script lang="ts">
  import type { ChartKind } from '../../core/model/choices/chart-options';
  import { workspace } from '../state/workspace.svelte';
  import { changeChart } from './options';

  const { kind, words = 'Export this plot…' }: { kind: ChartKind; words?: string } = $props();

  function open(): void {
    changeChart({ kind });
    workspace.view = 'chart';
  }
</script>

<button onclick={open}>{words}</button>
