// The estimates as a run keeps them: by ids, in whole years, and with what they rest on.
import { middleOf } from '../../dates/calendar-date';
import { isClosed, wholeYear, type YearRange } from '../../dates/years';
import { mean, sum } from '../../math/arrays';
import { kendallTau, standardDeviation } from '../../math/statistics';
import type { Id } from '../../model/records/table';
import {
  ESTIMATE_ERRORS,
  MANY_BEYOND,
  beatsGuessing,
  errorOf,
  type Calendar,
  type Check,
  type Estimate,
} from '../../model/results/calendar';
import type { YearEvidence } from '../../selection/year-evidence';
import { findsIn, lineOf, valuesIn } from '../../sparse/matrix';
import { rounded } from '../../wording';
import type { Estimates, Given } from './estimate';
import type { Dated } from './anchors';

/** With fewer, leaving one out at a time says too little about how well the rest are dated. */
const FEWEST_CHECKED = 8;

function checkOf(all: Dated[], { kept, predictions }: Estimates): Check | null {
  const sound = all.filter((anchor) => kept.includes(anchor));
  if (all.length < FEWEST_CHECKED || sound.length < 2) return null;
  const total = sum(sound.map((anchor) => anchor.mean));
  const missBy = ({ row, mean: year }: Dated): number => Math.abs(predictions[row].mean - year);
  const isHeld = (anchor: Dated): boolean =>
    missBy(anchor) <= ESTIMATE_ERRORS * Math.sqrt(predictions[anchor.row].variance + anchor.variance);
  const othersMean = (year: number): number => (total - year) / (sound.length - 1);
  return {
    dates: all.length,
    error: rounded(mean(sound.map(missBy))),
    guessError: rounded(mean(sound.map(({ mean: year }) => Math.abs(year - othersMean(year))))),
    held: rounded(all.filter(isHeld).length / all.length),
  };
}

/** The years differ by more than their errors. One dated type gives all objects much the same. */
function tellApart(years: Estimate[]): boolean {
  return standardDeviation(years.map(([, best]) => best)) > mean(years.map(errorOf));
}

/** Whether any of them gives a start, and whether any gives an end. */
function endsGiven(ranges: readonly YearRange[]): boolean[] {
  return (['from', 'to'] as const).map((end) => ranges.some((range) => Number.isFinite(range[end])));
}

/** For each row. Limits on one side leave the other open, and dates of one time say nothing of how long the sequence is. */
function openEnds({ kept, pieces, handbook }: Estimates): (Calendar['open'][string] | null)[] {
  const yearsOf = (row: number): YearRange[] => pieces[row].map(({ years }) => years);
  const ranges = handbook?.ranges.filter((range) => range !== null) ?? [];
  const dated = kept.filter(({ row }) => pieces[row].length > 0);
  const times = new Set([...ranges, ...dated.map(({ range }) => range)].map(middleOf).map(Math.round));
  const [hasStart, hasEnd] = endsGiven(times.size > 1 ? [...ranges, ...dated.flatMap(({ row }) => yearsOf(row))] : []);
  return pieces.map((_, row) => {
    const [ownStart, ownEnd] = endsGiven(yearsOf(row));
    const [from, to] = [!hasStart && !ownStart, !hasEnd && !ownEnd];
    return from && to ? 'both' : from ? 'from' : to ? 'to' : null;
  });
}

export function calendarOf({ objects, attributes }: YearEvidence, given: Given, estimates: Estimates): Calendar {
  const { clues, amounts, phases } = given;
  const { years, byFinds, anchors, pieces, handbook, curves, older, precedence } = estimates;
  const byObject = <Value>(valueOf: (row: number) => Value | null | false): Record<Id, Value> =>
    Object.fromEntries(
      objects.flatMap(({ id }, row) => {
        const value = valueOf(row);
        return value ? [[id, value]] : [];
      }),
    );
  const whole = (estimate: Estimate): Estimate => estimate.map(wholeYear) as Estimate;
  const inOrder = estimates.kept.toSorted((a, b) => clues.place[a.row] - clues.place[b.row]);
  const beyondDates = rounded(1 - clues.place[inOrder[inOrder.length - 1].row] + clues.place[inOrder[0].row]);
  const [overall, used, open] = [checkOf(anchors, estimates), pieces.flat(), openEnds(estimates)];
  const hasSomething = (row: number): boolean =>
    findsIn(amounts.rows, row) +
      given.pieces[row].length +
      precedence.before[row].length +
      precedence.after[row].length >
    0;
  return {
    years: byObject((row) => hasSomething(row) && whole(years[row])),
    byFinds: byObject((row) => (given.pieces[row].length > 0 || !!handbook?.readings[row]) && whole(byFinds[row])),
    open: byObject((row) => hasSomething(row) && open[row]),
    basis: {
      dates: used.filter((piece) => isClosed(piece.years)).length,
      coins: used.filter(({ isCoin }) => isCoin).length,
      limits: used.filter((piece) => !piece.isCoin && !isClosed(piece.years)).length,
      types: handbook?.ranges.filter(Boolean).length ?? 0,
      phases: phases.length,
      relations: precedence.pairs.length,
    },
    doubted: estimates.doubts.map(({ row, piece: { sample, attribute }, by, isLeftOut }) => ({
      object: objects[row].id,
      sample,
      attribute,
      by,
      isLeftOut,
    })),
    contradicted: [],
    strayDates: [],
    strayTypes: [],
    wrongTypes: handbook?.wrong.map((column) => attributes[column].id) ?? [],
    ruledOut: estimates.ruledOut.map(([earlier, later]) => [objects[earlier].id, objects[later].id]),
    residual: byObject((row) => {
      const [chances, counts] = [older[row], valuesIn(amounts.rows, row)];
      const old = Array.from(lineOf(amounts.rows, row)).filter((_, find) => chances[find] > 0.5);
      return (
        counts.length > 0 && {
          share: rounded(sum(counts.map((count, find) => count * chances[find])) / sum(counts)),
          attributes: old.map((column) => attributes[column].id),
        }
      );
    }),
    lives: Object.fromEntries(
      attributes.flatMap(({ id }, column) => {
        const range = handbook?.ranges[column];
        const { from, to } = range && isClosed(range) ? range : curves.lifeOf(column);
        return findsIn(amounts.columns, column) > 0 ? [[id, [wholeYear(from), wholeYear(to)]]] : [];
      }),
    ),
    check: checkOf(
      anchors.filter(({ kind }) => kind === 'date'),
      estimates,
    ),
    sharedError: rounded(estimates.sharedError),
    tauBefore: rounded(kendallTau(inOrder.map(({ mean: year }) => year))),
    beyondDates,
    informsOrder:
      overall !== null &&
      beatsGuessing(overall) &&
      beyondDates < MANY_BEYOND &&
      tellApart(years.slice(0, clues.place.length)),
  };
}
