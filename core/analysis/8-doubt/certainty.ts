import { positionsOf } from '../../math/arrays';
import { Random } from '../../math/random';
import { requireRun, type Project } from '../../model/project';
import { arrangementKey, arrangementOf, type Certainty, type Run } from '../../model/result';
import { indexById, type Id, type TableObject } from '../../model/table';
import { Problem } from '../../problem';
import { isOutOfDate } from '../1-input/fingerprint';
import { engineInput } from '../1-input/input';
import { LEAST_MODEL_SHARE } from '../4-order/average';
import { drawYears } from '../calendar/draw-years';
import { singleStrand, type Strands } from '../date-model/strands';
import { chainsFor } from './draws';
import { StageTally, recut, regroup } from './stage-tally';

const HELD = 0.9;
const DRAWS_PER_CHAIN = 50;
/** A table with more finds gets fewer chains, and fewer of its draws are cut into stages. */
const MANY_FINDS = 20_000;
const EFFORT = { usual: { chains: 8, cutEvery: 3 }, reduced: { chains: 4, cutEvery: 10 } };

/**
 * The fewest ranks that hold the shown one and 90% of the draws. Cutting 5% off each end would hold more, because
 * ranks are whole. The shown rank is a mean, which can lie outside the densest draws when a few are far away.
 */
export function shortestInterval(ranks: Int32Array, shown: number): { low: number; high: number } {
  const sorted = ranks.sort();
  const held = Math.round(HELD * sorted.length);
  const candidates = Array.from(sorted.subarray(0, sorted.length - held + 1), (low, from) => ({
    low: Math.min(low, shown),
    high: Math.max(sorted[from + held - 1], shown),
  }));
  const width = Math.min(...candidates.map(({ low, high }) => high - low));
  const narrowest = candidates.filter(({ low, high }) => high - low === width);
  return narrowest[narrowest.length >> 1];
}

/** The run's strands as the sampler takes them: fixed. */
function strandsOf({ strands }: Run, rowOf: Map<Id, number>): Strands {
  if (strands.length === 0) return singleStrand(rowOf.size);
  const strandOf = new Int32Array(rowOf.size);
  strands.forEach(({ objects }, strand) => objects.forEach((id) => (strandOf[rowOf.get(id) ?? 0] = strand)));
  return { count: strands.length, strandOf, given: strandOf };
}

/** Draws the objects' dates where no sampler is needed: from their estimated years, or at random in a table without structure. */
function directDraw({ calendar, structure }: Run, objects: TableObject[], random: Random): (() => Float64Array) | null {
  if (!calendar?.informsOrder)
    return structure === 'none' ? () => Float64Array.from(objects, () => random.next()) : null;
  const estimates = objects.map(({ id }) => calendar.years[id]);
  return () => drawYears(estimates, calendar.sharedError, random);
}

/** How sure the shown order and stages are, judged from a few hundred orders that the finds allow. */
export function assessCertainty(project: Project, report: (share: number) => void = () => undefined): Certainty {
  const run = requireRun(project);
  if (isOutOfDate(project, run))
    throw new Problem('This result is out of date. Analyze again before assessing its certainty.');
  const { settings, structure } = run;
  const { finds, objects, attributes, precedence } = engineInput(project, settings);
  const random = new Random(settings.seed);
  const [rowOf, columnOf] = [indexById(objects), indexById(attributes)];
  const arrangement = arrangementOf(run);
  const stages = arrangement.stages.map((stage) => stage.objects.map((id) => rowOf.get(id) ?? 0));
  const groups = arrangement.groups.map((ids) => ids.map((id) => columnOf.get(id) ?? 0));
  const shown = Int32Array.from(stages.flat());
  const { chains, cutEvery } = EFFORT[finds.matrix.rows.index.length > MANY_FINDS ? 'reduced' : 'usual'];
  const strands = strandsOf(run, rowOf);
  const modelShare = run.modelShare ?? LEAST_MODEL_SHARE;
  const drawOne = directDraw(run, objects, random);
  const runChain = drawOne
    ? (count: number) => Array.from({ length: count }, drawOne)
    : chainsFor({ finds, order: shown, strands, modelShare, precedence });

  const positions: Int32Array[] = [];
  const asShown = { stages: stages.length, leastSize: settings.minStageSize };
  const tally = new StageTally(stages);
  for (let chain = 0; chain < chains; chain++) {
    report(chain / chains);
    for (const order of runChain(DRAWS_PER_CHAIN, random).map((dates) => precedence.obeying(dates))) {
      if (positions.push(positionsOf(order)) % cutEvery > 0) continue;
      const redrawn =
        structure === 'groups' && !finds.values.amounts
          ? regroup(finds.matrix, { stages, groups }, random)
          : recut({ ...finds, strandOf: strands.strandOf }, order, asShown, random);
      tally.add(structure === 'none' ? { ...redrawn, free: [[...order]] } : redrawn);
    }
  }
  return {
    of: arrangementKey(arrangement),
    draws: positions.length,
    objects: Array.from(shown, (row, place) => ({
      ...shortestInterval(
        Int32Array.from(positions, (position) => position[row] + 1),
        place + 1,
      ),
      firmness: tally.firmness(row),
    })),
    boundaries: tally.support(),
  };
}
