// What the handbook's ranges of its attributes say of each object's year.
import { middleOf } from '../../dates/calendar-date';
import { isClosed, type YearRange } from '../../dates/years';
import { mean, sequence, sum, sumsBefore } from '../../math/arrays';
import { quantile } from '../../math/statistics';
import { LATEST_YEAR } from '../../model/results/calendar';
import { findsIn, lineOf, valuesIn, type Matrix } from '../../sparse/matrix';
import { TypeCurves, type Evidence } from './type-curves';
import { YearGrid } from './year-grid';

const ROUNDS = 5;
/** The grid allows so many years for a range that has no start. */
const UNKNOWN_LENGTH = 300;
/** A range is judged if so many objects that hold it have other dated finds. */
const FEWEST_WITNESSES = 3;
/** It is too late if they have on average less than this chance of coming near it. */
const TOO_LATE = 0.15;
/** Even a right range lies this share of its length from where its witnesses put it. No handbook is surer than these years. */
const USUAL_OFFSET = { share: 0.1, years: 6 };

type Ranges = readonly (YearRange | null)[];

export interface Handbook {
  grid: YearGrid;
  /** Without those that are `wrong`. */
  ranges: Ranges;
  /** The columns whose range is far too late for the objects that hold them. */
  wrong: number[];
  /** By row: the chances of its years, and the share of its finds that are dated. `null` if none is. */
  readings: ({ chances: Float64Array; share: number } | null)[];
}

function datedShare({ rows }: Matrix, ranges: Ranges, row: number, without?: number): number {
  const [columns, amounts] = [lineOf(rows, row), valuesIn(rows, row)];
  const dated = amounts.filter((_, at) => ranges[columns[at]] && columns[at] !== without);
  return dated.length > 0 ? sum(dated) / sum(amounts) : 0;
}

/** The attributes without a range learn theirs from the company that they keep. */
function fitted(evidence: Evidence, ranges: Ranges): TypeCurves {
  const closed = ranges.flatMap((range) =>
    range ? [isClosed(range) ? range : { from: range.to - UNKNOWN_LENGTH, to: range.to }] : [],
  );
  let curves = TypeCurves.first(new YearGrid(closed), evidence, ranges);
  for (let round = 0; round < ROUNDS; round++) {
    const chances = Array.from(sequence(evidence.weights.rows.size), (row) => curves.chancesOf(row));
    curves = curves.refitted(chances, (column) => round > 0 && !ranges[column]);
  }
  return curves;
}

interface Testimony {
  /** Years between the range's middle and that of its finds. */
  offset: number;
  isTooLate: boolean;
}

/**
 * What the objects that hold an attribute say of its range, by their other finds. One that is too early only makes its
 * finds residual. One that is too late would drag its objects with it.
 */
function testimony(curves: TypeCurves, weights: Matrix, ranges: Ranges, column: number): Testimony | null {
  const range = ranges[column];
  if (!range || !isClosed(range)) return null;
  const amounts = valuesIn(weights.columns, column);
  const witnesses = [...lineOf(weights.columns, column)].flatMap((row, at) =>
    datedShare(weights, ranges, row, column) > 0
      ? [{ chances: curves.chancesOf(row, column), pieces: amounts[at] ** 2 }]
      : [],
  );
  if (witnesses.length < FEWEST_WITNESSES) return null;
  const { years } = curves.grid;
  const passed = sumsBefore(years.map((_, at) => sum(witnesses.map(({ chances, pieces }) => pieces * chances[at]))));
  const median = years[passed.findLastIndex((sofar) => sofar < passed[years.length] / 2)];
  const near = range.from - (range.to - range.from) / 2;
  return {
    offset: Math.abs(median - middleOf(range)),
    isTooLate: mean(witnesses.map(({ chances }) => sum(chances.filter((_, at) => years[at] >= near)))) < TOO_LATE,
  };
}

/** The worse the ranges agree with each other, the further they may all be off, which no number of sherds can show. */
function sharedError(testimonies: (Testimony | null)[], ranges: Ranges): number {
  const lengths = ranges.flatMap((range) => (range ? [isClosed(range) ? range.to - range.from : UNKNOWN_LENGTH] : []));
  const [usual, offsets] = [
    USUAL_OFFSET.share * quantile(lengths, 0.5),
    testimonies.flatMap((own) => own?.offset ?? []),
  ];
  return USUAL_OFFSET.years + (offsets.length < FEWEST_WITNESSES ? usual : Math.max(0, quantile(offsets, 0.5) - usual));
}

/** `null` if no attribute that is found has a range. */
export function readHandbook(evidence: Evidence, given: Ranges): Handbook | null {
  const { weights } = evidence;
  const found = given.map((range, column) => (findsIn(weights.columns, column) > 0 ? range : null));
  const possible = found.map((range) => (range && range.from <= LATEST_YEAR ? range : null));
  if (!possible.some(Boolean)) return null;
  const first = fitted(evidence, possible);
  const testimonies = possible.map((_, column) => testimony(first, weights, possible, column));
  const sound = possible.map((range, column) => (testimonies[column]?.isTooLate ? null : range));
  const ranges = sound.some(Boolean) ? sound : possible;
  const curves = ranges.every((range, column) => range === possible[column]) ? first : fitted(evidence, ranges);
  const error = sharedError(testimonies, ranges);
  const readings = Array.from(sequence(weights.rows.size), (row) => {
    const share = datedShare(weights, ranges, row);
    return share > 0 ? { chances: curves.grid.blurred(curves.chancesOf(row), error), share } : null;
  });
  const wrong = [...given.keys()].filter((column) => found[column] && !ranges[column]);
  return { grid: curves.grid, ranges, wrong, readings };
}
