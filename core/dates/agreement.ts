// How known dates stand to an order.
import { message, type Phrase } from '../language/message';
import { groupBy, mean } from '../math/arrays';
import { isClearTau, kendallTau } from '../math/statistics';
import type { Project } from '../model/project';
import type { Id, TableObject } from '../model/records/table';
import { remembered } from '../remembered';
import { middleOf } from './calendar-date';
import { knownDatesOf, type KnownDates } from './known-dates';
import { ownYearsOf } from './own-dates';
import { sampleLinesOf } from './samples';
import { datesByTypes } from './type-dates';

/** What the order is held against: the field of dates and the samples, or failing that the mean dates of the objects' types. */
export interface DateScale extends Pick<KnownDates, 'scale' | 'largerIsOlder'> {
  name: Phrase;
  /** They follow from the same finds as the order. */
  byTypes: boolean;
  valueOf: (object: Id) => number | null;
}

/** Fewer samples seldom show a direction, so they do not displace the types of more objects. */
const FEW_SAMPLES = 8;

type Values = ReadonlyMap<Id, number>;

/** Ages that are not calibrated cannot be ranked among calendar years, so the commoner kind stands for all. */
function bySamples(project: Project): { scale: 'calendar' | 'bp'; values: Values } {
  const years = new Map(Array.from(ownYearsOf(project), ([id, date]) => [id, middleOf(date)]));
  const measured = sampleLinesOf(project).filter(({ isUsed, reading }) => isUsed && reading.bp !== null);
  const ages = Array.from(
    groupBy(measured, ({ object }) => object),
    ([id, lines]) => [id, mean(lines.flatMap(({ reading }) => reading.bp ?? []))] as const,
  );
  return ages.length > years.size ? { scale: 'bp', values: new Map(ages) } : { scale: 'calendar', values: years };
}

export const dateScaleOf = remembered((project: Project): DateScale | null => {
  const [known, byTypes] = [knownDatesOf(project), datesByTypes(project)];
  const { scale, values } = bySamples(project);
  const hasSamples = values.size > 0 && sampleLinesOf(project).some(({ sample, isUsed }) => sample && isUsed);
  const inField = [...(known?.byObject.values() ?? [])].some(({ value }) => value !== null);
  const isOfYears = !inField || known?.scale === 'calendar' || known?.scale === 'bp';
  if (hasSamples && isOfYears && (known || values.size >= Math.min(FEW_SAMPLES, byTypes.size))) {
    const name = known && inField ? message('sample-scale-with', { field: known.name }) : message('sample-scale');
    return { name, scale, largerIsOlder: scale === 'bp', byTypes: false, valueOf: (id) => values.get(id) ?? null };
  }
  if (known) return { ...known, byTypes: false, valueOf: (object) => known.byObject.get(object)?.value ?? null };
  if (byTypes.size === 0) return null;
  const valueOf = (object: Id): number | null => byTypes.get(object)?.mean ?? null;
  return { name: message('date-mean-ceramic'), scale: 'calendar', largerIsOlder: false, byTypes: true, valueOf };
});

export interface DateAgreement {
  dated: number;
  /** Kendall's τ; positive when the order runs from older to younger. It is 0, and means nothing, unless two dates differ. */
  tau: number;
  differ: boolean;
  /** Two standard errors or more from none. */
  clear: boolean;
}

export function dateAgreement(order: readonly TableObject[], { valueOf, largerIsOlder }: DateScale): DateAgreement {
  const dates = order.flatMap(({ id }) => valueOf(id) ?? []);
  const tau = kendallTau(largerIsOlder ? dates.map((date) => -date) : dates);
  return { dated: dates.length, tau, differ: new Set(dates).size > 1, clear: isClearTau(tau, dates.length) };
}
