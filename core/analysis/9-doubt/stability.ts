import { clamp, mean, positionsOf } from '../../math/arrays';
import type { Random } from '../../math/random';
import { kendallTau } from '../../math/statistics';
import { partitionFromClasses } from '../../sparse/partition';
import { restricted } from '../../sparse/parts';
import type { Survey } from '../5-structure/survey';
import { anchorFor } from '../6-average/anchor';
import { modelShareOf } from '../6-average/average';
import { reguided, type Following } from '../guide/reguide';
import { resultsOf, type Threads } from '../threads';
import type { Values } from '../values/values';
import { reordering, type Ordered } from './reorder';

/** The resamplings may read this many finds between them. A large table's vary less, and it needs fewer. */
const RESAMPLINGS = { finds: 20_000, min: 4, max: 24 };

/** Each row's place in the order of the stages. In a table of distinct groups, the objects of one stage share theirs. */
function placesOf(rows: number[], stages: number[][], structure: Survey['structure']): ArrayLike<number> {
  const { classOf } = partitionFromClasses(stages);
  const byStage = structure === 'groups' && rows.some((row) => classOf[row] !== classOf[rows[0]]);
  return byStage ? rows.map((row) => classOf[row]) : positionsOf(restricted(Int32Array.from(stages.flat()), rows));
}

/** Of the stages found meanwhile: their mean Kendall's τ with the resampled orders, which follow the same knowledge. */
export type StabilityOf = (stages: number[][], following: Following | null) => number;

/** Starts to order the largest part again under other weightings of the attributes. */
export function startStability(
  { parts: [{ rows, matrix, chronology }], structure }: Survey,
  values: Values,
  random: Random,
  threads: Threads,
): StabilityOf {
  if (!chronology) return () => 0;
  const { guides, model, fit } = chronology;
  const ordered: Ordered = {
    matrix: values.damped(matrix),
    model,
    strands: fit.strands,
    anchor: anchorFor(guides, fit),
    modelShare: modelShareOf(chronology),
  };
  const length = clamp(Math.round(RESAMPLINGS.finds / matrix.rows.index.length), RESAMPLINGS.min, RESAMPLINGS.max);
  const seeds = Array.from({ length }, () => random.seed());
  const pending = threads.startAll(
    reordering,
    seeds.map((seed) => [ordered, seed]),
  );
  return (stages, following) => {
    const places = placesOf(rows, stages, structure);
    const [byFinds, table] = [resultsOf(pending), { matrix: ordered.matrix, strands: fit.strands }];
    const others = following
      ? threads.runAll(
          reguided,
          byFinds.map((order, index) => [{ ...table, order }, following, seeds[index]]),
        )
      : byFinds;
    return mean(others.map((other) => Math.abs(kendallTau(other.map((row) => places[row])))));
  };
}
