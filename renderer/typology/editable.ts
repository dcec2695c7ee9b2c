// Which edits an analysis's table would only refuse, so that they need not be offered.
import { toRecords } from '../../core/edits/revision/to-records';
import type { Message } from '../../core/language/message';
import { recordsOf, type Project } from '../../core/model/project';
import { byId, type Id } from '../../core/model/records/table';
import { messageOf } from '../../core/problem';

/** Whether these rows, columns or fields are in the records, and not only in the analysis. */
export function areRecorded(project: Project, ids: readonly Id[]): boolean {
  if (!project.derivation) return true;
  const { objects, attributes, fields } = recordsOf(project);
  const recorded = byId([...objects, ...attributes, ...fields]);
  return ids.every((id) => recorded.has(id));
}

/** Why nothing can be typed into a cell; `null` if it can. */
export function whyLocked(project: Project, object: Id, attribute: Id): Message | null {
  try {
    if (project.derivation) toRecords(project, [{ type: 'cells', entries: [[object, attribute, 1]] }]);
    return null;
  } catch (error) {
    return messageOf(error);
  }
}
