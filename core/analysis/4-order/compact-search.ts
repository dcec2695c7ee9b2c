import { silent, type Search } from '../evolution';
import type { Matrix } from '../table/matrix';
import { joinParts } from '../table/parts';
import type { DatedPart } from './chronology';
import { annealed, annealingSweeps } from './compact';
import { firstAxisOrder, otherReadings } from './guides';
import { searchOrder, type OrderObjective } from './memetic';

/** A table that can afford no more sweeps of annealing than this gets a smaller search too. */
const FEW_SWEEPS = 10;
const EFFORT = {
  usual: { population: 10, generations: 15, patience: 8 },
  reduced: { population: 4, generations: 5, patience: 8 },
};

function fewestZeros(matrix: Matrix, { random, threads }: Search): OrderObjective {
  return {
    ...EFFORT[annealingSweeps(matrix) > FEW_SWEEPS ? 'usual' : 'reduced'],
    improve: (orders) =>
      threads.runAll(
        annealed,
        orders.map((order) => [matrix, order, random.seed()]),
      ),
  };
}

/** The permutation search for the fewest embedded zeros, starting from the chronology and from CA. */
export function compactOrder(parts: DatedPart[], search: Search): Int32Array {
  return joinParts(parts, ({ matrix, chronology }, index) => {
    if (!chronology) return undefined;
    const axes = chronology.guides[0];
    const starts = [chronology.fit.order, firstAxisOrder(axes, matrix.rows.size), ...otherReadings(axes)];
    return searchOrder(starts, fewestZeros(matrix, search), index === 0 ? search : silent(search)).order;
  });
}
