// Makes a chart fit one page with legible text: the fullest labels that have room, and then the largest type.
import {
  LABEL_STYLES,
  YEAR_COLUMNS,
  hiddenColumns,
  type ChartKind,
  type ChartOptions,
  type LabelStyle,
} from '../../model/choices/chart-options';
import { AXES, type Axis } from '../../model/records/table';
import type { ChartInput } from '../drawing';
import { namesOf } from '../labels/line-labels';
import { BODIES } from '../matrix/matrix-chart';
import { LABEL_SIZE, type Size } from '../shapes/scene';
import { fitInto, type Fit } from './fitting';
import { framesOf, leastScale } from './sizes';

type Styles = Pick<ChartOptions, 'objectLabels' | 'attributeLabels'>;

/** Labels of 7 and 6 pt. */
const LARGER_SCALES = [1, 6 / LABEL_SIZE];
/** Shares of the smallest scale that is allowed. */
const LAST_RESORTS = [1, 0.8, 0.6, 0.4];
/** Larger type may take this much of the cells' room. */
const WORTH_LARGER_TYPE = 0.15;
/** A page on its side must be turned to be read, so its room counts for less. */
const WORTH_SIDEWAYS = 0.7;
/** The finds are the figure: labels and keys may not take more than this of a frame that is too small for both. */
const LEAST_SHARE = 0.3;
/** With more of the names shortened than this, a key serves the reader better. */
const MOST_SHORTENED = 1 / 3;
const LABELLED: Partial<Record<ChartKind, Axis[]>> = {
  kernel: ['attributes'],
  spans: ['attributes'],
  timeline: ['objects'],
  concordance: ['objects'],
};

/** The lines whose labels can take another style. */
export function labelledAxes({ kind, poolStages }: ChartOptions): Axis[] {
  if (kind in BODIES) return poolStages ? ['attributes'] : [...AXES];
  return LABELLED[kind] ?? [];
}

export interface PageFit extends Fit {
  frame: Size;
  scale: number;
}

function fitAt(input: ChartInput, frame: Size, scale: number): PageFit | null {
  const room = { width: frame.width / scale, height: frame.height / scale };
  const fit = fitInto({ ...input, paperWidth: room.width }, room);
  return fit && { ...fit, frame, scale };
}

/** On the paper. */
function cellArea({ trial: { area, bounds }, scale }: PageFit): number {
  const { width, height } = area ?? bounds;
  return width * height * scale ** 2;
}

function merit(fit: PageFit): number {
  return cellArea(fit) * (fit.frame.width > fit.frame.height ? WORTH_SIDEWAYS : 1);
}

function losses({ trial }: PageFit): number {
  return trial.economies?.length ?? 0;
}

/** Whether the cells were squeezed to little, to make room for the labels. */
function isStarved(fit: PageFit): boolean {
  const { trial, input, frame, scale } = fit;
  return (['width', 'height'] as const).some((side) => {
    const [used, offered] = [trial.grid?.[side], input.area?.[side] ?? Infinity];
    return used !== undefined && used > offered - 1 && used * scale < LEAST_SHARE * frame[side];
  });
}

/** The pairs of styles to try, in groups that give up equally much. What the user chose comes first. */
function ladder(input: ChartInput): Styles[][] {
  const { options } = input;
  const axes = labelledAxes(options);
  const steps = (axis: Axis, chosen: LabelStyle | 'auto'): [LabelStyle | 'auto', number][] => {
    if (!axes.includes(axis)) return [[chosen, 0]];
    if (chosen === 'auto') {
      const mangles = namesOf(input, axis, 'short').cut > MOST_SHORTENED * input.result[axis].length;
      // Only the user's own choice of full names keeps one that is far too long.
      const styles = LABEL_STYLES.map((style) => (style === 'full' ? 'auto' : style));
      return styles.flatMap((style, step) => (style === 'short' && mangles ? [] : [[style, step]]));
    }
    const barer = LABEL_STYLES.slice(LABEL_STYLES.indexOf(chosen));
    return barer.map((style, step) => [style, step * LABEL_STYLES.length]);
  };
  const groups: Styles[][] = [];
  for (const [objectLabels, down] of steps('objects', options.objectLabels))
    for (const [attributeLabels, across] of steps('attributes', options.attributeLabels))
      (groups[down + across] ??= []).push({ objectLabels, attributeLabels });
  return groups.filter(Boolean);
}

function withLargestType(least: PageFit): PageFit {
  for (const scale of LARGER_SCALES.filter((larger) => larger > least.scale)) {
    const fit = fitAt(least.input, least.frame, scale);
    if (fit && losses(fit) <= losses(least) && cellArea(fit) >= (1 - WORTH_LARGER_TYPE) * cellArea(least)) return fit;
  }
  return least;
}

function withFullestLabels(input: ChartInput, scale: number): PageFit | null {
  const groups = ladder(input);
  for (const group of groups) {
    const inputs = group.map((styles) => ({ ...input, options: { ...input.options, ...styles } }));
    const fits = framesOf(input.options)
      .flatMap((frame) => inputs.flatMap((labelled) => fitAt(labelled, frame, scale) ?? []))
      .filter((fit) => group === groups.at(-1) || !isStarved(fit));
    const [best] = fits.sort((a, b) => losses(a) - losses(b) || merit(b) - merit(a));
    if (best) return best;
  }
  return null;
}

/** If not even the barest labels fit, the years and the certainty go, and at last the text is too small. `null` if that is no help. */
export function fitOnePage(input: ChartInput): PageFit | null {
  const { options } = input;
  const whole = withFullestLabels(input, leastScale(options));
  if (whole) return withLargestType(whole);
  const hidden = [...hiddenColumns(options), ...YEAR_COLUMNS];
  const bare = { ...input, options: { ...options, certainty: false, years: false, hiddenColumns: hidden } };
  for (const shrinking of LAST_RESORTS) {
    const fit = withFullestLabels(bare, shrinking * leastScale(options));
    if (fit) return fit;
  }
  return null;
}
