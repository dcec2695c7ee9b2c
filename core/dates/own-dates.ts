// Every date that an object has from outside the seriation, whether from the field of dates or from a sample.
import type { Project } from '../model/project';
import type { Id } from '../model/records/table';
import { remembered } from '../remembered';
import type { CalendarDate } from './calendar-date';
import { knownDatesOf } from './known-dates';

export interface OwnDate {
  /** `null` if it stands in the field of dates. */
  sample: Id | null;
  /** Of the object itself. Those of a coin, or of a timber without its bark, have no later end. */
  years: CalendarDate;
  /** It is the earliest year possible, and the object is probably not much later: a coin, or another terminus post quem. */
  isCoin: boolean;
}

/** By the analysis's objects: those dates that are in use, and can be read as calendar years. */
export const ownDatesOf = remembered((project: Project): ReadonlyMap<Id, OwnDate[]> => {
  const inField = [...(knownDatesOf(project)?.byObject ?? [])];
  return new Map(inField.flatMap(([id, { years }]) => (years ? [[id, [{ sample: null, years, isCoin: false }]]] : [])));
});
