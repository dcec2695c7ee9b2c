// How the shown result stands to the outside evidence and to correspondence analysis.
import { dateAgreement, dateScaleOf, type DateAgreement, type DateScale } from '../analysis/7-evidence/dating';
import type { CalendarDate } from '../dates/calendar-date';
import { knownDatesOf } from '../dates/known-dates';
import { orderBy } from '../math/arrays';
import type { Project, Relation } from '../model/project';
import { byId, indexById, type Id } from '../model/table';
import { counted, quoted } from '../wording';
import { agreement } from './agreement';
import type { Interpretation } from './interpret';

/** Only changes by hand, or relations added since the run, can break one. */
export function brokenRelations({ relations }: Project, { objects }: Interpretation): Relation[] {
  const rowOf = indexById(objects);
  return relations.filter(({ earlier, later }) => (rowOf.get(earlier) ?? -1) > (rowOf.get(later) ?? Infinity));
}

/** Those whose earlier object is dated wholly after the later one. */
export function relationsAgainstDates(project: Project, { objects }: Interpretation): Relation[] {
  const [known, shown] = [knownDatesOf(project), indexById(objects)];
  const yearsOf = (id: Id): CalendarDate | null | undefined => (shown.has(id) ? known?.byObject.get(id)?.years : null);
  return project.relations.filter(
    ({ earlier, later }) => (yearsOf(earlier)?.from ?? -Infinity) > (yearsOf(later)?.to ?? Infinity),
  );
}

export function knownDates(project: Project, { objects }: Interpretation): (DateAgreement & DateScale) | null {
  const scale = dateScaleOf(project);
  const dates = scale && { ...scale, ...dateAgreement(objects, scale) };
  return dates?.dated ? dates : null;
}

/** Why an object stands far from its finds. */
export function draggedReasons({ run, objects }: Interpretation): { id: Id; label: string; reason: string }[] {
  const known = byId(objects);
  return run.dragged.flatMap(({ object: id, is, other, places }) => {
    const [label, otherLabel] = [known.get(id)?.label, known.get(other)?.label];
    if (label === undefined || otherLabel === undefined) return [];
    const relation = is === 'contemporary' ? 'contemporary with' : `${is} than`;
    const reason = `The relation that makes it ${relation} ${quoted(otherLabel)} moves it ${counted(places, 'place')} from where its finds put it. Is that relation right?`;
    return [{ id, label, reason }];
  });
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
