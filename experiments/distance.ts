import { finalFitness } from '../core/analysis/3-blocks/fitness';
import { numberedLike } from '../core/analysis/3-blocks/operators';
import { wholeFitness } from '../core/analysis/published/order-fitness';
import type { Point } from '../core/chart/shapes/scene';
import { countBlocks } from '../core/kernel/block-counts';
import { orderBy, sum } from '../core/math/arrays';
import { Random } from '../core/math/random';
import { correlation } from '../core/math/statistics';
import { partitionOf, randomPartition } from '../core/sparse/partition';
import { figure, table, type Plot } from './plots';
import { STAGES, paperTable } from './setup';

const SAMPLES = 5000;

function hamming(a: Int32Array, b: Int32Array): number {
  return sum(a.map((value, at) => Number(value !== b[at])));
}

/** `disturbed` gives the share of the planted solution to randomise: 1 is a uniform sample. */
function sample(disturbed: (random: Random) => number): Record<'f' | 'f-nowrap' | 'f1' | 'blocks', Point[]> {
  const { matrix, stageOf, groupOf } = paperTable(0.3);
  const random = new Random(1);
  const planted = [stageOf, groupOf];
  const [orders, partitions] = [planted.map(orderBy), planted.map(partitionOf)];
  const points: ReturnType<typeof sample> = { f: [], 'f-nowrap': [], f1: [], blocks: [] };
  for (let drawn = 0; drawn < SAMPLES; drawn++) {
    const share = disturbed(random);
    const [rows, columns] = orders.map((order) => {
      const places = order.map((_, place) => place).filter(() => random.chance(share));
      const [changed, genes] = [order.slice(), random.shuffle(places.map((place) => order[place]))];
      places.forEach((place, at) => (changed[place] = genes[at]));
      return changed;
    });
    for (const fitness of ['f', 'f-nowrap', 'f1'] as const) {
      points[fitness].push([
        hamming(rows, orders[0]) + hamming(columns, orders[1]),
        wholeFitness(matrix, { rows, columns }, fitness),
      ]);
    }

    const sides = partitions.map(({ classOf }) => {
      const other = randomPartition(classOf.length, STAGES, random).classOf;
      return partitionOf(classOf.map((label, item) => (random.chance(share) ? other[item] : label)));
    });
    const distance = sum(
      sides.map((side, at) => hamming(numberedLike(side, partitions[at]).classOf, partitions[at].classOf)),
    );
    points.blocks.push([distance, finalFitness(countBlocks(matrix, { rows: sides[0], columns: sides[1] }))]);
  }
  return points;
}

export function fitnessDistance(): string {
  const [uniform, spread] = [sample(() => 1), sample((random) => random.next())];
  const r = (points: Point[]): string =>
    correlation(
      points.map(([x]) => x),
      points.map(([, y]) => y),
    ).toFixed(2);
  const measures = [
    ['f', 'Permutations, f', '0.09–0.17'],
    ['f-nowrap', 'Permutations, f without wrap-around', '–'],
    ['f1', 'Permutations, f¹', '–'],
    ['blocks', 'Blocks, final fitness', 'about 0.35'],
  ] as const;
  const rows = measures.map(([key, name, paper]) => [name, paper, r(uniform[key]), r(spread[key])]);
  const plots = [measures[0], measures[2], measures[3]].map(([key, title]): Plot => ({
    title,
    axes: ['Hamming distance to the planted solution', 'Fitness'],
    series: { [key]: spread[key].slice(0, 300) },
    scatter: true,
  }));
  return `${table(['Representation', 'Paper', 'Ours, uniform samples', 'Ours, samples near and far'], rows)}\n\n${figure('fitness-distance', plots)}`;
}
