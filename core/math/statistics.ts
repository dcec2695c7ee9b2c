import { largest, mean, orderBy, tabulated, type Numbers } from './arrays';
import { quickLog } from './quick';

const LOG_ROOT_TWO_PI = 0.9189385332046728;

/** ln Γ(x) for x > 0: Stirling's series, after stepping x up to where the series is accurate. */
export function logGamma(x: number): number {
  let z = x;
  let steps = 1;
  while (z < 10) steps *= z++;
  const w = 1 / (z * z);
  const series = (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w / 1680))) / z;
  return (z - 0.5) * quickLog(z) - z + LOG_ROOT_TWO_PI + series - quickLog(steps);
}

/** ln Γ(n + offset) for n = 0 … last, for loops too hot to call `logGamma`. */
export function logGammaTable(offset: number, last: number): Float64Array {
  const table = new Float64Array(last + 1);
  table[0] = logGamma(offset);
  for (let n = 1; n <= last; n++) table[n] = table[n - 1] + Math.log(n - 1 + offset);
  return table;
}

/** ln Σ exp(x), without overflow. */
export function logSumExp(values: Numbers): number {
  const top = largest(values);
  let total = 0;
  for (let i = 0; i < values.length; i++) total += Math.exp(values[i] - top);
  return top + Math.log(total);
}

function logChoose(n: number, k: number): number {
  return logGamma(n + 1) - logGamma(k + 1) - logGamma(n - k + 1);
}

/** Fisher's one-sided exact test: the chance of `hits` or more among `drawn` of `all`, of which `marked` are hits. */
export function enrichmentChance(hits: number, drawn: number, marked: number, all: number): number {
  let term = Math.exp(logChoose(marked, hits) + logChoose(all - marked, drawn - hits) - logChoose(all, drawn));
  let chance = 0;
  for (let k = hits; term > chance * 1e-9; k++) {
    chance += term;
    term *= ((marked - k) * (drawn - k)) / ((k + 1) * (all - marked - drawn + k + 1));
  }
  return Math.min(1, chance);
}

export function quantile(values: Numbers, share: number): number {
  const sorted = new Float64Array(values).sort();
  return sorted[Math.round(share * (sorted.length - 1))];
}

export function standardDeviation(values: Numbers): number {
  const centre = mean(values);
  return Math.sqrt(mean(tabulated(values.length, (i) => (values[i] - centre) ** 2)));
}

/** Pearson's r; 0 when either side is constant. */
export function correlation(x: Numbers, y: Numbers): number {
  const [meanX, meanY] = [mean(x), mean(y)];
  let [xy, xx, yy] = [0, 0, 0];
  for (let i = 0; i < x.length; i++) {
    xy += (x[i] - meanX) * (y[i] - meanY);
    xx += (x[i] - meanX) ** 2;
    yy += (y[i] - meanY) ** 2;
  }
  return xx > 0 && yy > 0 ? xy / Math.sqrt(xx * yy) : 0;
}

/** Ranks from 0; equal values share the mean of their ranks. */
export function ranksOf(values: Numbers): Float64Array {
  const order = orderBy(values);
  const ranks = new Float64Array(values.length);
  for (let from = 0, to = 0; from < order.length; from = to) {
    do to++;
    while (to < order.length && values[order[to]] === values[order[from]]);
    for (let p = from; p < to; p++) ranks[order[p]] = (from + to - 1) / 2;
  }
  return ranks;
}

/** The ranks, scaled to a mean of 0 and a standard deviation of 1; all 0 if the values are equal. */
export function standardRanks(values: Numbers): Float64Array {
  const ranks = ranksOf(values);
  const [middle, unit] = [mean(ranks), standardDeviation(ranks) || 1];
  return ranks.map((rank) => (rank - middle) / unit);
}

/** Kendall's τ of a sequence with its own order: rising minus falling pairs, over the pairs that differ. */
export function kendallTau(values: Numbers): number {
  // A Fenwick tree counts the earlier values below each one, in n log n.
  const ranks = ranksOf(values).map(Math.floor);
  const tree = new Int32Array(values.length + 1);
  const earlierBelow = (rank: number): number => (rank > 0 ? tree[rank] + earlierBelow(rank & (rank - 1)) : 0);
  let [rising, falling] = [0, 0];
  ranks.forEach((rank, earlier) => {
    rising += earlierBelow(rank);
    falling += earlier - earlierBelow(rank + 1);
    for (let node = rank + 1; node < tree.length; node += node & -node) tree[node]++;
  });
  return rising + falling === 0 ? 0 : (rising - falling) / (rising + falling);
}

/** The standard error of the difference between two samples' shares, if they have one source and `hits` between them. */
export function differenceError(hits: number, first: number, second: number): number {
  const pooled = hits / (first + second);
  return Math.sqrt(pooled * (1 - pooled) * (1 / first + 1 / second));
}

/** Whether Kendall's τ over `n` items lies two standard errors or more from none. */
export function isClearTau(tau: number, n: number): boolean {
  return n > 2 && Math.abs(tau) >= 2 * Math.sqrt((2 * (2 * n + 5)) / (9 * n * (n - 1)));
}

export interface Normal {
  mean: number;
  variance: number;
}

/** Up to the constant that all normal densities share. */
export function logDensity(value: number, { mean: centre, variance }: Normal): number {
  return -0.5 * ((value - centre) ** 2 / variance + Math.log(variance));
}

/** The chance of more than `z` standard deviations above the mean, to 0.3% of itself (Börjesson and Sundberg 1979). */
export function normalTail(z: number): number {
  if (z < 0) return 1 - normalTail(-z);
  return Math.exp(-0.5 * z * z - LOG_ROOT_TWO_PI) / (0.661 * z + 0.339 * Math.sqrt(z * z + 5.51));
}

/** Beyond one degree of freedom it is Wilson and Hilferty's approximation. */
export function chiSquareTail(value: number, freedom: number): number {
  if (freedom === 1) return 2 * normalTail(Math.sqrt(value));
  const variance = 2 / (9 * freedom);
  return normalTail((Math.cbrt(value / freedom) - 1 + variance) / Math.sqrt(variance));
}

/** Those that chance does not explain, with at most a share of `falseShare` expected to be wrong (Benjamini and Hochberg). */
export function beyondChance<Tested extends { chance: number }>(tested: Tested[], falseShare: number): Tested[] {
  const rising = [...tested].sort((a, b) => a.chance - b.chance);
  const last = rising.findLastIndex(({ chance }, at) => chance <= (falseShare * (at + 1)) / rising.length);
  return rising.slice(0, last + 1);
}
