<script lang="ts">
  import type { ChartKind } from '../../core/model/chart-options';
  import { changeChart } from '../chart/options';
  import { workspace } from '../state/workspace.svelte';

  const { kind }: { kind: ChartKind } = $props();

  function open(): void {
    changeChart({ kind });
    workspace.view = 'chart';
  }
</script>

<button onclick={open}>Export this plot…</button>
