import { clamp, mean, positionsOf } from '../../math/arrays';
import type { Random } from '../../math/random';
import { kendallTau } from '../../math/statistics';
import { modelShareOf } from '../4-order/average';
import type { Survey } from '../5-structure/survey';
import { partitionFromClasses } from '../table/partition';
import { restricted } from '../table/parts';
import type { Values } from '../values/values';
import { reorderings } from './reorder';

/** The resamplings may read this many finds between them. A large table's vary less, and it needs fewer. */
const RESAMPLINGS = { finds: 30_000, min: 6, max: 50 };

/**
 * The mean Kendall's τ between the order of the largest part and those that other weightings of the attributes
 * give. In a table of distinct groups, only pairs of objects from different stages count.
 */
export function stabilityOf({ parts, structure }: Survey, values: Values, stages: number[][], random: Random): number {
  const [{ rows, matrix, chronology }] = parts;
  if (!chronology) return 0;
  const order = restricted(Int32Array.from(stages.flat()), rows);
  const { classOf } = partitionFromClasses(stages);
  const byStage = structure === 'groups' && rows.some((row) => classOf[row] !== classOf[rows[0]]);
  const places = byStage ? rows.map((row) => classOf[row]) : positionsOf(order);
  const { guides, model, fit } = chronology;
  const modelShare = modelShareOf(chronology);
  const count = clamp(Math.round(RESAMPLINGS.finds / matrix.rows.index.length), RESAMPLINGS.min, RESAMPLINGS.max);
  const others = reorderings(
    { finds: { matrix, values }, order, strands: fit.strands, guides, model, modelShare },
    count,
    random,
  );
  return mean(others.map((other) => Math.abs(kendallTau(other.map((row) => places[row])))));
}
