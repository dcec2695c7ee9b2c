// A list may give a grave's sex or date on just one of its lines. Such a column is no field, unless an option takes it for one.
import { ofRecords } from '../../core/edits/edit';
import { insertFields, setFieldTexts } from '../../core/edits/records/fields';
import { revised } from '../../core/edits/revision/revise';
import { message } from '../../core/language/message';
import { recordsOf, type Project } from '../../core/model/project';
import { codedColumn, codedKeys } from '../../core/model/records/find-list';
import { labelSet, type Field, type GridEntry } from '../../core/model/records/table';
import { applicable } from '../../core/wording';
import { printRemarks } from '../print';

export type FieldFlags = Partial<Record<'dates' | 'strandField' | 'x' | 'y' | 'colourBy' | 'objectsBy', string>> & {
  only?: string[];
  passive?: string[];
};

export function isNamed(label: string, flags: FieldFlags): boolean {
  const { dates, strandField, x, y, colourBy, objectsBy, only = [], passive = [] } = flags;
  const names = applicable([dates, ...(dates?.split(',') ?? []), strandField, x, y, colourBy, objectsBy]);
  return (
    names.some((name) => name.trim() === label) || [...only, ...passive].some((text) => text.startsWith(`${label}=`))
  );
}

/** By the objects' labels; `null` if the lines of one have different values. */
function valuesIn({ findList, findLines }: Project, column: Field): Map<string, string> | null {
  if (!findList) return null;
  const [objects, texts] = [
    codedKeys(findList, findLines, findList.objects),
    codedColumn(findList, findLines, column.id),
  ];
  const values = new Map<string, string>();
  for (const [at, code] of texts.codes.entries()) {
    const [object, text] = [objects.values[objects.codes[at]], texts.values[code]];
    if (!object || !text) continue;
    if ((values.get(object) ?? text) !== text) return null;
    values.set(object, text);
  }
  return values;
}

function withFieldOf(project: Project, column: Field): Project {
  const records = recordsOf(project);
  const values = valuesIn(records, column);
  if (!values?.size) return project;
  // It has an id of its own, so that the list stays as it was recorded.
  const field = { id: records.nextId, label: column.label };
  const texts = records.objects.map(({ id, label }): GridEntry<string> => [id, field.id, values.get(label) ?? '']);
  printRemarks({ notes: [message('command-column-as-field', { label: column.label })] });
  const commands = [...insertFields(records, [field]), setFieldTexts(records, texts)];
  return revised(project, ofRecords({ label: message('edit-add-field'), commands }));
}

export function withNamedColumns(project: Project, flags: FieldFlags): Project {
  const { findList: list, fields } = recordsOf(project);
  if (!list) return project;
  const [known, ofTable] = [labelSet(fields), [...list.objects, ...list.attributes, ...list.measure]];
  return list.columns
    .filter((column) => !ofTable.includes(column.id) && !known.has(column.label) && isNamed(column.label, flags))
    .reduce(withFieldOf, project);
}
