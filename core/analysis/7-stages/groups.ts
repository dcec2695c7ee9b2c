import { mean, orderBy } from '../../math/arrays';
import { slicesAt } from '../../math/orders';
import { lineOf, type Matrix } from '../../sparse/matrix';
import { classSizes, classesOf, type Bounds, type Partition } from '../../sparse/partition';
import { blockCost } from '../3-blocks/fitness';
import { candidateCuts, cheapestRuns } from './runs';

/** The classes in order of their mean key, each with its members in order of their own. */
export function sortedClasses(partition: Partition, keys: ArrayLike<number>): number[][] {
  const classes = classesOf(partition).map((members) => members.sort((a, b) => keys[a] - keys[b] || a - b));
  const classKeys = classes.map((members) => mean(members.map((member) => keys[member])));
  return Array.from(orderBy(classKeys), (label) => classes[label]);
}

/** Cuts an order of the attributes into the runs that make the most even blocks with the given stages. */
export function cutIntoGroups({ columns }: Matrix, order: Int32Array, stages: Partition, bounds: Bounds): number[][] {
  const cuts = candidateCuts(order.length, bounds.min);
  const sizes = classSizes(stages);
  const [ones, cells] = [[new Int32Array(stages.count)], [new Int32Array(stages.count)]];
  for (const run of slicesAt(order, cuts)) {
    const onesSoFar = ones[ones.length - 1].slice();
    const cellsSoFar = cells[cells.length - 1].map((count, stage) => count + run.length * sizes[stage]);
    for (const column of run) {
      for (const row of lineOf(columns, column)) onesSoFar[stages.classOf[row]]++;
      for (const row of lineOf(columns.unknown, column)) cellsSoFar[stages.classOf[row]]--;
    }
    ones.push(onesSoFar);
    cells.push(cellsSoFar);
  }
  const costs = cuts.map((_, a) => {
    const row = new Float64Array(cuts.length);
    for (let b = a + 1; b < cuts.length; b++) {
      for (let s = 0; s < stages.count; s++) row[b] += blockCost(ones[b][s] - ones[a][s], cells[b][s] - cells[a][s]);
    }
    return row;
  });
  return slicesAt(order, cheapestRuns(cuts, costs, bounds));
}
