import { changeAnalysis } from '../../core/edits/analyses/analysis';
import type { ChartOptions } from '../../core/model/choices/chart-options';
import { workspace } from '../state/workspace.svelte';

export function changeChart(changes: Partial<ChartOptions>): void {
  workspace.edit((project) =>
    changeAnalysis(project, { chart: { ...workspace.analysis.chart, ...changes } }, 'Change the chart'),
  );
}
