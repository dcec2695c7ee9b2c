import { changeAnalysis } from '../../core/edits/analyses/analysis';
import { message } from '../../core/language/message';
import type { ChartOptions } from '../../core/model/choices/chart-options';
import { workspace } from '../state/workspace.svelte';

export function changeChart(changes: Partial<ChartOptions>): void {
  workspace.edit((project) =>
    changeAnalysis(project, { chart: { ...workspace.analysis.chart, ...changes } }, message('chart-edit')),
  );
}
