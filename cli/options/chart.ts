import { InvalidArgumentError, type Command } from 'commander';
import * as z from 'zod';
import { dateScaleOf } from '../../core/dates/agreement';
import { requireResult } from '../../core/interpretation/interpret';
import { leadingTypes } from '../../core/interpretation/leading-types';
import { message } from '../../core/language/message';
import {
  CHART_KINDS,
  LABEL_STYLES,
  TEXT_COLUMNS,
  chartOptionsSchema,
  withStageYears,
  type ChartOptions,
} from '../../core/model/choices/chart-options';
import type { Project } from '../../core/model/project';
import { labelSet, type Id } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import { idOf } from './labels';
import { choice, collect, numberFor } from './parsers';
import type { PlanFlags } from './plan';

export interface ChartFlags extends PlanFlags {
  figure?: number;
  title?: string;
  caption?: string;
  sideColumn?: string[];
  stageYears?: boolean;
  leastType?: number;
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
  flip?: number[];
  plateType?: string[];
  pictureHeads?: boolean;
}

function collectAxes(text: string, earlier: number[] = []): number[] {
  if (text === 'none') return [];
  if (!/^[1-9](,[1-9])*$/.test(text))
    throw new InvalidArgumentError('Give the number of an axis, such as 1, 2 or 1,2.');
  return [...new Set([...earlier, ...text.split(',').map(Number)])].sort();
}

export function addChartOptions(command: Command): Command {
  const { shape } = chartOptionsSchema;
  const labels = ['auto', ...LABEL_STYLES];
  return command
    .optionsGroup("Chart options (a project's own are the defaults):")
    .option(
      '--figure <n>',
      "a figure of the project's list, from 1 (default: the one last worked on)",
      numberFor(z.int().min(1)),
    )
    .addOption(choice('--chart <kind>', 'the chart in .svg, .pdf and .png files', CHART_KINDS))
    .option('--title <text>', 'above the figure')
    .option('--caption <text>', 'below it')
    .addOption(
      choice('--page <size>', 'the paper of a .pdf file; a large chart is tiled', ['A4', 'A3', 'Letter']).conflicts([
        'width',
        'height',
      ]),
    )
    .option('--width <mm>', 'the width of the chart, in one piece', numberFor(shape.widthMm))
    .option('--height <mm>', 'the most height, which implies --one-page (default: 240)', numberFor(shape.heightMm))
    .option(
      '--one-page',
      'fit the chart on one --page, or within --width and --height, with no text under --least-type',
    )
    .option('--least-type <pt>', 'the least size of type (default: 5)', numberFor(shape.leastType))
    .addOption(choice('--row-labels <style>', 'how the objects are labelled; auto is the fullest that fits', labels))
    .addOption(choice('--column-labels <style>', 'the same for the attributes', labels))
    .addOption(
      choice(
        '--placed <which>',
        'the placed rows and columns that are drawn (default: passive)',
        shape.placed.unwrap().options,
      ),
    )
    .option(
      '--side-column <name>',
      `draw just these beside the cells, once for each: a field, strand, certainty, ${TEXT_COLUMNS.join(', ')}, or none`,
      collect,
    )
    .option('--stage-years', 'the estimated years under the names of the stages (default)')
    .option('--no-stage-years', 'leave them out')
    .option('--pool-stages', 'one row for each stage')
    .option(
      '--commonest <n>',
      'draw so many attributes, and pool the rarer ones as "Other"',
      numberFor(shape.commonest),
    )
    .option('--dpi <n>', 'the resolution of a .png file (default: 300)', numberFor(shape.dpi))
    .option(
      '--plate-type <label>',
      'an attribute on the plate; repeat it, in their order (default: the leading ones)',
      collect,
    )
    .option('--picture-heads', 'drawings beside the names of the attributes, in the matrix charts and the life spans')
    .option('--monochrome', 'black and white')
    .option('--flip <axis>', 'reverse an axis of the CA, in its tables too: 1, 2, 1,2 or none', collectAxes)
    .option('--show-strand <name>', 'draw the objects of one strand alone')
    .option(
      '--colour-by <what>',
      'the colours of the CA plot and the plan: stage (default), strand, order, date, or a field',
    );
}

function axesOf(project: Project, axes: number[]): number[] {
  const count = requireResult(project).run.ordination.axes.length;
  if (axes.every((axis) => axis <= count)) return axes;
  throw new Problem(count > 0 ? message('ca-no-axis', { count }) : message('plot-no-axes'));
}

function strandCalled(project: Project, name: string): Id {
  const strands = requireResult(project).strands.map(({ id, name: label }) => ({ id, label }));
  return idOf(strands, name, 'strand');
}

function plateTypeCalled(project: Project, label: string): Id {
  const id = idOf(project.attributes, label, 'attribute');
  if (leadingTypes(requireResult(project), [id]).length > 0) return id;
  throw new Problem(message('plate-type-not-in-result', { label }));
}

/** A field called "order" or "date" keeps its name. */
function colouringCalled(project: Project, name: string): ChartOptions['colourBy'] {
  if (name === 'stage' || name === 'strand') return name;
  const isField = labelSet(project.fields).has(name);
  if (name === 'date' && !isField && !dateScaleOf(project)) throw new Problem(message('command-colour-needs-dates'));
  return (name === 'order' || name === 'date') && !isField ? name : idOf(project.fields, name, 'field');
}

export function withChartFlags(project: Project, options: ChartOptions, flags: ChartFlags): ChartOptions {
  const { page, width, height, dpi, monochrome, showStrand, colourBy } = flags;
  return {
    ...(flags.stageYears === undefined ? options : withStageYears(options, flags.stageYears)),
    title: flags.title ?? options.title,
    caption: flags.caption ?? options.caption,
    leastType: flags.leastType ?? options.leastType,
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
    plateTypes: flags.plateType?.map((label) => plateTypeCalled(project, label)) ?? options.plateTypes,
    pictureHeads: flags.pictureHeads ?? options.pictureHeads,
    flip: flags.flip ? axesOf(project, flags.flip) : options.flip,
    dpi: dpi ?? options.dpi,
    monochrome: monochrome ?? options.monochrome,
    strand: showStrand === undefined ? options.strand : strandCalled(project, showStrand),
    colourBy: colourBy === undefined ? options.colourBy : colouringCalled(project, colourBy),
  };
}
