import { orderBy } from '../../math/arrays';
import type { Matrix } from '../../sparse/matrix';
import { joinParts } from '../../sparse/parts';
import { fittest, silent, type Search } from '../evolution';
import type { DatedPart } from './chronology';
import { annealed, annealingSweeps, type Cooling } from './compact';
import { firstAxisOrder } from './guides';
import { searchOrder, type ScoredOrder } from './memetic';

/** A table that can afford no more sweeps of annealing than this gets a smaller search too. */
const FEW_SWEEPS = 10;
const EFFORT = {
  usual: { population: 10, generations: 15, patience: 8 },
  reduced: { population: 4, generations: 5, patience: 8 },
};

/** Each individual is heated to a random multiple of the finds of a row, and never to under one zero. */
const HEAT = { least: 0.3, range: 1.5, floor: 1 };
/** Quick cooling leaves a few rows out of place. So the winner is warmed again a little, and cooled more slowly. */
const POLISH = { tries: 4, slower: 4, hottest: 1.5 };

/** A gradient bends into an arch, which is best followed by angle. Outliers can push it off the first axis. */
function otherReadings([first, second, third]: Float64Array[]): Int32Array[] {
  if (!second) return [];
  const around = (sign: number): Int32Array => orderBy(first.map((x, row) => Math.atan2(x, sign * second[row])));
  return [around(1), around(-1), orderBy(second), ...(third ? [orderBy(third)] : [])];
}

function fewestZeros(matrix: Matrix, starts: Int32Array[], search: Search): Int32Array {
  const { random, threads } = search;
  const sweeps = annealingSweeps(matrix);
  const findsPerRow = matrix.rows.index.length / matrix.rows.size;
  const heated = (): Cooling => ({
    sweeps,
    hottest: Math.max(HEAT.floor, findsPerRow * (HEAT.least + HEAT.range * random.next())),
  });
  const anneal = (orders: Int32Array[], cooling: () => Cooling): ScoredOrder[] =>
    threads.runAll(
      annealed,
      orders.map((order) => [matrix, order, cooling(), random.seed()]),
    );

  const effort = EFFORT[sweeps > FEW_SWEEPS ? 'usual' : 'reduced'];
  const winner = searchOrder(starts, { ...effort, improve: (orders) => anneal(orders, heated) }, search);
  const copies = Array.from({ length: POLISH.tries }, () => winner.order);
  return fittest(anneal(copies, () => ({ sweeps: POLISH.slower * sweeps, hottest: POLISH.hottest }))).order;
}

/** The permutation search for the fewest embedded zeros, starting from the chronology and from CA. */
export function compactOrder(parts: DatedPart[], search: Search): Int32Array {
  return joinParts(parts, ({ matrix, chronology }, index) => {
    if (!chronology) return undefined;
    const axes = chronology.guides[0];
    const starts = [chronology.fit.order, firstAxisOrder(axes, matrix.rows.size), ...otherReadings(axes)];
    return fewestZeros(matrix, starts, index === 0 ? search : silent(search));
  });
}
