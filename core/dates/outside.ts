import type { Project } from '../model/project';
import type { TableObject } from '../model/records/table';
import type { CalendarDate } from './calendar-date';
import { ownYearsOf } from './own-dates';
import { datesByTypes } from './type-dates';

/** What is known of an object's years from outside the seriation. */
export interface Outside {
  date: CalendarDate | null;
  /** The terminus post quem of its types. */
  after: number | null;
}

export function outsideOf(project: Project, objects: readonly TableObject[]): Outside[] {
  const [known, byTypes] = [ownYearsOf(project), datesByTypes(project)];
  return objects.map(({ id }) => ({
    date: known.get(id) ?? null,
    after: byTypes.get(id)?.after?.year ?? null,
  }));
}
