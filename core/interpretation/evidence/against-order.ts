// How the shown result stands to the outside evidence and to correspondence analysis.
import { dateAgreement, dateScaleOf, type DateAgreement, type DateScale } from '../../dates/agreement';
import type { CalendarDate } from '../../dates/calendar-date';
import { knownDatesOf } from '../../dates/known-dates';
import { orderBy } from '../../math/arrays';
import type { Project, Relation } from '../../model/project';
import { indexById, type Id } from '../../model/records/table';
import { brokenBy } from '../../model/relations';
import { remembered } from '../../remembered';
import { agreement } from '../agreement';
import type { Interpretation } from '../interpret';

/** Only changes by hand, or relations added since the run, can break one. */
export function brokenRelations({ relations }: Project, { objects }: Interpretation): Relation[] {
  return brokenBy(objects, relations);
}

/** Those whose earlier object is dated wholly after the later one. */
export function relationsAgainstDates(project: Project, { objects }: Interpretation): Relation[] {
  const [known, shown] = [knownDatesOf(project), indexById(objects)];
  const yearsOf = (id: Id): CalendarDate | null | undefined => (shown.has(id) ? known?.byObject.get(id)?.years : null);
  return project.relations.filter(
    ({ earlier, later }) => (yearsOf(earlier)?.from ?? -Infinity) > (yearsOf(later)?.to ?? Infinity),
  );
}

export const knownDates = remembered(
  (project: Project, { objects }: Interpretation): (DateAgreement & DateScale) | null => {
    const scale = dateScaleOf(project);
    const dates = scale && { ...scale, ...dateAgreement(objects, scale) };
    return dates?.dated ? dates : null;
  },
);

/** CA's order of the objects, facing the way of the shown one; `sign` turns its first axis to match. */
interface CaComparison {
  order: Id[];
  tau: number;
  sign: number;
}

function compareWithCa({ run: { ordination }, objects }: Interpretation): CaComparison | null {
  if (ordination.axes.length === 0) return null;
  const order = Array.from(orderBy(ordination.axes[0].objects), (index) => ordination.objects[index]);
  const shown = objects.map(({ id }) => id);
  const tau = agreement(shown, order);
  return tau < 0 ? { order: order.reverse(), tau: -tau, sign: -1 } : { order, tau, sign: 1 };
}

export const caComparison = remembered(compareWithCa);
