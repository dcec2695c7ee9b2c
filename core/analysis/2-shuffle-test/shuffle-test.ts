import { mean } from '../../math/arrays';
import { standardDeviation } from '../../math/statistics';
import type { ShuffleTest } from '../../model/results/result';
import type { Matrix } from '../../sparse/matrix';
import { resultsOf, type Threads } from '../threads';

/** Structure is claimed only when chance would match the table this rarely on one of two measures. */
const SIGNIFICANCE = 0.01;
const MOST_SHUFFLES = 499;
/** After this many matches the test can no longer pass. */
const ENOUGH_MATCHES = SIGNIFICANCE * (MOST_SHUFFLES + 1);
/** A table this many standard deviations above the first shuffles needs no more of them. */
const BEYOND_DOUBT = 10;
/** A shuffle that gives the table itself back matches it, in whatever order its sums are taken. */
const ROUNDING = 1e-9;

/** In a table with fewer finds one chance pair of rare attributes can stand far out, so it gets more shuffles. */
const MANY_FINDS = 2000;

/** One way to compare a table with its shuffled versions. */
export interface Trial {
  matrix: Matrix;
  next: () => Matrix;
  /** Higher is more orderly. */
  measure: (matrix: Matrix) => number;
}

function fewestShuffles({ rows }: Matrix): number {
  return rows.index.length > MANY_FINDS ? 19 : 99;
}

/** How many more shuffles the test takes whatever they show. Only those are made ahead of their results. */
function surelyNeeded(done: number, matched: number, fewest: number): number {
  const untilItMayPass = matched === 0 ? Math.max(1, fewest - done) : Infinity;
  return Math.min(MOST_SHUFFLES - done, ENOUGH_MATCHES - matched, untilItMayPass);
}

function compare({ matrix, next, measure }: Trial, threads: Threads): ShuffleTest {
  const pendingObserved = threads.start(measure, [matrix]);
  const fewest = fewestShuffles(matrix);
  const shuffled: number[] = [];
  let matched = 0;
  while (shuffled.length < MOST_SHUFFLES && matched < ENOUGH_MATCHES) {
    const length = surelyNeeded(shuffled.length, matched, fewest);
    const pending = Array.from({ length }, () => threads.start(measure, [next()]));
    const observed = pendingObserved();
    shuffled.push(...resultsOf(pending));
    matched = shuffled.filter((value) => value >= observed * (1 - ROUNDING)).length;
    const clear = matched === 0 && shuffled.length >= fewest;
    if (clear && observed - mean(shuffled) > BEYOND_DOUBT * standardDeviation(shuffled))
      return { shuffles: shuffled.length, matched, structured: true };
  }
  return { shuffles: shuffled.length, matched, structured: (matched + 1) / (shuffled.length + 1) <= SIGNIFICANCE };
}

/** The first trial that finds structure, or else the one that came closest. */
export function shuffleTest([firstTrial, secondTrial]: [Trial, Trial], threads: Threads): ShuffleTest {
  const first = compare(firstTrial, threads);
  if (first.structured) return first;
  const second = compare(secondTrial, threads);
  return second.shuffles > first.shuffles || second.structured ? second : first;
}
