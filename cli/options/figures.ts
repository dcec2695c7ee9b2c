// Which figures of the list the chart options are for, and the export of them all.
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Command } from 'commander';
import { changeAnalysis } from '../../core/edits/analyses/analysis';
import { changeKind, chooseFigure, figureShowing, withEachFigure } from '../../core/edits/analyses/figures';
import { revised } from '../../core/edits/revision/revise';
import { message } from '../../core/language/message';
import { figuresOf } from '../../core/model/choices/analysis';
import type { ChartOptions } from '../../core/model/choices/chart-options';
import { FIGURE_FORMATS, type FigureFormat } from '../../core/model/files/formats';
import { analysisOf, type Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { printProgress, printRemarks } from '../print';
import { withChartFlags, type ChartFlags } from './chart';
import { choice } from './parsers';

export interface FigureFlags extends ChartFlags {
  figures?: string;
  figureFormat?: FigureFormat;
}

export function addFigureOptions(command: Command): Command {
  return command
    .option(
      '--figures <folder>',
      'write all figures and their captions; chart options are for all, unless one is chosen',
    )
    .addOption(choice('--figure-format <format>', 'of those files (default: pdf)', FIGURE_FORMATS));
}

export function checkFigureFolder({ figures, figureFormat }: FigureFlags): void {
  if (figures === undefined && figureFormat) throw new Problem(message('figures-format-alone'));
  if (figures !== undefined && statSync(figures, { throwIfNoEntry: false })?.isFile())
    throw new Problem(message('figures-not-a-folder', { name: basename(figures) }));
}

/** `--chart` alone takes no figure out of a list: it finds its own there, or adds it. */
function withFigureChosen(given: Project, { figure, chart }: FigureFlags): Project {
  const project = figure === undefined ? given : revised(given, chooseFigure(given, figure - 1));
  if (!chart) return project;
  const isSettled = figure !== undefined || analysisOf(project).otherFigures.length === 0;
  return revised(project, (isSettled ? changeKind : figureShowing)(project, chart));
}

export async function withFigureFlags(given: Project, flags: FigureFlags): Promise<Project> {
  const project = withFigureChosen(given, flags);
  const analysis = analysisOf(project);
  const isForAll = flags.figures !== undefined && (flags.figure ?? flags.chart) === undefined;
  if (isForAll && (flags.title ?? flags.caption) !== undefined && figuresOf(analysis).length > 1)
    throw new Problem(message('figures-words-for-one'));
  // It brings all the code that draws, which most commands do not need.
  const columns = flags.sideColumn && (await import('./side-columns'));
  const change = (figure: ChartOptions): ChartOptions => {
    const changed = withChartFlags(project, figure, flags);
    return columns ? columns.withSideColumns(project, changed, flags.sideColumn ?? []) : changed;
  };
  const changes = isForAll ? withEachFigure(analysis, change) : { chart: change(analysis.chart) };
  return revised(project, changeAnalysis(project, changes));
}

export async function writeFigures(project: Project, { figures, figureFormat = 'pdf' }: FigureFlags): Promise<void> {
  if (figures === undefined) return;
  const { exportFigures } = await import('../../projects/export/figures');
  const remarks = await exportFigures(project, figures, figureFormat, printProgress).finally(() => printProgress(''));
  printRemarks(remarks);
}
