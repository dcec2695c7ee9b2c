// What the colours and forms of the objects in a scatter plot stand for.
import { kindsIn } from '../analysis/1-input/given-strands';
import { MANY_COLOURS, kindColour } from '../interpretation/palette';
import { groupBy } from '../math/arrays';
import { quantile } from '../math/statistics';
import { parseNumber } from '../model/cell-text';
import type { ChartOptions } from '../model/chart-options';
import type { Field, TableObject } from '../model/table';
import type { ChartInput, LegendEntry } from './drawing';
import { indices } from './grid';
import { FORMS, markEntry, wordsEntry, type MarkStyle } from './marks';
import { GREY, INK } from './scene';

export const POINT_RADIUS = 2.2;
const OBJECT_FORMS = ['dot', ...FORMS.filter((form) => form !== 'dot')];
/** From viridis, which keeps its order in grey and under colour blindness. */
const RAMP = ['#440154', '#3b528b', '#21918c', '#5ec962', '#d8c600'];
/** More values than this cannot be told apart, so the rarest are pooled. */
const MOST_KINDS = 24;
const WITHOUT: MarkStyle = { form: 'dot', colour: GREY, hollow: true };

/** Objects that are drawn alike. */
interface Kind {
  label: string;
  rows: number[];
  colour: string;
  /** How often the colours have come round: each round takes another form. */
  round: number;
}

export interface Colouring {
  styleOf: (row: number) => MarkStyle;
  legend: LegendEntry[];
}

function inTurn(kinds: Pick<Kind, 'label' | 'rows'>[]): Kind[] {
  return kinds.map((kind, index) => ({
    ...kind,
    colour: kindColour(index),
    round: Math.floor(index / MANY_COLOURS.length),
  }));
}

/** Measurements fall into classes of about equal size. */
function inClasses(values: { label: string; rows: number[]; number: number }[]): Kind[] {
  const all = values.flatMap(({ rows, number }) => rows.map(() => number));
  const limits = RAMP.map((_, step) => quantile(all, (step + 1) / RAMP.length));
  const rising = [...values].sort((a, b) => a.number - b.number);
  return [...groupBy(rising, ({ number }) => limits.findIndex((limit) => number <= limit))].map(([step, members]) => ({
    label: [...new Set([members[0].label, members[members.length - 1].label])].join(' to '),
    rows: members.flatMap(({ rows }) => rows),
    colour: RAMP[step],
    round: 0,
  }));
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
  const pooled = { label: `${rare.size} rarer values`, rows: [...rare].flatMap(({ rows }) => rows) };
  return inTurn([...kinds.filter((kind) => !rare.has(kind)), pooled]);
}

/** By stage if the field is gone, or the result has no strands. */
function kindsBy({ project, result }: ChartInput, by: ChartOptions['colourBy']): { heading: string; kinds: Kind[] } {
  const field = project.fields.find(({ id }) => id === by);
  if (field) return { heading: `${field.label}:`, kinds: fieldKinds(result.objects, field) };
  if (by === 'strand' && result.strands.length > 0)
    return { heading: 'Strand:', kinds: inTurn(result.strands.map(({ name, rows }) => ({ label: name, rows }))) };
  const kinds = result.stages.map((stage) => ({
    label: stage.name,
    rows: indices(stage),
    colour: stage.colour,
    round: 0,
  }));
  return { heading: '', kinds };
}

export function colouringOf(input: ChartInput, by: ChartOptions['colourBy']): Colouring {
  const { heading, kinds } = kindsBy(input, by);
  const styles = kinds.map(({ colour, round }, index): MarkStyle =>
    input.options.monochrome
      ? { form: OBJECT_FORMS[index % OBJECT_FORMS.length], colour: INK, hollow: index % 2 === 1 }
      : { form: OBJECT_FORMS[round % OBJECT_FORMS.length], colour, hollow: false },
  );
  const byRow = new Map(kinds.flatMap(({ rows }, index) => rows.map((row) => [row, styles[index]] as const)));
  return {
    styleOf: (row) => byRow.get(row) ?? WITHOUT,
    legend: [
      ...(heading ? [wordsEntry(heading)] : []),
      ...kinds.map(({ label }, index) => markEntry(label, styles[index], POINT_RADIUS)),
      ...(byRow.size < input.result.objects.length ? [markEntry('Not known', WITHOUT, POINT_RADIUS)] : []),
    ],
  };
}
