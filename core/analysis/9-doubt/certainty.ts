import { drawYears } from '../../dates/draw-years';
import { message } from '../../language/message';
import { positionsOf, tabulated } from '../../math/arrays';
import { Random } from '../../math/random';
import { requireRun, type Project } from '../../model/project';
import { indexById, type Id, type TableObject } from '../../model/records/table';
import { arrangementKey, arrangementOf, type Certainty, type Run } from '../../model/results/result';
import { Problem } from '../../problem';
import { isOutOfDate } from '../../selection/fingerprint';
import { withUnknownsFilled } from '../../sparse/unknowns';
import { engineInput } from '../1-input/input';
import { LEAST_MODEL_SHARE } from '../6-average/average';
import type { Division } from '../7-stages/divide';
import { followedIn, statementsOf } from '../8-knowledge/known';
import { singleStrand, type Strands } from '../date-model/strands';
import { ONE_THREAD, type Pending, type Threads } from '../threads';
import { drawChain } from './chain';
import { chainPlanFor, type Shown } from './chain-plan';
import { recut, regroup, type Redrawn } from './redraw-stages';
import { StageTally } from './stage-tally';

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

/** What the steps of one assessment share. */
interface Assessment {
  run: Run;
  shown: Shown;
  random: Random;
  threads: Threads;
}

/** Each chain's draws, as dates. Estimated years, and a table without structure, need no sampler. */
function startChains(
  { run, shown, random, threads }: Assessment,
  objects: TableObject[],
  length: number,
): Pending<Float64Array[]>[] {
  const { calendar, structure } = run;
  const directly = (draw: () => Float64Array): Pending<Float64Array[]>[] =>
    Array.from({ length }, () => () => Array.from({ length: DRAWS_PER_CHAIN }, draw));
  if (calendar?.informsOrder) {
    const estimates = objects.map(({ id }) => calendar.years[id]);
    return directly(() => drawYears(estimates, calendar.sharedError, random));
  }
  if (structure === 'none' && shown.statements.length === 0)
    return directly(() => tabulated(objects.length, () => random.next()));
  const plan = chainPlanFor(shown);
  return threads.startAll(
    drawChain,
    Array.from({ length }, () => [plan, DRAWS_PER_CHAIN, random.seed()]),
  );
}

/** The stages of each of the drawn orders. */
function redrawStages(
  { run, shown, random, threads }: Assessment,
  division: Division,
  orders: Int32Array[],
): Redrawn[] {
  const { matrix, values } = shown.finds;
  if (run.structure === 'groups' && !values.amounts)
    return threads.runAll(
      regroup,
      orders.map(() => [matrix, division, random.seed()]),
    );
  const shownCut = {
    matrix: withUnknownsFilled(values.damped(matrix)),
    strandOf: shown.strands.strandOf,
    stages: division.stages.length,
    leastSize: run.settings.minStageSize,
  };
  const redrawn = threads.runAll(
    recut,
    orders.map((order) => [shownCut, order, random.seed()]),
  );
  // Left to itself, a table without structure has one stage.
  return run.structure === 'none' ? redrawn.map(({ asMany }) => ({ asMany, free: [asMany.flat()] })) : redrawn;
}

/** How sure the shown order and stages are, judged from a few hundred orders that the finds allow. */
export function assessCertainty(
  project: Project,
  report: (share: number) => void = () => undefined,
  threads: Threads = ONE_THREAD,
): Certainty {
  const run = requireRun(project);
  if (isOutOfDate(project, run)) throw new Problem(message('engine-out-of-date'));
  const input = engineInput(project, run.settings);
  const { finds, objects, attributes, precedence } = input;
  const [rowOf, columnOf] = [indexById(objects), indexById(attributes)];
  const arrangement = arrangementOf(run);
  const stages = arrangement.stages.map((stage) => stage.objects.map((id) => rowOf.get(id) ?? 0));
  const groups = arrangement.groups.map((ids) => ids.map((id) => columnOf.get(id) ?? 0));
  const shown: Shown = {
    finds,
    order: Int32Array.from(stages.flat()),
    strands: strandsOf(run, rowOf),
    modelShare: run.modelShare ?? LEAST_MODEL_SHARE,
    precedence,
    statements: followedIn(run.guidance, input, statementsOf(project, input, run.settings)),
  };
  const assessment = { run, shown, random: new Random(run.settings.seed), threads };
  const { chains, cutEvery } = EFFORT[finds.matrix.rows.index.length > MANY_FINDS ? 'reduced' : 'usual'];

  const positions: Int32Array[] = [];
  const tally = new StageTally(stages);
  startChains(assessment, objects, chains).forEach((draws, chain) => {
    report(chain / chains);
    const orders = draws().map((dates) => precedence.obeying(dates));
    const toCut = orders.filter((_, draw) => (positions.length + draw + 1) % cutEvery === 0);
    for (const redrawn of redrawStages(assessment, { stages, groups }, toCut)) tally.add(redrawn);
    positions.push(...orders.map(positionsOf));
  });
  return {
    of: arrangementKey(arrangement),
    draws: positions.length,
    objects: Array.from(shown.order, (row, place) => {
      const ranks = Int32Array.from(positions.map((position) => position[row] + 1));
      return { ...shortestInterval(ranks, place + 1), firmness: tally.firmness(row) };
    }),
    boundaries: tally.support(),
    roughBoundaries: tally.roughSupport(),
  };
}
