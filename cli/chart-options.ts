import type { Command } from 'commander';
import { CHART_KINDS, chartOptionsSchema, type ChartKind, type ChartOptions } from '../core/model/chart-options';
import { choice, numberFor } from './analysis-options';

export interface ChartFlags {
  chart?: ChartKind;
  page?: 'A4' | 'A3' | 'Letter';
  width?: number;
  dpi?: number;
  monochrome?: boolean;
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
    .option('--monochrome', 'black and white');
}

export function withChartFlags(
  options: ChartOptions,
  { chart, page, width, dpi, monochrome }: ChartFlags,
): ChartOptions {
  return {
    ...options,
    kind: chart ?? options.kind,
    page: width ? 'width' : (page ?? options.page),
    widthMm: width ?? options.widthMm,
    dpi: dpi ?? options.dpi,
    monochrome: monochrome ?? options.monochrome,
  };
}
