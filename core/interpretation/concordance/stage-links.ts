// Which stages of two results correspond.
import { indexOfLargest, orderBy, sum } from '../../math/arrays';
import { lineOf, valuesIn } from '../../sparse/matrix';
import type { Interpretation } from '../interpret';

/** Of the first result and of the second. */
export type Both<T> = [T, T];

export interface StageLink {
  stages: Both<number>;
  /** Where the link rests on attributes: those that both stages favour, strongest first. */
  attributes: string[];
}

export interface StageLinks {
  /** For each stage of the first and each of the second, the objects that they share, or their likeness from −1 to 1. */
  strengths: number[][];
  links: StageLink[];
}

/** Two stages correspond if they hold this share of either one's shared objects. */
const MUCH_OF_A_STAGE = 1 / 3;
/** A stage's closest counterpart must be this alike to be one. */
const LEAST_LIKENESS = 0.3;

function linksWhere(
  strengths: number[][],
  holds: (s: number, t: number, row: number[], column: number[]) => boolean,
): Both<number>[] {
  const columns = strengths[0].map((_, t) => strengths.map((row) => row[t]));
  return strengths.flatMap((row, s) =>
    columns.flatMap((column, t): Both<number>[] => (holds(s, t, row, column) ? [[s, t]] : [])),
  );
}

/** The classes of two divisions that correspond, by the number of objects that each two share. */
export function linksByCounts(counts: number[][]): Both<number>[] {
  return linksWhere(
    counts,
    (_, t, row, column) => row[t] > 0 && row[t] >= MUCH_OF_A_STAGE * Math.min(sum(row), sum(column)),
  );
}

export function linksByObjects([first, second]: Both<Interpretation>, shared: Both<number>[]): StageLinks {
  const strengths = first.stages.map(() => second.stages.map(() => 0));
  for (const [a, b] of shared) strengths[first.stageOfRow[a]][second.stageOfRow[b]]++;
  return { strengths, links: linksByCounts(strengths).map((stages) => ({ stages, attributes: [] })) };
}

/**
 * For each stage, how far each of the columns stands above what its commonness in this result would give (Pearson
 * residuals). So an attribute that men have often and women seldom still marks the same time in both.
 */
function favours({ matrix, values, stages, stageOfRow }: Interpretation, columns: number[]): number[][] {
  const weighed = values.damped(values.read(matrix)).columns;
  const held = stages.map(() => columns.map(() => 0));
  columns.forEach((column, at) => {
    const weights = valuesIn(weighed, column);
    lineOf(weighed, column).forEach((row, find) => (held[stageOfRow[row]][at] += weights[find]));
  });
  const ofColumn = columns.map((column) => sum(valuesIn(weighed, column)));
  const all = sum(ofColumn);
  return held.map((row) => {
    const share = sum(row) / all;
    return row.map((observed, at) => {
      const expected = share * ofColumn[at];
      return expected > 0 ? (observed - expected) / Math.sqrt(expected) : 0;
    });
  });
}

function cosine(a: number[], b: number[]): number {
  const dot = (x: number[], y: number[]): number => sum(x.map((value, at) => value * y[at]));
  return dot(a, b) / (Math.sqrt(dot(a, a) * dot(b, b)) || 1);
}

export function linksByAttributes(results: Both<Interpretation>, shared: Both<number>[]): StageLinks {
  const [first, second] = results.map((result, side) =>
    favours(
      result,
      shared.map((columns) => columns[side]),
    ),
  );
  const strengths = first.map((a) => second.map((b) => cosine(a, b)));
  const pairs = linksWhere(
    strengths,
    (s, t, row, column) => row[t] >= LEAST_LIKENESS && (indexOfLargest(row) === t || indexOfLargest(column) === s),
  );
  const links = pairs.map(([s, t]): StageLink => {
    const common = shared.map((_, at) => Math.min(first[s][at], second[t][at]));
    const favoured = [...orderBy(common)].reverse().filter((at) => common[at] > 0);
    return {
      stages: [s, t],
      attributes: [...new Set(favoured.map((at) => results[0].attributes[shared[at][0]].label))],
    };
  });
  return { strengths, links };
}

/** Two links that cross cannot both hold in time, so neither is kept. `direction` is negative if the orders are opposed. */
export function uncrossed(links: StageLink[], direction: number): StageLink[] {
  return links.filter(({ stages: [s, t] }) => links.every(({ stages: [u, v] }) => (s - u) * (t - v) * direction >= 0));
}
