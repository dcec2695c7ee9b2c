// How the shown result stands to the outside evidence and to correspondence analysis.
import { dateAgreement, dateScaleOf, type DateAgreement, type DateScale } from '../../dates/agreement';
import { middleOf, spanOf } from '../../dates/calendar-date';
import type { YearRange } from '../../dates/years';
import { orderBy } from '../../math/arrays';
import type { Project, Relation } from '../../model/project';
import { indexById, type Id } from '../../model/records/table';
import { brokenBy } from '../../model/relations';
import { remembered } from '../../remembered';
import { agreement } from '../agreement';
import { keptYears } from '../calendar/doubts';
import type { Interpretation } from '../interpret';

/** Only changes by hand, or relations added since the run, can break one. */
export function brokenRelations({ relations }: Project, { objects }: Interpretation): Relation[] {
  return brokenBy(objects, relations);
}

/** Those whose earlier object is dated wholly after the later one. The model of years judges that itself: see `contradictions`. */
export function relationsAgainstDates(project: Project, { objects, run: { calendar } }: Interpretation): Relation[] {
  if (calendar?.basis) return [];
  const shown = indexById(objects);
  const yearsOf = (id: Id): YearRange | null => {
    const years = shown.has(id) ? keptYears(project, calendar, id) : null;
    return years && spanOf(years);
  };
  return project.relations.filter(
    ({ earlier, later }) => (yearsOf(earlier)?.from ?? -Infinity) > (yearsOf(later)?.to ?? Infinity),
  );
}

/** A date that the run left out does not count. Format 2 counted it, and its figures stay. */
export const knownDates = remembered(
  (project: Project, { objects, run: { calendar } }: Interpretation): (DateAgreement & DateScale) | null => {
    const all = dateScaleOf(project);
    if (!all) return null;
    const isJudged = calendar?.basis && all.scale === 'calendar' && !all.byTypes;
    const keptValue = (id: Id): number | null => {
      const years = keptYears(project, calendar, id);
      return years && middleOf(years);
    };
    const scale = isJudged ? { ...all, valueOf: keptValue } : all;
    const dates = { ...scale, ...dateAgreement(objects, scale) };
    return dates.dated ? dates : null;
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
