// How known dates stand to an order.
import { message, type Phrase } from '../language/message';
import { isClearTau, kendallTau } from '../math/statistics';
import type { Project } from '../model/project';
import type { Id, TableObject } from '../model/records/table';
import { knownDatesOf, type KnownDates } from './known-dates';
import { datesByTypes } from './type-dates';

/** What the order is held against: the field of dates, or failing that the mean dates of the objects' types. */
export interface DateScale extends Pick<KnownDates, 'scale' | 'largerIsOlder'> {
  name: Phrase;
  /** They follow from the same finds as the order. */
  byTypes: boolean;
  valueOf: (object: Id) => number | null;
}

export function dateScaleOf(project: Project): DateScale | null {
  const known = knownDatesOf(project);
  if (known) return { ...known, byTypes: false, valueOf: (object) => known.byObject.get(object)?.value ?? null };
  const byTypes = datesByTypes(project);
  if (byTypes.size === 0) return null;
  const valueOf = (object: Id): number | null => byTypes.get(object)?.mean ?? null;
  return { name: message('date-mean-ceramic'), scale: 'calendar', largerIsOlder: false, byTypes: true, valueOf };
}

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
