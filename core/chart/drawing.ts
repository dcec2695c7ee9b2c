// What every chart is given, and what it gives back.
import { directionOf } from '../interpretation/evidence/direction';
import type { Interpretation } from '../interpretation/interpret';
import type { Apart } from '../interpretation/narrowing/with-placed';
import type { Phrase } from '../language/message';
import type { Words } from '../language/words';
import { groupBy } from '../math/arrays';
import type { ChartOptions } from '../model/choices/chart-options';
import type { Project } from '../model/project';
import type { Id } from '../model/records/table';
import type { Grid } from './shapes/grid';
import type { LegendEntry } from './shapes/marks';
import { LABEL_SIZE, type Layer, type Shape, type Size } from './shapes/scene';
import type { Typesetter } from './shapes/typesetter';

export interface ChartInput {
  project: Project;
  result: Interpretation & { apart?: Apart };
  /** What the lines that `result` sets apart are placed against. */
  whole?: Interpretation;
  options: ChartOptions;
  type: Typesetter;
  words: Words;
  /** The most room for the cells, or for the frame of a plot. Without it, a chart takes what it needs. */
  area?: Size;
  /** A plot in a panel takes all of its area. On paper it leaves what it does not need. */
  fillsArea?: boolean;
  /** Set where a chart is made to fit paper: its legend wraps at this width, and no text is smaller than a label. */
  paperWidth?: number;
  /** The layout is only measured, so the cells stay empty. */
  isTrial?: boolean;
  /** What `result` has pooled: whether its rows are stages, and the attributes in its last column. */
  pooled?: { stages: boolean; rare: string[] };
}

/** A point that a click can select. */
export interface PlotPoint {
  object: Id | null;
  attribute: Id | null;
  label: string;
  x: number;
  y: number;
}

/** A chart, or a part of one, before its title, legend and caption are set around it. */
export interface Drawing {
  layers: Layer[];
  legend: LegendEntry[];
  /** Lists of what numbers stand for, each under the legend. */
  keys?: LegendEntry[][];
  /** Tells the user what was changed or left out for the sake of room. */
  economies?: Phrase[];
  /** Its labels would overlap, so it needs more room or fewer labels. */
  isCramped?: boolean;
  /** How much of the input's `area` it took. */
  area?: Size;
  grid?: Grid;
  points?: PlotPoint[];
}

/** One over the other. Layers of the same name become one. */
export function together(...parts: Partial<Drawing>[]): Drawing {
  const byName = groupBy(
    parts.flatMap(({ layers }) => layers ?? []),
    ({ name }) => name,
  );
  return {
    layers: [...byName].map(([name, alike]) => ({ name, shapes: alike.flatMap(({ shapes }) => shapes) })),
    legend: parts.flatMap(({ legend }) => legend ?? []),
    keys: parts.flatMap(({ keys }) => keys ?? []),
    economies: parts.flatMap(({ economies }) => economies ?? []),
    isCramped: parts.some(({ isCramped }) => isCramped),
  };
}

export function layer(name: string, shapes: Shape[]): Drawing {
  return { layers: [{ name, shapes }], legend: [] };
}

/** For figures in cells, and the labels of points. */
export function smallSize({ paperWidth }: ChartInput): number {
  return paperWidth ? LABEL_SIZE : 6;
}

export function showsTimeMarks({
  project,
  result,
  whole = result,
  options,
}: Pick<ChartInput, 'project' | 'result' | 'whole' | 'options'>): boolean {
  return options.timeMarks ?? directionOf(project, whole).sign > 0;
}
