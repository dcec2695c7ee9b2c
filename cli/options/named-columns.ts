// Columns that are no fields, unless an option takes them for one: a list may give a grave's sex on just one of its lines.
import { ofRecords } from '../../core/edits/edit';
import { insertFields, setFieldTexts } from '../../core/edits/records/fields';
import { revised } from '../../core/edits/revision/revise';
import { message } from '../../core/language/message';
import type { ImportOptions } from '../../core/model/files/imported';
import { recordsOf, type Project } from '../../core/model/project';
import { codedColumn, codedKeys } from '../../core/model/records/find-list';
import { labelSet, type Field, type GridEntry } from '../../core/model/records/table';
import { applicable } from '../../core/wording';
import type { Reading } from '../../projects/import/read-block';
import { readTable } from '../../projects/import/read-table';
import { headingsAt } from '../../projects/import/recall-header';
import type { Source } from '../../projects/import/sheet';
import { printRemarks } from '../print';

export type FieldFlags = Partial<
  Record<'dates' | 'strandField' | 'x' | 'y' | 'colourBy' | 'objectsBy' | 'phases', string>
> & {
  only?: string[];
  passive?: string[];
};

/** By an option that picks objects by its values. */
function isSelecting(label: string, { only = [], passive = [], phases }: FieldFlags): boolean {
  return phases === label || [...only, ...passive].some((text) => text.startsWith(`${label}=`));
}

function isNamed(label: string, flags: FieldFlags): boolean {
  const { dates, strandField, x, y, colourBy, objectsBy } = flags;
  const names = applicable([dates, ...(dates?.split(',') ?? []), strandField, x, y, colourBy, objectsBy]);
  return names.some((name) => name.trim() === label) || isSelecting(label, flags);
}

/** A table's column of marks or numbers looks like finds, until an option selects by it. Columns that the user gave stand. */
export function readWithNamedFields(
  source: Source,
  given: ImportOptions,
  flags: FieldFlags,
): { options: ImportOptions; reading: Reading } {
  const reading = readTable(source, given);
  const { layout, block, pins } = reading;
  if (layout?.kind !== 'table' || given.columns) return { options: given, reading };
  const headings = headingsAt(block.sheet, layout.headerRows);
  const named = layout.columns.filter((column) => isSelecting(headings[column], flags));
  const columns = layout.columns.filter((column) => !named.includes(column));
  if (named.length === 0 || columns.length === 0) return { options: given, reading };
  printRemarks({ notes: named.map((column) => message('output-column-as-field', { label: headings[column] })) });
  const options = { ...given, ...pins, labels: layout.labels, columns };
  return { options, reading: readTable(source, options) };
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
