import { changeAnalysis } from '../../core/edits/analysis';
import type { ChartOptions } from '../../core/model/chart-options';
import { workspace } from '../state/workspace.svelte';

export function changeChart(changes: Partial<ChartOptions>): void {
  workspace.edit((project) =>
    changeAnalysis(project, { chart: { ...workspace.analysis.chart, ...changes } }, 'Change the chart'),
  );
}
