// How the shown result stands to the outside evidence and to correspondence analysis.
import { dateAgreement, type DateAgreement } from '../analysis/7-evidence/dating';
import { orderBy } from '../math/arrays';
import type { Project, Relation } from '../model/project';
import { indexById, type Id } from '../model/table';
import { agreement } from './agreement';
import type { Interpretation } from './interpret';

/** Only changes by hand, or relations added since the run, can break one. */
export function brokenRelations({ relations }: Project, { objects }: Interpretation): Relation[] {
  const rowOf = indexById(objects);
  return relations.filter(({ earlier, later }) => (rowOf.get(earlier) ?? -1) > (rowOf.get(later) ?? Infinity));
}

export function knownDates(
  { dating, fields }: Project,
  { objects }: Interpretation,
): (DateAgreement & { field: string }) | null {
  const field = fields.find(({ id }) => id === dating?.field);
  return dating && field ? { ...dateAgreement(objects, dating), field: field.label } : null;
}

/** CA's order of the objects, facing the way of the shown one; `sign` turns its first axis to match. */
export function caComparison({
  run: { ordination },
  objects,
}: Interpretation): { order: Id[]; tau: number; sign: number } | null {
  if (ordination.axes.length === 0) return null;
  const order = Array.from(orderBy(ordination.axes[0].objects), (index) => ordination.objects[index]);
  const tau = agreement(
    objects.map(({ id }) => id),
    order,
  );
  return tau < 0 ? { order: order.reverse(), tau: -tau, sign: -1 } : { order, tau, sign: 1 };
}
