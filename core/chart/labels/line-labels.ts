// The labels of the objects or the attributes along one edge of a chart, in the style that the options ask for.
import { largest, orderBy } from '../../math/arrays';
import { quantile } from '../../math/statistics';
import { LABEL_KEYS, type LabelStyle } from '../../model/choices/chart-options';
import type { Axis } from '../../model/records/table';
import { remembered } from '../../remembered';
import { lineTotals } from '../../sparse/matrix';
import { formatCount, quoted } from '../../wording';
import { layer, say, together, type ChartInput, type Drawing } from '../drawing';
import { wordsEntry, type LegendEntry } from '../shapes/marks';
import { LABEL_SIZE, LINE, text, type Shape } from '../shapes/scene';
import { hasRoom, numberingStep, type Edge } from './label-edge';
import {
  cutToWidth,
  describePrefix,
  sharedPrefix,
  shortened,
  withoutOverlong,
  withoutPrefix,
  type Prefix,
} from './label-texts';
import { spread } from './spread';

const GAP = 4;
/** About twenty letters. */
export const SHORT = 72;
/** Two tiers of longer names would take more room than a key. */
const WIDEST_IN_TIERS = 1.2 * SHORT;
/** The few labels that are left at the last step can be longer. */
const CHARACTERISTIC_WIDTH = 120;
const MOST_A_STAGE = 8;
const MOST_GIVEN_IN_FULL = 5;
/** Closer lines cannot be counted off, so a key would be of no use. */
const LEAST_KEYED = 2;
const HEADINGS: Record<Axis, string> = { objects: 'Objects', attributes: 'Attributes' };

export function labelStyle({ options }: ChartInput, axis: Axis): LabelStyle {
  const chosen = options[LABEL_KEYS[axis]];
  return chosen === 'auto' ? 'full' : chosen;
}

/** Whether each line has its name beside it. */
export function isNamed(input: ChartInput, axis: Axis): boolean {
  return !['numbers', 'stages'].includes(labelStyle(input, axis));
}

interface Names {
  texts: string[];
  prefix: Prefix | null;
  /** How many are shortened. */
  cut: number;
  /** The lines whose names alone were too long. */
  overlong: number[];
}

/** Fitting a page tries each form many times. */
const namesIn = remembered(
  (input: ChartInput, axis: Axis, style: LabelStyle, keepsLong: boolean): Names => {
    const labels = input.result[axis].map(({ label }) => label);
    const prefix = style === 'full' ? null : sharedPrefix(labels);
    const plain = labels.map((label) => withoutPrefix(label, prefix));
    if (keepsLong) return { texts: plain, prefix, cut: 0, overlong: [] };
    const texts = style === 'short' ? shortened(plain, SHORT, input.type) : withoutOverlong(plain, input.type);
    const cut = [...texts.keys()].filter((line) => texts[line] !== plain[line]);
    return { texts, prefix, cut: cut.length, overlong: style === 'short' ? [] : cut };
  },
  { sourcesOf: ({ result }, axis, style, keepsLong) => [result[axis], style, keepsLong] },
);

export function namesOf(input: ChartInput, axis: Axis, style = labelStyle(input, axis)): Names {
  const isAskedFor = style === 'full' && input.options[LABEL_KEYS[axis]] === 'full';
  // A key wraps its names.
  return namesIn(input, axis, style, isAskedFor || style === 'numbers');
}

/** The legend has room to give a few shortened names in full. */
function inFull({ result }: ChartInput, axis: Axis, { texts, overlong }: Names, shown: number[]): LegendEntry[] {
  const lines = overlong.length > MOST_GIVEN_IN_FULL ? [] : overlong.filter((line) => shown.includes(line));
  return lines.map((line) => wordsEntry(`${quoted(texts[line])} is short for ${quoted(result[axis][line].label)}.`));
}

/** Tells the reader of the figure, and the user, how the names differ from those in the table. */
export function explainNames(
  input: ChartInput,
  axis: Axis,
  { prefix, cut }: Pick<Names, 'prefix' | 'cut'>,
): Partial<Drawing> {
  // Nobody needs to be told that the names of graves begin with "Grave".
  const isObvious = prefix?.isOn === 'all' && prefix.text.trim().toLowerCase() === input.project.nouns[axis].one;
  return {
    legend: prefix && !isObvious ? [wordsEntry(`${say(input, HEADINGS[axis])}: ${describePrefix(prefix)}.`)] : [],
    economies: [
      ...(prefix ? [`${quoted(prefix.text.trim())} is dropped from the names of the ${axis}.`] : []),
      ...(cut > 0 ? [`Of the names of the ${axis}, ${formatCount(cut)} ${cut === 1 ? 'is' : 'are'} shortened.`] : []),
    ],
  };
}

/** From a line to just short of its label, which stands `out` from the edge. */
function straightLeader(edge: Edge, line: number, out: number): Shape {
  return edge.leader([
    [edge.at(line), 0],
    [edge.at(line), out - 1],
  ]);
}

/** Where the lines are too close for one row of short names, every other name steps back. */
function named(input: ChartInput, axis: Axis, edge: Edge): [Shape[], Partial<Drawing>] {
  const names = namesOf(input, axis);
  const { texts } = names;
  const explained = together(explainNames(input, axis, names), { legend: inFull(input, axis, names, edge.lines) });
  if (hasRoom(edge, 1)) return [edge.lines.map((line) => edge.label(edge.at(line), GAP, texts[line])), explained];
  const widths = texts.map((name) => input.type.labelWidth(name));
  if (!hasRoom(edge, 2) || largest(widths) > WIDEST_IN_TIERS) return [[], { isCramped: true }];
  const inner = quantile(widths, 0.9);
  const shapes = edge.lines.flatMap((line) => {
    const out = line % 2 ? 2 * GAP + Math.max(inner, widths[line - 1], widths[line + 1] ?? 0) : GAP;
    return [straightLeader(edge, line, out), edge.label(edge.at(line), out, texts[line])];
  });
  return [shapes, together(explained, { economies: [`The names of the ${axis} alternate between two tiers.`] })];
}

function numberScale(edge: Edge): Shape[] {
  const step = numberingStep(edge);
  return edge.lines
    .filter((line) => line === 0 || (line + 1) % step === 0)
    .flatMap((line) => [
      ...(step > 1 ? [straightLeader(edge, line, GAP)] : []),
      edge.label(edge.at(line), GAP, String(line + 1)),
    ]);
}

export function keyEntry({ type }: ChartInput, number: string, label: string): LegendEntry {
  return {
    label,
    width: type.width(number, LABEL_SIZE, true) - 1,
    draw: (x, y) => [text(x, y, number, { bold: true })],
  };
}

function numbered(input: ChartInput, axis: Axis, edge: Edge): [Shape[], Partial<Drawing>] {
  if (edge.length < LEAST_KEYED * edge.lines.length) return [[], { isCramped: true }];
  const names = namesOf(input, axis);
  const entries = edge.lines.map((line) => keyEntry(input, String(line + 1), names.texts[line]));
  return [
    numberScale(edge),
    {
      legend: explainNames(input, axis, names).legend,
      keys: [[keyEntry(input, say(input, HEADINGS[axis]), ''), ...entries]],
      economies: [`The ${axis} are numbered, with a key.`],
    },
  ];
}

function byPlace(input: ChartInput, edge: Edge): [Shape[], Partial<Drawing>] {
  return [
    numberScale(edge),
    {
      legend: [wordsEntry(say(input, 'Objects are numbered by their place in the order.'))],
      economies: ['The objects are not named. The Excel export lists them by their place in the order.'],
    },
  ];
}

/** Each stage's best attribute, then each one's second, and so on. Without any, the commonest. */
function worthNaming({ result }: ChartInput): { columns: number[]; are: string } {
  const columns = Array.from({ length: MOST_A_STAGE }, (_, rank) =>
    result.stages.flatMap(({ characteristic }) => characteristic[rank]?.column ?? []),
  ).flat();
  if (columns.length > 0) return { columns: [...new Set(columns)], are: 'most characteristic' };
  const rising = orderBy(lineTotals(result.matrix.columns));
  return { columns: [...rising.slice(-3 * MOST_A_STAGE)].reverse(), are: 'commonest' };
}

function characteristicOnly(input: ChartInput, edge: Edge): [Shape[], Partial<Drawing>] {
  const [{ columns, are }, shown] = [worthNaming(input), new Set(edge.lines)];
  const lines = columns
    .filter((column) => shown.has(column))
    .slice(0, Math.max(1, edge.length / (1.25 * LINE)))
    .sort((a, b) => a - b);
  const { attributes } = input.result;
  const areLong = input.type.widest(lines.map((line) => attributes[line].label)) > CHARACTERISTIC_WIDTH;
  const { texts, prefix } = namesOf(input, 'attributes', areLong ? 'no-prefix' : 'full');
  const places = spread(
    lines.map((line) => ({ at: edge.at(line), size: LINE })),
    edge.length,
  );
  const shapes = lines.flatMap((line, index) => [
    edge.leader([
      [edge.at(line), 0],
      [edge.at(line), 3],
      [places[index], 17],
      [places[index], 19],
    ]),
    edge.label(places[index], 20.5, cutToWidth(texts[line], CHARACTERISTIC_WIDTH, input.type.labelWidth)),
  ]);
  const sentence = `Only the ${are} attributes are named.`;
  const { legend = [] } = explainNames(input, 'attributes', { prefix, cut: 0 });
  return [shapes, { legend: [wordsEntry(say(input, sentence)), ...legend], economies: [sentence] }];
}

function inStyle(input: ChartInput, axis: Axis, edge: Edge): [Shape[], Partial<Drawing>] {
  switch (labelStyle(input, axis)) {
    case 'numbers':
      return numbered(input, axis, edge);
    case 'stages':
      return axis === 'objects' ? byPlace(input, edge) : characteristicOnly(input, edge);
    default:
      return named(input, axis, edge);
  }
}

export function lineLabels(input: ChartInput, axis: Axis, edge: Edge): Drawing {
  const [shapes, more] = inStyle(input, axis, edge);
  return together(layer(axis === 'objects' ? 'object-labels' : 'attribute-labels', shapes), more);
}
