// What the colours and forms of the objects in a scatter plot stand for.
import { dateScaleOf } from '../../dates/agreement';
import { wholeYear, yearText } from '../../dates/years';
import { MANY_COLOURS, kindColour } from '../../interpretation/palette';
import { message, type Phrase } from '../../language/message';
import { groupBy } from '../../math/arrays';
import { quantile } from '../../math/statistics';
import type { ChartOptions } from '../../model/choices/chart-options';
import { parseNumber } from '../../model/records/cell-text';
import { kindsIn } from '../../model/records/kinds';
import type { Field, TableObject } from '../../model/records/table';
import type { ChartInput } from '../drawing';
import { nameInFull } from '../labels/sub-stages';
import { indices } from '../shapes/grid';
import { FORMS, markEntry, wordsEntry, type LegendEntry, type MarkStyle } from '../shapes/marks';
import { GREY, INK } from '../shapes/scene';

export const POINT_RADIUS = 2.2;
const OBJECT_FORMS = ['dot', ...FORMS.filter((form) => form !== 'dot')];
/** From viridis, which keeps its order in grey and under colour blindness. */
const RAMP = ['#440154', '#3b528b', '#21918c', '#5ec962', '#d8c600'];
const GREY_RAMP = ['#000000', '#4d4d4d', '#8c8c8c', '#c4c4c4'];
/** More values than this cannot be told apart, so the rarest are pooled. */
const MOST_KINDS = 24;
const WITHOUT: MarkStyle = { form: 'dot', colour: GREY, hollow: true };

/** Objects that are drawn alike. */
interface Kind {
  label: Phrase;
  rows: number[];
  colour: string;
  /** How often the colours have come round: each round takes another form. */
  round: number;
  /** Its place on the ramp, if the kinds are classes of a measure. */
  step?: number;
}

interface Legend {
  heading: Phrase;
  kinds: Kind[];
}

export interface Colouring {
  styleOf: (row: number) => MarkStyle;
  legend: LegendEntry[];
  isByStage: boolean;
  /** Some kinds look alike, as more than ten must in black and white. */
  repeats: boolean;
}

function inTurn(kinds: Pick<Kind, 'label' | 'rows'>[]): Kind[] {
  return kinds.map((kind, index) => ({
    ...kind,
    colour: kindColour(index),
    round: Math.floor(index / MANY_COLOURS.length),
  }));
}

interface Measure {
  label: Phrase;
  rows: number[];
  number: number;
}

function rangeOf(first: Measure, last: Measure): Phrase {
  return first.number === last.number ? first.label : message('plot-class', { from: first.label, to: last.label });
}

/** Measures fall into classes of about equal size. */
function inClasses(values: Measure[]): Kind[] {
  const all = values.flatMap(({ rows, number }) => rows.map(() => number));
  const limits = RAMP.map((_, step) => quantile(all, (step + 1) / RAMP.length));
  const rising = [...values].sort((a, b) => a.number - b.number);
  return [...groupBy(rising, ({ number }) => limits.findIndex((limit) => number <= limit))].map(([step, members]) => ({
    label: rangeOf(members[0], members[members.length - 1]),
    rows: members.flatMap(({ rows }) => rows),
    colour: RAMP[step],
    round: 0,
    step,
  }));
}

/** The estimated years, or else the known dates. `null` without either. */
function byDate({ project, result }: ChartInput): Legend | null {
  const [{ calendar }, known] = [result.run, dateScaleOf(project)];
  const sequence = known?.scale === 'sequence' ? project.dating?.sequence : null;
  const measures = result.objects.flatMap(({ id }, row): Measure[] => {
    const value = calendar ? calendar.years[id][1] : (known?.valueOf(id) ?? null);
    if (value === null) return [];
    if (calendar || known?.scale === 'calendar')
      return [{ label: yearText(value), rows: [row], number: wholeYear(value) }];
    const label = sequence?.[value] ?? (known?.scale === 'bp' ? String(value) : value);
    return [{ label, rows: [row], number: known?.largerIsOlder ? -value : value }];
  });
  return measures.length > 0
    ? { heading: calendar || !known ? message('plot-estimated-year') : known.name, kinds: inClasses(measures) }
    : null;
}

function fieldKinds(objects: TableObject[], field: Field): Kind[] {
  const kinds = kindsIn(objects, field.id);
  const numbers = kinds.flatMap((kind) => {
    const number = parseNumber(kind.label);
    return number === undefined ? [] : [{ ...kind, number }];
  });
  if (numbers.length === kinds.length && kinds.length > RAMP.length) return inClasses(numbers);
  if (kinds.length <= MOST_KINDS) return inTurn(kinds);
  const rare = new Set([...kinds].sort((a, b) => b.rows.length - a.rows.length).slice(MOST_KINDS - 1));
  const pooled = {
    label: message('plot-rarer-values', { count: rare.size }),
    rows: [...rare].flatMap(({ rows }) => rows),
  };
  return inTurn([...kinds.filter((kind) => !rare.has(kind)), pooled]);
}

function byStage({ result }: ChartInput): Legend {
  const { stages } = result;
  const kinds = stages.map((stage, index) => ({
    label: nameInFull(result, stage),
    rows: indices(stage),
    colour: stage.colour,
    round: stages.slice(0, index).filter(({ colour }) => colour === stage.colour).length,
  }));
  return { heading: message('item-heading', { side: 'stages' }), kinds };
}

/** `null` if the field is gone, or the result has no strands or dates. */
function kindsBy(input: ChartInput, by: ChartOptions['colourBy']): Legend | null {
  const { objects, strands } = input.result;
  const field = input.project.fields.find(({ id }) => id === by);
  if (field) return { heading: field.label, kinds: fieldKinds(objects, field) };
  if (by === 'strand' && strands.length > 0)
    return {
      heading: message('chart-strands'),
      kinds: inTurn(strands.map(({ name, rows }) => ({ label: name, rows }))),
    };
  if (by === 'order')
    return {
      heading: message('plot-place'),
      kinds: inClasses(objects.map((_, row) => ({ label: String(row + 1), rows: [row], number: row }))),
    };
  return by === 'date' ? byDate(input) : null;
}

/** A measure keeps its order as a ramp of greys. Other kinds are told apart by form. */
function inBlackAndWhite({ step }: Kind, index: number): MarkStyle {
  if (step !== undefined) return { form: 'square', colour: GREY_RAMP[step] ?? INK, hollow: step >= GREY_RAMP.length };
  return { form: OBJECT_FORMS[index % OBJECT_FORMS.length], colour: INK, hollow: index % 2 === 1 };
}

export function colouringOf(input: ChartInput, by: ChartOptions['colourBy']): Colouring {
  const { say, t } = input.words;
  const other = kindsBy(input, by);
  const { heading, kinds } = other ?? byStage(input);
  const styles = kinds.map((kind, index): MarkStyle =>
    input.options.monochrome
      ? inBlackAndWhite(kind, index)
      : { form: OBJECT_FORMS[kind.round % OBJECT_FORMS.length], colour: kind.colour, hollow: false },
  );
  const byRow = new Map(kinds.flatMap(({ rows }, index) => rows.map((row) => [row, styles[index]] as const)));
  return {
    styleOf: (row) => byRow.get(row) ?? WITHOUT,
    legend: [
      wordsEntry(t('plot-legend-heading', { heading })),
      ...kinds.map(({ label }, index) => markEntry(say(label), styles[index], POINT_RADIUS)),
      ...(byRow.size < input.result.objects.length ? [markEntry(t('plot-not-known'), WITHOUT, POINT_RADIUS)] : []),
    ],
    isByStage: !other,
    repeats: new Set(styles.map((style) => JSON.stringify(style))).size < styles.length,
  };
}
