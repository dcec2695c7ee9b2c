// The terminus post quem: the earliest year that an object's types and coins allow.
import { datedFinds } from '../../dates/type-dates';
import { yearText } from '../../dates/years';
import { message, type Message, type Phrase } from '../../language/message';
import type { Project } from '../../model/project';
import { type Id } from '../../model/records/table';
import type { Calendar } from '../../model/results/calendar';
import { doubtsOf, keptDates, sampleName } from './doubts';

export interface Terminus {
  year: number;
  /** What sets it. It follows "by". */
  source: Phrase;
}

/** Its dated finds, the latest first, without those that the run left out. */
export function keptFinds(project: Project, calendar: Calendar | null, object: Id): ReturnType<typeof datedFinds> {
  const doubts = doubtsOf(project, calendar).get(object);
  const isLeftOut = (type: Id): boolean | undefined =>
    calendar?.wrongTypes.includes(type) || doubts?.some((doubt) => doubt.attribute === type && doubt.isLeftOut);
  return datedFinds(project, object).filter(({ attribute }) => !isLeftOut(attribute));
}

/** Whatever the run left out does not count. */
export function terminusOf(project: Project, calendar: Calendar | null, object: Id): Terminus | null {
  const coins = keptDates(project, calendar, object)
    .filter(({ years }) => years.to === Infinity)
    .map((date) => ({
      year: date.years.from,
      source: sampleName(project, date, false) ?? message('estimate-terminus-field'),
    }));
  const types = keptFinds(project, calendar, object)
    .slice(0, 1)
    .map(({ attribute, range }) => ({
      year: range.from,
      source: project.attributes.find(({ id }) => id === attribute)?.label ?? '',
    }));
  const limits = [...coins, ...types].filter(({ year }) => Number.isFinite(year));
  return limits.sort((a, b) => b.year - a.year).at(0) ?? null;
}

export function describeTerminus({ year, source }: Terminus): Message {
  return message('estimate-terminus', { year: yearText(year), source });
}
