<script lang="ts">
  import type { ChartOptions } from '../../core/model/choices/chart-options';
  import { changeChart } from '../plots/options';
  import { workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';

  type Switch = { [Key in keyof ChartOptions]: ChartOptions[Key] extends boolean ? Key : never }[keyof ChartOptions];

  const { key, label, title }: { key: Switch; label: string; title?: string } = $props();
</script>

<Check {label} {title} checked={workspace.analysis.chart[key]} onchange={(value) => changeChart({ [key]: value })} />
