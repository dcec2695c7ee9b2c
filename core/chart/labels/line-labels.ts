// The labels of the objects or the attributes along one edge of a chart, in the style that the options ask for.
import { ownCount } from '../../interpretation/narrowing/with-placed';
import { message, type Message } from '../../language/message';
import { largest, orderBy } from '../../math/arrays';
import { quantile } from '../../math/statistics';
import { LABEL_KEYS, type LabelStyle } from '../../model/choices/chart-options';
import type { Axis } from '../../model/records/table';
import { remembered } from '../../remembered';
import { lineTotals } from '../../sparse/matrix';
import { layer, together, type ChartInput, type Drawing } from '../drawing';
import { wordsEntry, type LegendEntry } from '../shapes/marks';
import { LABEL_SIZE, LINE, text, type Shape } from '../shapes/scene';
import { hasRoom, numberingStep, type Edge } from './label-edge';
import { cutToWidth, sharedPrefix, shortened, withoutOverlong, withoutPrefix, type Prefix } from './label-texts';
import { hasPictureHeads, pictureHeads, type LabelEnd } from './picture-heads';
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
function inFull({ result, words }: ChartInput, axis: Axis, { texts, overlong }: Names, shown: number[]): LegendEntry[] {
  const lines = overlong.length > MOST_GIVEN_IN_FULL ? [] : overlong.filter((line) => shown.includes(line));
  return lines.map((line) =>
    wordsEntry(words.t('chart-short-for', { short: texts[line], full: result[axis][line].label })),
  );
}

/** Tells the reader of the figure, and the user, how the names differ from those in the table. */
export function explainNames(
  { words: { t } }: ChartInput,
  side: Axis,
  { prefix, cut }: Pick<Names, 'prefix' | 'cut'>,
): Partial<Drawing> {
  const start = prefix?.text.trim() ?? '';
  // Nobody needs to be told that the names of graves begin with "Grave".
  const isObvious = prefix?.isOn === 'all' && start.toLowerCase() === t('item', { side }).toLowerCase();
  return {
    legend: prefix && !isObvious ? [wordsEntry(t(`chart-prefix-on-${prefix.isOn}`, { side, start }))] : [],
    economies: [
      ...(prefix ? [message('chart-prefix-dropped', { side, start })] : []),
      ...(cut > 0 ? [message('chart-names-shortened', { side, count: cut })] : []),
    ],
  };
}

/** `ends` is missing where the labels leave no way for leaders to pass. */
type Labels = [shapes: Shape[], more: Partial<Drawing>, ends?: LabelEnd[]];

/** From a line to just short of its label, which stands `out` from the edge. */
function straightLeader(edge: Edge, line: number, out: number): Shape {
  return edge.leader([
    [edge.at(line), 0],
    [edge.at(line), out - 1],
  ]);
}

/** Where the lines are too close for one row of short names, every other name steps back. */
function named(input: ChartInput, axis: Axis, edge: Edge): Labels {
  const names = namesOf(input, axis);
  const { texts } = names;
  const explained = together(explainNames(input, axis, names), { legend: inFull(input, axis, names, edge.lines) });
  const widths = texts.map((name) => input.type.labelWidth(name));
  if (hasRoom(edge, 1)) {
    const ends = edge.lines.map((line) => ({ line, along: edge.at(line), out: GAP + widths[line] }));
    return [ends.map(({ line, along }) => edge.label(along, GAP, texts[line])), explained, ends];
  }
  if (!hasRoom(edge, 2) || largest(widths) > WIDEST_IN_TIERS) return [[], { isCramped: true }];
  const inner = quantile(widths, 0.9);
  const shapes = edge.lines.flatMap((line) => {
    const out = line % 2 ? 2 * GAP + Math.max(inner, widths[line - 1], widths[line + 1] ?? 0) : GAP;
    return [straightLeader(edge, line, out), edge.label(edge.at(line), out, texts[line])];
  });
  return [shapes, together(explained, { economies: [message('chart-names-in-tiers', { side: axis })] })];
}

function hasNumber(line: number, step: number): boolean {
  return line === 0 || (line + 1) % step === 0;
}

function numberScale(edge: Edge): Shape[] {
  const step = numberingStep(edge);
  return edge.lines
    .filter((line) => hasNumber(line, step))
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

function numbered(input: ChartInput, axis: Axis, edge: Edge): Labels {
  if (edge.length < LEAST_KEYED * edge.lines.length) return [[], { isCramped: true }];
  const names = namesOf(input, axis);
  const entries = edge.lines.map((line) => keyEntry(input, String(line + 1), names.texts[line]));
  const step = numberingStep(edge);
  const ends = edge.lines.map((line) => ({
    line,
    along: edge.at(line),
    out: hasNumber(line, step) ? GAP + input.type.labelWidth(String(line + 1)) : 0,
  }));
  return [
    numberScale(edge),
    {
      legend: explainNames(input, axis, names).legend,
      keys: [[keyEntry(input, input.words.t('items-heading', { side: axis }), ''), ...entries]],
      economies: [message('chart-numbered-with-key', { side: axis })],
    },
    hasRoom(edge, 2) ? ends : undefined,
  ];
}

function byPlace(input: ChartInput, edge: Edge): Labels {
  const ranked = ownCount(input.result, 'objects');
  return [
    numberScale({ ...edge, lines: edge.lines.filter((line) => line < ranked) }),
    {
      legend: [wordsEntry(input.words.t('chart-numbered-by-place'))],
      economies: [message('chart-objects-unnamed')],
    },
  ];
}

/** Each stage's best attribute, then each one's second, and so on. Without any, the commonest. */
function worthNaming({ result }: ChartInput): { columns: number[]; sentence: Message } {
  const columns = Array.from({ length: MOST_A_STAGE }, (_, rank) =>
    result.stages.flatMap(({ characteristic }) => characteristic[rank]?.column ?? []),
  ).flat();
  if (columns.length > 0) return { columns: [...new Set(columns)], sentence: message('chart-only-characteristic') };
  const rising = orderBy(lineTotals(result.matrix.columns));
  return { columns: [...rising.slice(-3 * MOST_A_STAGE)].reverse(), sentence: message('chart-only-commonest') };
}

function characteristicOnly(input: ChartInput, edge: Edge): Labels {
  const [{ columns, sentence }, shown] = [worthNaming(input), new Set(edge.lines)];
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
  const names = lines.map((line) => cutToWidth(texts[line], CHARACTERISTIC_WIDTH, input.type.labelWidth));
  const out = 20.5;
  const ends = lines.map((line, at) => ({ line, along: places[at], out: out + input.type.labelWidth(names[at]) }));
  const shapes = lines.flatMap((line, index) => [
    edge.leader([
      [edge.at(line), 0],
      [edge.at(line), 3],
      [places[index], 17],
      [places[index], 19],
    ]),
    edge.label(places[index], out, names[index]),
  ]);
  const { legend = [] } = explainNames(input, 'attributes', { prefix, cut: 0 });
  return [shapes, { legend: [wordsEntry(input.words.say(sentence)), ...legend], economies: [sentence] }, ends];
}

function inStyle(input: ChartInput, axis: Axis, edge: Edge): Labels {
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
  const [shapes, more, ends] = inStyle(input, axis, edge);
  const hasHeads = axis === 'attributes' && hasPictureHeads(input);
  const heads = hasHeads && ends ? pictureHeads(input, edge, ends) : { isCramped: hasHeads };
  return together(layer(axis === 'objects' ? 'object-labels' : 'attribute-labels', shapes), more, heads);
}
