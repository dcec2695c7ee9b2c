import { kendallTau } from '../math/statistics';
import type { Id } from '../model/records/table';

/** Two orders of fewer objects agree or disagree by chance. */
export const FEWEST_SHARED = 5;

/** Kendall's τ between two orders, over the objects that are in both. */
export function agreement(a: readonly Id[], b: readonly Id[]): number {
  const rankInB = new Map(b.map((id, rank) => [id, rank]));
  return kendallTau(a.flatMap((id) => rankInB.get(id) ?? []));
}
