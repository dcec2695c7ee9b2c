import { listed, message, quoted } from '../../language/message';
import { clamp, positionsOf, sequence, sumsBefore } from '../../math/arrays';
import { slicesAt } from '../../math/orders';
import type { Precedence } from '../../math/precedence';
import { Problem } from '../../problem';

/** The order, cut in the proportions of the previous stages: for when the new stages have lost one that holds a pin. */
export function cutLike(order: number[], previous: number[][]): number[][] {
  const passed = sumsBefore(previous.map(({ length }) => length));
  const total = passed[previous.length];
  return slicesAt(
    order,
    Array.from(passed, (objects) => Math.round((objects * order.length) / total)),
  );
}

/**
 * Moves as few objects as it can so that every pinned one is in its stage and every relation holds,
 * in the order and among the stages. A stage may come out empty.
 */
export function obeyEvidence(
  stages: number[][],
  precedence: Precedence,
  pins: Map<number, number>,
  labelOf: (row: number) => string,
): number[][] {
  if (precedence.isEmpty && pins.size === 0) return stages;
  const order = stages.flat();
  const stageOf = new Int32Array(order.length);
  stages.forEach((members, stage) => members.forEach((row) => (stageOf[row] = stage)));
  const rows = sequence(order.length);
  const earliest = precedence.raised(rows.map((row) => pins.get(row) ?? 0));
  const latest = precedence.lowered(rows.map((row) => pins.get(row) ?? stages.length - 1));
  const torn = [...pins.keys()].filter((row) => earliest[row] > latest[row]);
  if (torn.length > 0)
    throw new Problem(
      message('engine-pins-against-relations', { labels: listed(torn.map((row) => quoted(labelOf(row)))) }),
    );

  // Contemporaries meet at the mean of their places, and take the stage that is there.
  const places = precedence.shared(positionsOf(order));
  const allowed = rows.map((row) => clamp(stageOf[order[Math.round(places[row])]], earliest[row], latest[row]));
  const moves = (candidate: Float64Array): number => candidate.filter((stage, row) => stage !== stageOf[row]).length;
  const [chosen] = [precedence.raised(allowed), precedence.lowered(allowed)].sort((a, b) => moves(a) - moves(b));
  const arranged = stages.map((): number[] => []);
  for (const row of precedence.obeying(positionsOf(order))) arranged[chosen[row]].push(row);
  return arranged;
}
