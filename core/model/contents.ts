// What a table's cells hold. Filled cells and pieces are two counts: a cell of 40 sherds is one of the first and 40 of the second.
import { amount, message, type Message } from '../language/message';
import { groupBy, sum } from '../math/arrays';
import { quantile } from '../math/statistics';
import type { Entry } from '../sparse/matrix';
import type { Settings } from './choices/settings';
import type { CellValue, Table } from './records/table';

export interface Contents {
  filled: number;
  total: number;
  /** Marks are all ones, pieces are whole counts, and amounts are weights or percentages. */
  kind: 'marks' | 'pieces' | 'amounts';
  /** The way to analyze them that suits them. */
  suits: Settings['values'];
}

/** With a lower mean, whole numbers are mostly ones. */
export const REAL_COUNTS = 2;
/** Fewer pieces give no proportions: such objects are graves, in which thirty beads are one necklace. */
const ASSEMBLAGE = 10;
/** Percentages were rounded, so their sums are this far from 100. */
const ROUNDED_OFF = 2;
const MOST_ROWS = 0.8;

function arePercentages(totals: number[]): boolean {
  const hundreds = totals.filter((total) => Math.abs(total - 100) <= ROUNDED_OFF).length;
  return hundreds > 1 && hundreds >= MOST_ROWS * totals.length;
}

/** `totals` are those of the rows that hold anything. */
function tally(rows: ArrayLike<CellValue>[]): { filled: number; ones: number; fractions: number; totals: number[] } {
  let [filled, ones, fractions] = [0, 0, 0];
  const totals: number[] = [];
  for (const row of rows) {
    let total = 0;
    for (let at = 0; at < row.length; at++) {
      const value = row[at];
      if (!value) continue;
      total += value;
      filled++;
      if (value === 1) ones++;
      else if (!Number.isInteger(value)) fractions++;
    }
    if (total > 0) totals.push(total);
  }
  return { filled, ones, fractions, totals };
}

/** With `areAmounts`, even whole numbers are no pieces: they may be grams. */
export function contentsOf(rows: ArrayLike<CellValue>[], areAmounts = false): Contents {
  const { filled, ones, fractions, totals } = tally(rows);
  const total = sum(totals);
  const numbers = !areAmounts && fractions === 0 && !arePercentages(totals) ? 'pieces' : 'amounts';
  const areMeasured = fractions > filled / 2;
  const areAssemblages = total >= REAL_COUNTS * filled && quantile(totals, 0.5) >= ASSEMBLAGE;
  return {
    filled,
    total,
    kind: ones === filled ? 'marks' : numbers,
    suits: areMeasured || areAssemblages ? 'counts' : 'presence',
  };
}

export function tableContents({ cells }: Pick<Table, 'cells'>, areAmounts = false): Contents {
  return contentsOf(
    Array.from(cells.values(), (row) => [...row.values()]),
    areAmounts,
  );
}

export function importedContents({ cells }: { cells: Entry[] }): Contents {
  const rows = groupBy(cells, ([row]) => row);
  return contentsOf(Array.from(rows.values(), (row) => row.map(([, , value]) => value)));
}

/** "19,526 pieces in 2,044 filled cells". */
export function describeContents({ filled, total, kind }: Omit<Contents, 'suits'>): Message {
  if (kind === 'marks' || filled === 0) return message('model-contents-marks', { filled });
  return message(`model-contents-${kind}`, { filled, total: kind === 'pieces' ? total : amount(total) });
}

/** The heading of a margin that adds the cells up. */
export function totalHeading({ kind }: Contents): Message {
  return message(`model-total-${kind}`);
}
