import { clauses, listed, message, quoted } from '../../language/message';
import { findsIn, lineTotals, type Side } from '../../sparse/matrix';
import type { Interpretation } from '../interpret';
import type { Doubt } from './doubt';

/** Columns this much alike (weighted Jaccard) are near-duplicates. Two types of one fashion seldom reach 0.7. */
const ALIKE = 0.8;
/** Rarer attributes coincide by chance. */
const FEWEST_FINDS = 5;
/** A stage is driven by this many of its strongest attributes. */
const DRIVERS = 4;
/** Where more other attributes than this mark a stage, it would stand without the twins. */
const MANY_OTHERS = 8;

/** How far two columns overlap once each is scaled to a total of 1, so that a count matches its weight. */
function overlap({ start, index, value }: Side, totals: Float64Array, a: number, b: number): number {
  let [shared, other] = [0, start[b]];
  for (let e = start[a]; e < start[a + 1]; e++) {
    while (other < start[b + 1] && index[other] < index[e]) other++;
    if (other < start[b + 1] && index[other] === index[e])
      shared += Math.min(value[e] / totals[a], value[other] / totals[b]);
  }
  return shared / (2 - shared);
}

/** One thing recorded twice, such as a sword and its scabbard, counts double and can make a stage by itself. */
export function duplicateColumns({ matrix, values, stages, attributes }: Interpretation): Doubt | null {
  const { columns } = values.read(matrix);
  const totals = lineTotals(columns);
  const driven = stages.flatMap(({ name, characteristic }) => {
    const drivers = characteristic
      .slice(0, DRIVERS)
      .map(({ column }) => column)
      .filter((column) => findsIn(columns, column) >= FEWEST_FINDS);
    const twins = drivers.filter((a) => drivers.some((b) => a !== b && overlap(columns, totals, a, b) >= ALIKE));
    const leads = twins.includes(characteristic[0]?.column) && characteristic.length - twins.length <= MANY_OTHERS;
    const labels = twins.map((column) => quoted(attributes[column].label));
    return leads ? [message('doubt-duplicates-stage', { name, columns: listed(labels) })] : [];
  });
  if (driven.length === 0) return null;
  return {
    code: 'duplicate-columns',
    why: message('doubt-duplicates', { count: driven.length, stages: clauses(driven.slice(0, 3)) }),
    remedy: message('doubt-duplicates-remedy'),
    decisive: false,
  };
}
