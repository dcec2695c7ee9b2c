import { set } from '../../core/edits/edit';
import type { ChartOptions } from '../../core/model/chart-options';
import { workspace } from '../state/workspace.svelte';

export function changeChart(changes: Partial<ChartOptions>): void {
  workspace.edit({ label: 'Change the chart', commands: [set({ chart: { ...workspace.project.chart, ...changes } })] });
}
