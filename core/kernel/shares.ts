// The kernel and the characteristic attributes of a table of counts, where shares of finds take the place of presence.
import { sum } from '../math/arrays';
import { findsIn, lineOf, lineTotals, type Matrix } from '../sparse/matrix';
import { classSizes, type Blocks, type Partition } from '../sparse/partition';
import type { BlockCounts } from './block-counts';
import type { Characteristic } from './characteristic';

/** A quarter above the share elsewhere, and beyond chance (5%, one-sided). */
const ABUNDANT = { lead: 1.25, statistic: 2.7 };

function stageTotals({ rows }: Matrix, stages: Partition): Float64Array {
  const totals = new Float64Array(stages.count);
  lineTotals(rows).forEach((total, row) => (totals[stages.classOf[row]] += total));
  return totals;
}

/** Each block's pieces, out of all the pieces of its stage. */
export function blockShares(matrix: Matrix, { rows: stages, columns: groups }: Blocks): BlockCounts<Float64Array> {
  const { start, index, value, size } = matrix.rows;
  const [k, l] = [stages.count, groups.count];
  const ones = new Float64Array(k * l);
  for (let row = 0; row < size; row++) {
    for (let e = start[row]; e < start[row + 1]; e++)
      ones[stages.classOf[row] * l + groups.classOf[index[e]]] += value[e];
  }
  const totals = stageTotals(matrix, stages);
  return { k, l, ones, cells: ones.map((_, block) => totals[Math.floor(block / l)]) };
}

/** For each stage, the attributes that are abundant in it, by their G statistic. */
export function abundantAttributes(matrix: Matrix, stages: Partition): Characteristic[][] {
  const { rows, columns } = matrix;
  const found = Array.from({ length: stages.count }, (): Characteristic[] => []);
  const [rowTotals, sizes, totals] = [lineTotals(rows), classSizes(stages), stageTotals(matrix, stages)];
  const unit = rows.value.every(Number.isInteger) ? 1 : sum(totals) / rows.size / 100;
  for (let column = 0; column < columns.size; column++) {
    const [pieces, holders, recorded] = [new Float64Array(stages.count), new Int32Array(stages.count), totals.slice()];
    for (let e = columns.start[column]; e < columns.start[column + 1]; e++) {
      pieces[stages.classOf[columns.index[e]]] += columns.value[e];
      holders[stages.classOf[columns.index[e]]]++;
    }
    for (const row of lineOf(columns.unknown, column)) recorded[stages.classOf[row]] -= rowTotals[row];
    const [allPieces, allRecorded, allHolders] = [sum(pieces), sum(recorded), findsIn(columns, column)];
    pieces.forEach((own, stage) => {
      const exclusive = holders[stage] === allHolders;
      if (own === 0 || allRecorded - recorded[stage] < 1e-9) return;
      const [inside, outside] = [
        own / recorded[stage],
        exclusive ? 0 : (allPieces - own) / (allRecorded - recorded[stage]),
      ];
      const expected = (allPieces * recorded[stage]) / allRecorded;
      const statistic = (2 * (own * Math.log(own / expected) - own + expected)) / unit;
      if (
        inside < ABUNDANT.lead * outside ||
        statistic < ABUNDANT.statistic ||
        holders[stage] < Math.min(2, sizes[stage])
      )
        return;
      const commoner = holders[stage] / sizes[stage] > (allHolders - holders[stage]) / (rows.size - sizes[stage]);
      found[stage].push({
        column,
        finds: holders[stage],
        recorded: sizes[stage],
        inside,
        outside,
        exclusive,
        commoner,
        strength: statistic,
      });
    });
  }
  return found.map((list) => list.sort((a, b) => b.strength - a.strength || a.column - b.column));
}
