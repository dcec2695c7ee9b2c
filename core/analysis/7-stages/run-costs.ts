// What it costs to make one stage of any run of slices: −ln of the chance of the run's finds under one
// mix of attributes a strand (Dirichlet-multinomial).
import { largest, sum } from '../../math/arrays';
import { logGamma, logGammaTable } from '../../math/statistics';
import type { Matrix } from '../../sparse/matrix';

/** The prior on a stage's mix of attributes is worth this many finds an attribute. */
const PRIOR_WEIGHT = 1;

/**
 * Sums terms ln Γ(prior + a run's amount) − ln Γ(prior) over all runs. An attribute's term changes only at
 * the few slices that hold it, so only the changes are kept: `changes[a][b]` counts for every run that covers a to b.
 */
class RunSums {
  private readonly changes: Float64Array[];
  private readonly holders: Int32Array;
  private readonly steps: Float64Array;

  constructor(private readonly slices: number) {
    this.changes = Array.from({ length: slices }, () => new Float64Array(slices));
    this.holders = new Int32Array(slices);
    this.steps = new Float64Array(slices);
  }

  /** `amounts` has one entry a slice. */
  add(amounts: Float64Array, prior: number, sign: 1 | -1): void {
    const { holders, steps } = this;
    let count = 0;
    for (let slice = 0; slice < this.slices; slice++) if (amounts[slice] > 0) holders[count++] = slice;
    // Whole amounts give the same few sums again and again.
    const total = sum(amounts);
    const table = total < count * count && amounts.every(Number.isInteger) ? logGammaTable(prior, total) : null;
    const empty = logGamma(prior);
    for (let first = count - 1; first >= 0; first--) {
      const changes = this.changes[holders[first]];
      let held = 0;
      let before = empty;
      steps[first] = 0;
      // `steps` holds what each later slice adds to a run that begins one holder further on.
      for (let last = first; last < count; last++) {
        held += amounts[holders[last]];
        const step = (table ? table[held] : logGamma(prior + held)) - before;
        changes[holders[last]] += sign * (step - steps[last]);
        steps[last] = step;
        before += step;
      }
    }
  }

  /** At [a][b], the sum for the run from slice a up to slice b. */
  totals(): Float64Array[] {
    const totals = Array.from({ length: this.slices + 1 }, () => new Float64Array(this.slices + 1));
    for (let a = this.slices - 1; a >= 0; a--) {
      let added = 0;
      for (let b = a + 1; b <= this.slices; b++) {
        added += this.changes[a][b - 1];
        totals[a][b] = totals[a + 1][b] + added;
      }
    }
    return totals;
  }
}

/** The amounts in the given rows of each slice: attribute by attribute and slice by slice, and in all. */
function tally(
  { rows, columns }: Matrix,
  slices: number[][],
): { amounts: Float64Array; bySlice: Float64Array; byColumn: Float64Array } {
  const amounts = new Float64Array(columns.size * slices.length);
  const bySlice = new Float64Array(slices.length);
  const byColumn = new Float64Array(columns.size);
  slices.forEach((members, slice) => {
    for (const row of members) {
      for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
        amounts[rows.index[e] * slices.length + slice] += rows.value[e];
        bySlice[slice] += rows.value[e];
        byColumn[rows.index[e]] += rows.value[e];
      }
    }
  });
  return { amounts, bySlice, byColumn };
}

/** At [a][b], the cost of the run from slice a up to slice b. */
export function runCosts(matrix: Matrix, slices: number[][], strandOf: Int32Array): Float64Array[] {
  const sums = new RunSums(slices.length);
  for (let strand = largest(strandOf); strand >= 0; strand--) {
    const own = slices.map((members) => members.filter((row) => strandOf[row] === strand));
    const { amounts, bySlice, byColumn } = tally(matrix, own);
    const priorFinds = PRIOR_WEIGHT * byColumn.filter((total) => total > 0).length;
    const scale = priorFinds / sum(byColumn);
    sums.add(bySlice, priorFinds, 1);
    byColumn.forEach((total, column) => {
      sums.add(amounts.subarray(column * slices.length, (column + 1) * slices.length), scale * total, -1);
    });
  }
  return sums.totals();
}
