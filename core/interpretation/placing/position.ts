// From the chance of each step to ranks and stages.
import { clamp, indexOfLargest, largest, sum, sumsBefore } from '../../math/arrays';
import type { Interpretation } from '../interpret';

const HELD = 0.9;
/** A middle with less than this share of the best step's chance lies between two answers, and is not a third. */
const TROUGH = 1 / 4;

/** Where something stands in a result that it took no part in. */
export interface Position {
  /** From, best and to, at 90%, counted from 1. */
  rank: [number, number, number];
  /** For each stage. They add up to 1. */
  chances: number[];
  likeliest: number;
  /** The first and the last of the fewest stages in a row that hold 90%. */
  stages: [number, number];
}

/** How far along the order, from 0 to 1, the given share of the chances is reached. */
export function reached(chances: Float64Array, share: number): number {
  let left = share * sum(chances);
  for (const [step, chance] of chances.entries()) {
    if (chance > 0 && left <= chance) return (step + left / chance) / chances.length;
    left -= chance;
  }
  return 1;
}

/** The chances from the best step out, as far as a trough on each side. */
function mainPeak(chances: Float64Array): Float64Array {
  const best = indexOfLargest(chances);
  const isTrough = (chance: number): boolean => chance < TROUGH * chances[best];
  const from = chances.findLastIndex((chance, step) => step < best && isTrough(chance));
  const to = chances.findIndex((chance, step) => step > best && isTrough(chance));
  return chances.map((chance, step) => (step > from && (to < 0 || step < to) ? chance : 0));
}

function bestPlace(chances: Float64Array): number {
  const middle = reached(chances, 0.5);
  const there = chances[Math.min(chances.length - 1, Math.floor(middle * chances.length))];
  return there < TROUGH * largest(chances) ? reached(mainPeak(chances), 0.5) : middle;
}

function fewestHolding(chances: number[], likeliest: number): [number, number] {
  const passed = sumsBefore(chances);
  for (let length = 1; ; length++) {
    const starts = [...chances.keys()].filter(
      (at) => at <= likeliest && likeliest < at + length && at + length <= chances.length,
    );
    const held = starts.map((start) => passed[start + length] - passed[start]);
    const start = starts[indexOfLargest(held)];
    if (largest(held) >= HELD || length === chances.length) return [start, start + length - 1];
  }
}

export function positionFrom({ objects, stages }: Interpretation, chances: Float64Array): Position {
  const [rows, passed] = [objects.length, sumsBefore(chances)];
  const before = (row: number): number => {
    const at = (row * chances.length) / rows;
    return (passed[Math.floor(at)] + (at % 1) * (chances[Math.floor(at)] ?? 0)) / passed[chances.length];
  };
  const byStage = stages.map(({ from, to }) => before(to) - before(from));
  const rankAt = (place: number): number => clamp(place * rows + 0.5, 1, rows);
  const best = Math.round(10 * rankAt(bestPlace(chances))) / 10;
  const [low, high] = [(1 - HELD) / 2, (1 + HELD) / 2].map((share) => rankAt(reached(chances, share)));
  const likeliest = indexOfLargest(byStage);
  return {
    rank: [Math.min(Math.round(low), Math.floor(best)), best, Math.max(Math.round(high), Math.ceil(best))],
    chances: byStage,
    likeliest,
    stages: fewestHolding(byStage, likeliest),
  };
}
