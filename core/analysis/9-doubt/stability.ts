import { clamp, mean, positionsOf } from '../../math/arrays';
import type { Random } from '../../math/random';
import { kendallTau } from '../../math/statistics';
import { partitionFromClasses } from '../../sparse/partition';
import { restricted } from '../../sparse/parts';
import type { Survey } from '../5-structure/survey';
import { anchorFor } from '../6-average/anchor';
import { modelShareOf } from '../6-average/average';
import { resultsOf, type Threads } from '../threads';
import type { Values } from '../values/values';
import { reordering, type Ordered } from './reorder';

/** The resamplings may read this many finds between them. A large table's vary less, and it needs fewer. */
const RESAMPLINGS = { finds: 30_000, min: 6, max: 50 };

/** Each row's place in the order of the stages. In a table of distinct groups, the objects of one stage share theirs. */
function placesOf(rows: number[], stages: number[][], structure: Survey['structure']): ArrayLike<number> {
  const { classOf } = partitionFromClasses(stages);
  const byStage = structure === 'groups' && rows.some((row) => classOf[row] !== classOf[rows[0]]);
  return byStage ? rows.map((row) => classOf[row]) : positionsOf(restricted(Int32Array.from(stages.flat()), rows));
}

/**
 * Starts to order the largest part again under other weightings of the attributes. The function returned
 * gives the stability of the stages found meanwhile: their mean Kendall's τ with those orders.
 */
export function startStability(
  { parts: [{ rows, matrix, chronology }], structure }: Survey,
  values: Values,
  random: Random,
  threads: Threads,
): (stages: number[][]) => number {
  if (!chronology) return () => 0;
  const { guides, model, fit } = chronology;
  const ordered: Ordered = {
    views: values.views(matrix),
    model,
    strands: fit.strands,
    anchor: anchorFor(guides, fit),
    modelShare: modelShareOf(chronology),
  };
  const length = clamp(Math.round(RESAMPLINGS.finds / matrix.rows.index.length), RESAMPLINGS.min, RESAMPLINGS.max);
  const others = threads.startAll(
    reordering,
    Array.from({ length }, () => [ordered, random.seed()]),
  );
  return (stages) => {
    const places = placesOf(rows, stages, structure);
    return mean(resultsOf(others).map((other) => Math.abs(kendallTau(other.map((row) => places[row])))));
  };
}
