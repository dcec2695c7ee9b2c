import { listed, message, quoted, type Message } from '../language/message';
import { analysisOf, recordsOf, type Loss, type Project } from '../model/project';
import type { Field, Id } from '../model/records/table';

/** What an analysis can group its objects by or filter on: the fields, and the other columns of the find list. */
export function fieldsAndColumns(project: Project): Field[] {
  const { fields, findList } = recordsOf(project);
  return [...fields, ...(findList?.columns ?? []).filter(({ id }) => !fields.some((field) => field.id === id))];
}

export function nameOfColumn(project: Project, column: Id | null | undefined): string {
  return fieldsAndColumns(project).find(({ id }) => id === column)?.label ?? '';
}

/** A loss that concerns these, or none if there are none. */
export function lossOf(code: Loss['code'], labels: string[]): Loss[] {
  return labels.length > 0 ? [{ code, labels, count: labels.length }] : [];
}

/** What the analysis's rows and columns could not have from the records. */
export function describeLoss(project: Project, { code, labels, count, field }: Loss): Message {
  const { objectsBy, attributesBy, measure } = analysisOf(project).choices;
  const examples = listed(labels.map(quoted), 5);
  switch (code) {
    case 'unplaced':
      return labels.length > 0
        ? message('loss-unplaced', { count, examples, field: nameOfColumn(project, objectsBy) })
        : message('loss-unplaced-lines', { count, field: nameOfColumn(project, objectsBy) });
    case 'untyped':
      return message('loss-untyped', {
        count,
        fields: listed(attributesBy.map((id) => quoted(nameOfColumn(project, id)))),
      });
    case 'unmeasured':
      return message('loss-unmeasured', { count, field: nameOfColumn(project, measure === 'lines' ? null : measure) });
    case 'field':
      return message('loss-field', { count, examples, field: nameOfColumn(project, field) });
    case 'relations':
    case 'contemporaries':
      return message(`loss-${code}`, { count, examples });
    default:
      return message(`loss-${code}`, { examples });
  }
}
