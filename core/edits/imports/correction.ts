import { message, type Message, type Phrase } from '../../language/message';
import type { Settings } from '../../model/choices/settings';
import type { ImportedTable } from '../../model/files/imported';
import { idSource, recordsOf, type Project } from '../../model/project';
import { cellText, type DecimalSign } from '../../model/records/cell-text';
import type { Nouns } from '../../language/nouns';
import {
  AXES,
  cellValue,
  fieldValue,
  gridEntries,
  gridWith,
  labelSet,
  linesById,
  newAttribute,
  newObject,
  type Axis,
  type CellValue,
  type GridEntry,
  type Id,
  type Line,
} from '../../model/records/table';
import { changeSettings, withExcluded } from '../analyses/analysis';
import { edited, inSequence } from '../apply';
import { insert, ofRecords, update, type Command, type Edit } from '../edit';
import { insertFields, setFieldTexts } from '../records/fields';
import { changeWording } from '../records/wording';
import { deleteLines, setCells } from '../records/table';
import { withProjectRoles } from './converted-columns';

/** What importing a corrected file would do to a project: in words under headings, and as one edit. */
export interface Correction {
  changes: { heading: Message; items: Phrase[] }[];
  edit: Edit;
}

export function describeChange(where: string, before: string, after: string): Message {
  const blank = message('correction-blank');
  return message('correction-change', { where, before: before || blank, after: after || blank });
}

/** A correction while it is put together. Each step sees the project as the steps before leave it. */
class Draft {
  readonly changes: Correction['changes'] = [];
  readonly commands: Command[] = [];
  private readonly firstNewId: Id;

  constructor(public project: Project) {
    this.firstNewId = project.nextId;
  }

  record(heading: Message, items: Phrase[], ...steps: Command[]): void {
    if (items.length > 0) this.changes.push({ heading, items });
    this.commands.push(...steps);
    this.project = edited(this.project, { commands: steps });
  }

  /** What a new line holds is no change to report. */
  existed(...ids: Id[]): boolean {
    return ids.every((id) => id < this.firstNewId);
  }

  idsOf(list: Axis | 'fields', labels: string[]): Id[] {
    const idOf = new Map(this.project[list].map(({ id, label }) => [label, id]));
    return labels.flatMap((label) => idOf.get(label) ?? []);
  }
}

function labelsOf(items: readonly { label: string }[]): string[] {
  return items.map(({ label }) => label);
}

function absentFrom<T extends { label: string }>(known: readonly { label: string }[], items: readonly T[]): T[] {
  const labels = labelSet(known);
  return items.filter(({ label }) => !labels.has(label));
}

/** Nothing that the user wrote is thrown away: a line with notes stays, and is only left out. */
function dropMissingLines(draft: Draft, table: ImportedTable): void {
  const { cellNotes } = draft.project;
  const withCellNotes = new Set(gridEntries(cellNotes).flatMap(([object, attribute]) => [object, attribute]));
  const hasNotes = ({ id, notes }: Line): boolean => notes !== '' || withCellNotes.has(id);
  const isAnalyzed = ({ id }: Line): boolean => draft.project.analyses.some(({ excluded }) => !excluded.includes(id));
  for (const axis of AXES) {
    const missing = absentFrom<Line>(table[axis], draft.project[axis]);
    const [gone, kept] = [missing.filter((line) => !hasNotes(line)), missing.filter(hasNotes).filter(isAnalyzed)];
    const [goneIds, keptIds] = [gone, kept].map((lines) => lines.map(({ id }) => id));
    draft.record(
      message('correction-removed', { side: axis }),
      labelsOf(gone),
      ...deleteLines(draft.project, axis, goneIds).commands,
    );
    const analyses = draft.project.analyses.map((analysis) => withExcluded(analysis, keptIds, true));
    draft.record(message('correction-kept', { side: axis }), labelsOf(kept), update('analyses', analyses));
  }
}

function addNewLines(draft: Draft, table: ImportedTable): void {
  const { project } = draft;
  const [newId, knownFields] = [idSource(project), labelSet(project.fields)];
  const fields = table.fields.filter((label) => !knownFields.has(label)).map((label) => ({ id: newId(), label }));
  const objects = absentFrom(project.objects, table.objects).map(({ label, notes }) => ({
    ...newObject(newId(), label),
    notes,
  }));
  const attributes = absentFrom(project.attributes, table.attributes).map((added) => ({
    ...newAttribute(newId(), added.label),
    ...added,
  }));
  draft.record(
    message('correction-new', { side: 'objects' }),
    labelsOf(objects),
    insert('objects', objects, project.objects.length),
  );
  draft.record(
    message('correction-new', { side: 'attributes' }),
    labelsOf(attributes),
    insert('attributes', attributes, project.attributes.length),
  );
  draft.record(message('correction-new-fields'), labelsOf(fields), ...insertFields(project, fields));
}

function correctCells(draft: Draft, table: ImportedTable): void {
  const { project } = draft;
  const [objectIds, attributeIds] = AXES.map((axis) => draft.idsOf(axis, labelsOf(table[axis])));
  const byIds = <T>([row, column, value]: readonly [number, number, T]): GridEntry<T> => [
    objectIds[row],
    attributeIds[column],
    value,
  ];
  const [inFile, lines] = [new Set([...objectIds, ...attributeIds]), linesById(project)];
  const cellName = (o: Id, a: Id): string => `${lines.get(o)?.label} × ${lines.get(a)?.label}`;

  const read = table.cells.map(byIds);
  const wanted = gridWith(new Map(), read, 0);
  const cleared = gridEntries(project.cells)
    .filter(([o, a]) => inFile.has(o) && inFile.has(a) && !wanted.get(o)?.has(a))
    .map(([o, a]): GridEntry<CellValue> => [o, a, 0]);
  const entries = [...cleared, ...read.filter(([o, a, value]) => value !== cellValue(project, o, a))];
  const cellChanges = entries
    .filter(([o, a]) => draft.existed(o, a))
    .map(([o, a, value]) => describeChange(cellName(o, a), cellText(cellValue(project, o, a)), cellText(value)));
  draft.record(message('correction-cells'), cellChanges, ...setCells(entries).commands);

  // The user's own note on a cell is never replaced by the file's.
  const notes = table.cellNotes.map(byIds).filter(([o, a]) => !project.cellNotes.get(o)?.has(a));
  const noteChanges = notes
    .filter(([o, a]) => draft.existed(o, a))
    .map(([o, a, note]) => message('labelled', { label: cellName(o, a), text: note }));
  draft.record(message('correction-notes'), noteChanges, { type: 'cellNotes', entries: notes });
}

function correctFields(draft: Draft, table: ImportedTable): void {
  const fieldIds = draft.idsOf('fields', table.fields);
  const inFile = new Map(table.objects.map(({ label, fields }) => [label, fields]));
  const entries: GridEntry<string>[] = [];
  const changes: Message[] = [];
  for (const object of draft.project.objects) {
    const values = inFile.get(object.label);
    if (!values) continue;
    for (const [at, field] of fieldIds.entries()) {
      const [before, after] = [fieldValue(object, field), values[at] ?? ''];
      if (before === after) continue;
      entries.push([object.id, field, after]);
      if (draft.existed(object.id, field))
        changes.push(describeChange(`${object.label}, ${table.fields[at]}`, before, after));
    }
  }
  draft.record(message('correction-fields'), changes, setFieldTexts(draft.project, entries));
}

/** Matches by label, so ids stay, and with them notes, pins, relations and annotations. */
export function correctionFrom(shown: Project, file: ImportedTable, system: DecimalSign = '.'): Correction {
  const project = recordsOf(shown);
  const [draft, table] = [new Draft(project), withProjectRoles(file, project, system)];
  for (const step of [dropMissingLines, addNewLines, correctCells, correctFields]) step(draft, table);
  return { changes: draft.changes, edit: ofRecords({ label: message('edit-update'), commands: draft.commands }) };
}

/** Puts a pasted table in place of the blank rows and columns, but for those that have notes. */
export function fillEmptyTable(project: Project, table: ImportedTable, values: Settings['values'], nouns: Nouns): Edit {
  const nothing: ImportedTable = { fields: [], objects: [], attributes: [], cells: [], cellNotes: [] };
  return inSequence(message('edit-paste'), project, [
    (blank) => correctionFrom(blank, nothing).edit,
    (emptied) => correctionFrom(emptied, table).edit,
    (filled) => changeSettings(filled, { values }),
    () => changeWording({ nouns }),
  ]);
}
