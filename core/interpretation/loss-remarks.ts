// What an analysis's rows and columns could not have from the records.
import type { Message } from '../language/message';
import { analysisOf, type Loss, type Project } from '../model/project';
import { describeLoss } from '../tabulation/losses';
import type { Remark } from './remark';

const CODES: Record<Loss['code'], string> = {
  unplaced: 'ungrouped',
  untyped: 'untyped',
  unmeasured: 'unmeasured',
  field: 'field-not-carried',
  relations: 'relations-not-carried',
  contemporaries: 'contemporaries-not-carried',
  'type-dates': 'type-dates-not-carried',
  marks: 'marks-not-carried',
};

/** Some finds take no part because of it. */
export function leavesOut({ code }: Loss): boolean {
  return code === 'unplaced' || code === 'untyped' || code === 'unmeasured';
}

function bearsOnResult(project: Project, { field }: Loss): boolean {
  const [{ dating, coordinates }, { settings, filter }] = [project, analysisOf(project)];
  const inUse = [dating?.field, dating?.second?.field, coordinates?.x, coordinates?.y, settings.strandField];
  return field === undefined || [...inUse, ...filter.fields.map(({ id }) => id)].includes(field);
}

export function lossWarnings(project: Project): Remark[] {
  return (project.derivation?.losses ?? [])
    .filter((loss) => bearsOnResult(project, loss))
    .map((loss) => ({ code: CODES[loss.code], text: describeLoss(project, loss) }));
}

/** Of the fields that the result does not rest on. */
export function lossNotes(project: Project): Message[] {
  return (project.derivation?.losses ?? [])
    .filter((loss) => !bearsOnResult(project, loss))
    .map((loss) => describeLoss(project, loss));
}
