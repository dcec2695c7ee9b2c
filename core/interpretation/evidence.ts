// How the shown result stands to the outside evidence and to correspondence analysis.
import { dateAgreement, type DateAgreement } from '../analysis/7-evidence/dating';
import { orderBy } from '../math/arrays';
import type { Project, Relation } from '../model/project';
import { arrangementKey, arrangementOf, flipped, type Certainty, type Run } from '../model/result';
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

/** The certainty as it applies to the arrangement shown: it outlasts a flip, but no other change. */
export function shownCertainty(run: Run, objects: number): Certainty | null {
  const { certainty } = run;
  if (certainty?.objects.length !== objects) return null;
  if (certainty.of === arrangementKey(arrangementOf(run))) return certainty;
  if (certainty.of !== arrangementKey(flipped(arrangementOf(run)))) return null;
  return {
    ...certainty,
    objects: certainty.objects
      .map(({ low, high, firmness }) => ({ low: objects + 1 - high, high: objects + 1 - low, firmness }))
      .reverse(),
    boundaries: [...certainty.boundaries].reverse(),
  };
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
