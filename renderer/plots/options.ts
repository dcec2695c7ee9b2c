// The same controls serve a figure and a plot in a panel. What is tried on a plot stays in the window, and alters no figure.
import { SvelteMap } from 'svelte/reactivity';
import type { ChartInput } from '../../core/chart/drawing';
import { changeFigure } from '../../core/edits/analyses/figures';
import { chartOptionsSchema, type ChartOptions } from '../../core/model/choices/chart-options';
import { defaultsOf } from '../../core/model/choices/defaults';
import { workspace } from '../state/workspace.svelte';

const PLAIN = defaultsOf(chartOptionsSchema);
/** By project and analysis. */
const tried = new SvelteMap<string, Partial<ChartOptions>>();

function key(): string {
  return `${workspace.serial} ${workspace.analysis.id}`;
}

function plotOptions(): ChartOptions {
  const options = { ...PLAIN, placed: workspace.analysis.chart.placed, ...tried.get(key()) };
  const { colourBy } = options;
  const isGone = typeof colourBy === 'number' && !workspace.project.fields.some(({ id }) => id === colourBy);
  return isGone ? { ...options, colourBy: PLAIN.colourBy } : options;
}

export function plotInput(): ChartInput | null {
  return workspace.chartInput && { ...workspace.chartInput, options: plotOptions() };
}

/** Those that `changeChart` changes. */
export function shownOptions(): ChartOptions {
  return workspace.view === 'chart' ? workspace.analysis.chart : plotOptions();
}

export function changeChart(changes: Partial<ChartOptions>): void {
  if (workspace.view === 'chart') workspace.edit((project) => changeFigure(project, changes));
  else tried.set(key(), { ...tried.get(key()), ...changes });
}
