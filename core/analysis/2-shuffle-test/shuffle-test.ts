import { mean } from '../../math/arrays';
import { standardDeviation } from '../../math/statistics';
import type { ShuffleTest } from '../../model/result';
import type { Matrix } from '../table/matrix';

/** Structure is claimed only when chance would match the table this rarely on one of two measures. */
const SIGNIFICANCE = 0.01;
const MOST_SHUFFLES = 499;
/** After this many matches the test can no longer pass. */
const ENOUGH_MATCHES = SIGNIFICANCE * (MOST_SHUFFLES + 1);
/** A table this many standard deviations above the first shuffles needs no more of them. */
const BEYOND_DOUBT = 10;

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

function compare({ matrix, next, measure }: Trial): ShuffleTest {
  const observed = measure(matrix);
  const shuffled: number[] = [];
  let matched = 0;
  while (shuffled.length < MOST_SHUFFLES && matched < ENOUGH_MATCHES) {
    shuffled.push(measure(next()));
    if (shuffled[shuffled.length - 1] >= observed * (1 - 1e-9)) matched++;
    const clear = matched === 0 && shuffled.length >= fewestShuffles(matrix);
    if (clear && observed - mean(shuffled) > BEYOND_DOUBT * standardDeviation(shuffled)) {
      return { shuffles: shuffled.length, matched, structured: true };
    }
  }
  return { shuffles: shuffled.length, matched, structured: (matched + 1) / (shuffled.length + 1) <= SIGNIFICANCE };
}

/** The first trial that finds structure, or else the one that came closest. */
export function shuffleTest([firstTrial, secondTrial]: [Trial, Trial]): ShuffleTest {
  const first = compare(firstTrial);
  if (first.structured) return first;
  const second = compare(secondTrial);
  return second.shuffles > first.shuffles || second.structured ? second : first;
}
