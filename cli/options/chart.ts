import type { Command } from 'commander';
import { dateScaleOf } from '../../core/dates/agreement';
import { requireResult } from '../../core/interpretation/interpret';
import { message } from '../../core/language/message';
import {
  CHART_KINDS,
  LABEL_STYLES,
  chartOptionsSchema,
  type ChartOptions,
} from '../../core/model/choices/chart-options';
import { analysisOf, type Project } from '../../core/model/project';
import { labelSet, type Id } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import { idOf } from './labels';
import { choice, numberFor } from './parsers';
import type { PlanFlags } from './plan';

export interface ChartFlags extends PlanFlags {
  page?: 'A4' | 'A3' | 'Letter';
  width?: number;
  height?: number;
  onePage?: boolean;
  rowLabels?: ChartOptions['objectLabels'];
  columnLabels?: ChartOptions['attributeLabels'];
  poolStages?: boolean;
  placed?: ChartOptions['placed'];
  commonest?: number;
  dpi?: number;
  monochrome?: boolean;
  showStrand?: string;
  colourBy?: string;
}

export function addChartOptions(command: Command): Command {
  const { shape } = chartOptionsSchema;
  const labels = ['auto', ...LABEL_STYLES];
  return command
    .optionsGroup("Chart options (a project's own are the defaults):")
    .addOption(choice('--chart <kind>', 'the chart in .svg, .pdf and .png files', CHART_KINDS))
    .addOption(
      choice('--page <size>', 'the paper of a .pdf file; a large chart is tiled', ['A4', 'A3', 'Letter']).conflicts([
        'width',
        'height',
      ]),
    )
    .option('--width <mm>', 'the width of the chart, in one piece', numberFor(shape.widthMm))
    .option('--height <mm>', 'the most height, which implies --one-page (default: 240)', numberFor(shape.heightMm))
    .option('--one-page', 'fit the chart on one --page, or within --width and --height, with no text under 5 pt')
    .addOption(choice('--row-labels <style>', 'how the objects are labelled; auto is the fullest that fits', labels))
    .addOption(choice('--column-labels <style>', 'the same for the attributes', labels))
    .addOption(
      choice(
        '--placed <which>',
        'the placed rows and columns that are drawn (default: passive)',
        shape.placed.unwrap().options,
      ),
    )
    .option('--pool-stages', 'one row for each stage')
    .option(
      '--commonest <n>',
      'draw so many attributes, and pool the rarer ones as "Other"',
      numberFor(shape.commonest),
    )
    .option('--dpi <n>', 'the resolution of a .png file (default: 300)', numberFor(shape.dpi))
    .option('--monochrome', 'black and white')
    .option('--show-strand <name>', 'draw the objects of one strand alone')
    .option(
      '--colour-by <what>',
      'the colours of the CA plot and the plan: stage (default), strand, order, date, or a field',
    );
}

function strandCalled(project: Project, name: string): Id {
  const strands = requireResult(project).strands.map(({ id, name: label }) => ({ id, label }));
  return idOf(strands, name, 'strand');
}

/** A field called "order" or "date" keeps its name. */
function colouringCalled(project: Project, name: string): ChartOptions['colourBy'] {
  if (name === 'stage' || name === 'strand') return name;
  const isField = labelSet(project.fields).has(name);
  if (name === 'date' && !isField && !dateScaleOf(project)) throw new Problem(message('command-colour-needs-dates'));
  return (name === 'order' || name === 'date') && !isField ? name : idOf(project.fields, name, 'field');
}

export function withChartFlags(project: Project, flags: ChartFlags): ChartOptions {
  const { chart, page, width, height, dpi, monochrome, showStrand, colourBy } = flags;
  const options = analysisOf(project).chart;
  return {
    ...options,
    kind: chart ?? options.kind,
    page: width || height ? 'width' : (page ?? options.page),
    widthMm: width ?? options.widthMm,
    heightMm: height ?? options.heightMm,
    onePage: flags.onePage ?? (height !== undefined || options.onePage),
    objectLabels: flags.rowLabels ?? options.objectLabels,
    attributeLabels: flags.columnLabels ?? options.attributeLabels,
    poolStages: flags.poolStages ?? options.poolStages,
    placed: flags.placed ?? options.placed,
    commonest: flags.commonest ?? options.commonest,
    planAttribute:
      flags.showAttribute === undefined
        ? options.planAttribute
        : idOf(project.attributes, flags.showAttribute, 'attribute'),
    planByStage: flags.byStage ?? options.planByStage,
    planNorth: flags.northArrow ?? options.planNorth,
    planLabels: flags.pointLabels ?? options.planLabels,
    dpi: dpi ?? options.dpi,
    monochrome: monochrome ?? options.monochrome,
    strand: showStrand === undefined ? options.strand : strandCalled(project, showStrand),
    colourBy: colourBy === undefined ? options.colourBy : colouringCalled(project, colourBy),
  };
}
