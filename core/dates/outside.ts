import type { Project } from '../model/project';
import type { TableObject } from '../model/records/table';
import type { CalendarDate } from './calendar-date';
import { knownDatesOf } from './known-dates';
import { datesByTypes } from './type-dates';

/** What is known of an object's years from outside the seriation. */
export interface Outside {
  date: CalendarDate | null;
  /** The terminus post quem of its types. */
  after: number | null;
}

export function outsideOf(project: Project, objects: readonly TableObject[]): Outside[] {
  const [known, byTypes] = [knownDatesOf(project), datesByTypes(project)];
  return objects.map(({ id }) => ({
    date: known?.byObject.get(id)?.years ?? null,
    after: byTypes.get(id)?.after?.year ?? null,
  }));
}
