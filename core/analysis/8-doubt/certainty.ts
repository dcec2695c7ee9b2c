import { requireResult } from '../../interpretation/interpret';
import { positionsOf, sequence } from '../../math/arrays';
import type { Precedence } from '../../math/precedence';
import { Random } from '../../math/random';
import type { Project } from '../../model/project';
import { arrangementKey, arrangementOf, type Certainty } from '../../model/result';
import { DEFAULT_SETTINGS } from '../../model/settings';
import { indexById } from '../../model/table';
import { Problem } from '../../problem';
import { engineInput } from '../1-input/input';
import { restricted, searchChronology, sweepsFor } from '../4-order/chronology';
import { facing } from '../4-order/memetic';
import { slicesAt } from '../6-stages/runs';
import { DateFit } from '../date-model/date-fit';
import { DateSampler } from '../date-model/date-sampler';
import { silent } from '../evolution';
import { connectedParts, matrixFromLines, submatrix, type Matrix } from '../table/matrix';
import { withUnknownsFilled } from '../table/unknowns';
import { StageTally, recut, regroup } from './stage-tally';

/** A chain cannot cross between very different orders, so each starts from a fresh search of a reweighted table, if that fits about as well. */
function rivalStart(part: Matrix, shown: Int32Array, random: Random): Int32Array {
  const { rows, columns } = part;
  const reweighted = matrixFromLines(
    { ...rows, value: rows.value.map((value) => (value * random.gamma(4)) / 4) },
    rows.unknown,
    columns.size,
  );
  const found = searchChronology(
    reweighted,
    null,
    silent({ random, settings: { ...DEFAULT_SETTINGS, population: 3, generations: 0 } }),
  );
  const fit = new DateFit(withUnknownsFilled(part));
  const [own, rival] = [shown, found].map((order) => fit.refine(order, 6));
  return facing((rival.fitness < own.fitness + 5 ? rival : own).order, shown);
}

/** One chain's plausible orders of the whole table, as dates. */
function runChain(
  matrix: Matrix,
  shown: Int32Array,
  precedence: Precedence,
  counts: boolean,
  draws: number,
  random: Random,
): Float64Array[] {
  const dates = Array.from({ length: draws }, () => new Float64Array(shown.length));
  connectedParts(matrix).forEach(({ rows, columns }, index) => {
    const [part, own, reference] = [submatrix(matrix, rows, columns), precedence.among(rows), restricted(shown, rows)];
    const orderable = rows.length > 2 && columns.length > 1;
    const sampler =
      orderable &&
      new DateSampler(
        part,
        own.obeying(positionsOf(rivalStart(part, reference, random))),
        { counts, window: own.window },
        random,
      );
    const stride = Math.ceil(Math.min(800, sweepsFor(part)) / draws);
    for (let sweep = 0; sampler && sweep < (stride * draws) / 3; sweep++) sampler.sweep();
    for (const drawn of dates) {
      let order = random.shuffle(sequence(rows.length));
      for (let sweep = 0; sampler && sweep < stride; sweep++) order = sampler.sweep();
      if (own.pairs.length === 0) order = facing(order, reference);
      // A smaller part could stand anywhere, and run either way.
      const [middle, length] =
        index === 0 ? [0.5, 1] : [random.next(), ((random.chance(0.5) ? 1 : -1) * rows.length) / shown.length];
      order.forEach((row, rank) => (drawn[rows[row]] = middle + length * ((rank + 0.5) / rows.length - 0.5)));
    }
  });
  return dates;
}

/** The fewest ranks that hold 90% of the draws. Cutting 5% off each end would hold more, because ranks are whole. */
function shortestInterval(ranks: Int32Array): { low: number; high: number } {
  const sorted = ranks.sort();
  const held = Math.round(0.9 * sorted.length);
  const widths = sorted.subarray(0, sorted.length - held + 1).map((low, from) => sorted[from + held - 1] - low);
  const narrowest = sequence(widths.length).filter((from) => widths[from] === Math.min(...widths));
  const from = narrowest[narrowest.length >> 1];
  return { low: sorted[from], high: sorted[from + held - 1] };
}

/** How sure the shown order and stages are, judged from a few hundred orders that the finds allow. */
export function assessCertainty(project: Project, report: (share: number) => void = () => undefined): Certainty {
  const result = requireResult(project);
  if (result.outOfDate) throw new Problem('This result is out of date. Analyze again before assessing its certainty.');
  const { settings, structure } = result.run;
  const { matrix, objects, attributes, precedence } = engineInput(project, settings);
  const random = new Random(settings.seed);
  const rowOf = indexById(objects);
  const shown = Int32Array.from(result.objects, ({ id }) => rowOf.get(id) ?? 0);
  const stages = slicesAt(shown, [0, ...result.stages.map(({ to }) => to)]);
  const columnOf = indexById(attributes);
  const groups = slicesAt(
    result.attributes.map(({ id }) => columnOf.get(id) ?? 0),
    [0, ...result.groups.map(({ to }) => to)],
  );
  const counts = settings.values === 'counts';
  const [chains, draws, cutEvery] = matrix.rows.index.length > 20_000 ? [4, 50, 10] : [8, 50, 3];

  const positions: Int32Array[] = [];
  const tally = new StageTally(stages);
  for (let chain = 0; chain < chains; chain++) {
    report(chain / chains);
    const drawn =
      structure === 'none'
        ? Array.from({ length: draws }, () => Float64Array.from(shown, () => random.next()))
        : runChain(matrix, shown, precedence, counts, draws, random);
    for (const order of drawn.map((dates) => precedence.obeying(dates))) {
      if (positions.push(positionsOf(order)) % cutEvery > 0) continue;
      const redrawn =
        structure === 'groups' && !counts
          ? regroup(matrix, { stages, groups }, random)
          : recut(matrix, order, stages.length, random);
      tally.add(structure === 'none' ? { ...redrawn, free: [[...order]] } : redrawn);
    }
  }
  return {
    of: arrangementKey(arrangementOf(result.run)),
    draws: positions.length,
    objects: Array.from(shown, (row) => ({
      ...shortestInterval(Int32Array.from(positions, (position) => position[row] + 1)),
      firmness: tally.firmness(row),
    })),
    boundaries: tally.support(),
  };
}
