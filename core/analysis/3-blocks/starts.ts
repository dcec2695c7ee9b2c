import { clamp, sequence } from '../../math/arrays';
import type { Random } from '../../math/random';
import type { Axis } from '../../sparse/correspondence';
import type { Matrix } from '../../sparse/matrix';
import { partitionOf, randomPartition, type Blocks, type Bounds, type Partition } from '../../sparse/partition';
import type { BlockBounds } from './local-search';
import { withinBounds } from './operators';

/** Joining costs the square of the number of classes, and local search can still split its way to more. */
const MOST_CLASSES = 40;

/** Each item joins the nearest of a few items drawn at random. */
function aroundPrototypes(coordinates: Float64Array[], count: number, random: Random): Partition {
  const items = sequence(coordinates[0].length);
  const prototypes = random.shuffle(items.slice()).subarray(0, count);
  return partitionOf(
    items.map((item) => {
      let nearest = 0;
      let shortest = Infinity;
      for (let p = 0; p < prototypes.length; p++) {
        let distance = 0;
        for (const axis of coordinates) distance += (axis[item] - axis[prototypes[p]]) ** 2;
        if (distance < shortest) {
          shortest = distance;
          nearest = p;
        }
      }
      return nearest;
    }),
  );
}

/** A start for local search: rather too many classes, from a random number of CA axes. */
export function informedStart(matrix: Matrix, axes: Axis[], bounds: BlockBounds, random: Random): Blocks {
  const used = axes.slice(0, 1 + random.below(axes.length));
  const start = (side: 'rows' | 'columns'): Partition => {
    const { size } = matrix[side];
    const generous = Math.min(MOST_CLASSES, Math.ceil(Math.sqrt(size) * (0.5 + random.next())));
    const count = clamp(generous, bounds[side].min, Math.min(size, 2 * bounds[side].max));
    const coordinates = used.map((axis) => axis[side]);
    const partition =
      used.length > 0 ? aroundPrototypes(coordinates, count, random) : randomPartition(size, count, random);
    return withinBounds(partition, { min: bounds[side].min, max: size }, random);
  };
  return { rows: start('rows'), columns: start('columns') };
}

/** The paper's start: random partitions of random size. */
export function randomStart(matrix: Matrix, bounds: BlockBounds, random: Random): Blocks {
  const start = (size: number, { min, max }: Bounds): Partition => {
    const most = clamp(Math.ceil(2 * Math.sqrt(size)), min, max);
    return randomPartition(size, min + random.below(most - min + 1), random);
  };
  return { rows: start(matrix.rows.size, bounds.rows), columns: start(matrix.columns.size, bounds.columns) };
}
