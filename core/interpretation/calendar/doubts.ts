// Each object's dates, with what a run made of them.
import { combined, type CalendarDate } from '../../dates/calendar-date';
import { ownDatesOf, ownYearsOf, type OwnDate } from '../../dates/own-dates';
import { datesByTypes } from '../../dates/type-dates';
import { message, quoted, type Message } from '../../language/message';
import { groupBy } from '../../math/arrays';
import type { Project } from '../../model/project';
import { type Id } from '../../model/records/table';
import { doubtedIn, type Calendar, type Doubted } from '../../model/results/calendar';
import { remembered } from '../../remembered';

export interface JudgedDate extends OwnDate {
  doubt: Doubted | undefined;
}

/** By object. */
export const doubtsOf = remembered((project: Project, calendar: Calendar | null): ReadonlyMap<Id, Doubted[]> => {
  const latestType = (object: Id): Id | null => datesByTypes(project).get(object)?.after?.attribute ?? null;
  return groupBy(calendar ? doubtedIn(calendar, latestType) : [], ({ object }) => object);
});

export function judgedDates(project: Project, calendar: Calendar | null, object: Id): JudgedDate[] {
  const doubts = doubtsOf(project, calendar).get(object);
  return (ownDatesOf(project).get(object) ?? []).map((date) => ({
    ...date,
    doubt: doubts?.find(({ sample, attribute }) => attribute === null && sample === date.sample),
  }));
}

export function keptDates(project: Project, calendar: Calendar | null, object: Id): JudgedDate[] {
  return judgedDates(project, calendar, object).filter(({ doubt }) => !doubt?.isLeftOut);
}

/** What its dates come to together, without those left out. */
export function keptYears(project: Project, calendar: Calendar | null, object: Id): CalendarDate | null {
  const kept = keptDates(project, calendar, object).map(({ years }) => years);
  if (kept.length === 0) return null;
  return kept.length === ownDatesOf(project).get(object)?.length
    ? (ownYearsOf(project).get(object) ?? null)
    : combined(kept);
}

export function leftOutCount(calendar: Calendar): number {
  const strays = calendar.doubted.filter(({ attribute, isLeftOut }) => attribute === null && isLeftOut);
  return strays.length + calendar.strayDates.length;
}

/** By its lab code, or else by its method and date. It follows "by". */
export function sampleName({ samples }: Project, { sample: id, isCoin }: OwnDate, withDate = true): Message | null {
  const sample = id === null ? undefined : samples.find((own) => own.id === id);
  if (!sample) return null;
  if (sample.labCode) return message('estimate-sample-coded', { code: sample.labCode });
  const text = message('estimate-sample', { method: sample.method ?? (isCoin ? 'coin' : 'other') });
  return withDate ? message('bracketed', { text, aside: quoted(sample.date) }) : text;
}
