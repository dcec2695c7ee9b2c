import { positionsOf } from '../../math/arrays';
import type { Dragged } from '../../model/results/result';
import type { EngineInput } from '../1-input/input';

/** A move is far from this share of the order on, and from this many places. */
const FAR = { share: 0.15, places: 4 };

/** The objects that stand far from where their finds put them, each with the relation that demands most of the move. */
export function draggedObjects({ objects, precedence }: EngineInput, alone: Int32Array, obeyed: Int32Array): Dragged[] {
  const [before, after] = [positionsOf(alone), positionsOf(obeyed)];
  const far = Math.max(FAR.places, FAR.share * objects.length);
  const dragged = objects.flatMap(({ id }, row): Dragged[] => {
    const moved = after[row] - before[row];
    if (Math.abs(moved) < far) return [];
    // A chain of relations can do it, so the object next in the chain need not itself have been in conflict.
    const pull = (other: number): number => Math.sign(moved) * (after[other] - before[row]);
    const peers = precedence.contemporaries.find((rows) => rows.includes(row)) ?? [];
    const [cause] = [...(moved > 0 ? precedence.before : precedence.after)[row], ...peers]
      .filter((other) => other !== row && pull(other) >= Math.abs(moved) / 2)
      .sort((a, b) => pull(b) - pull(a));
    if (cause === undefined) return [];
    const way = moved > 0 ? 'later' : 'earlier';
    const is = peers.includes(cause) ? 'contemporary' : way;
    return [{ object: id, is, other: objects[cause].id, places: Math.abs(moved) }];
  });
  return dragged.sort((a, b) => b.places - a.places);
}
