import { clamp, positionsOf, sequence, sumsBefore } from '../../math/arrays';
import type { Precedence } from '../../math/precedence';
import { Problem } from '../../problem';
import { listed, quoted } from '../../wording';
import { slicesAt } from '../6-stages/runs';

/** Stages this much alike (Jaccard) are the same stage, and keep their name, colour, notes and pins. */
const SAME_STAGE = 1 / 3;

/** For each class of `next`, the index of the class in `previous` that it continues, or −1. */
export function matchClasses(next: number[][], previous: number[][], least = SAME_STAGE): number[] {
  const classOf = new Map(previous.flatMap((members, index) => members.map((member) => [member, index] as const)));
  const pairs = next.flatMap((members, index) => {
    const shared = new Map<number, number>();
    for (const old of members.flatMap((member) => classOf.get(member) ?? []))
      shared.set(old, (shared.get(old) ?? 0) + 1);
    return [...shared].map(([old, count]) => ({
      index,
      old,
      likeness: count / (members.length + previous[old].length - count),
    }));
  });
  const matches = next.map(() => -1);
  for (const { index, old, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness >= least && matches[index] < 0 && !matches.includes(old)) matches[index] = old;
  }
  return matches;
}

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
      `The pins on ${listed(torn.map((row) => quoted(labelOf(row))))} contradict the stratigraphic relations. Remove a pin or a relation.`,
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
