import type { Command } from 'commander';
import { requireResult } from '../core/interpretation/interpret';
import { CHART_KINDS, chartOptionsSchema, type ChartKind, type ChartOptions } from '../core/model/chart-options';
import { analysisOf, type Project } from '../core/model/project';
import type { Id } from '../core/model/table';
import { choice, numberFor } from './analysis-options';
import { idOf } from './labels';

export interface ChartFlags {
  chart?: ChartKind;
  page?: 'A4' | 'A3' | 'Letter';
  width?: number;
  dpi?: number;
  monochrome?: boolean;
  showStrand?: string;
  colourBy?: string;
}

export function addChartOptions(command: Command): Command {
  const { shape } = chartOptionsSchema;
  return command
    .optionsGroup("Chart options (a project's own are the defaults):")
    .addOption(choice('--chart <kind>', 'the chart in .svg, .pdf and .png files', CHART_KINDS))
    .addOption(
      choice('--page <size>', 'the paper of a .pdf file; a large chart is tiled', ['A4', 'A3', 'Letter']).conflicts(
        'width',
      ),
    )
    .option('--width <mm>', 'the width of the chart, in one piece', numberFor(shape.widthMm))
    .option('--dpi <n>', 'the resolution of a .png file (default: 300)', numberFor(shape.dpi))
    .option('--monochrome', 'black and white')
    .option('--show-strand <name>', 'draw the objects of one strand alone')
    .option('--colour-by <what>', 'the colours of the CA plot: stage (default), strand, or a field');
}

function strandCalled(project: Project, name: string): Id {
  const strands = requireResult(project).strands.map(({ id, name: label }) => ({ id, label }));
  return idOf(strands, name, 'strand');
}

function colouringCalled({ fields }: Project, name: string): ChartOptions['colourBy'] {
  return name === 'stage' || name === 'strand' ? name : idOf(fields, name, 'field');
}

export function withChartFlags(
  project: Project,
  { chart, page, width, dpi, monochrome, showStrand, colourBy }: ChartFlags,
): ChartOptions {
  const options = analysisOf(project).chart;
  return {
    ...options,
    kind: chart ?? options.kind,
    page: width ? 'width' : (page ?? options.page),
    widthMm: width ?? options.widthMm,
    dpi: dpi ?? options.dpi,
    monochrome: monochrome ?? options.monochrome,
    strand: showStrand === undefined ? options.strand : strandCalled(project, showStrand),
    colourBy: colourBy === undefined ? options.colourBy : colouringCalled(project, colourBy),
  };
}
