import { cellText } from '../model/cell-text';
import type { ImportedTable } from '../model/imported';
import type { Nouns } from '../model/nouns';
import { idSource, type Project } from '../model/project';
import type { Settings } from '../model/settings';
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
} from '../model/table';
import { changeSettings, withExcluded } from './analysis';
import { edited, inSequence } from './apply';
import { withProjectRoles } from './converted-columns';
import { insert, update, type Command, type Edit } from './edit';
import { insertFields, withField } from './fields';
import { changeNouns } from './nouns';
import { deleteLines, setCells } from './table';

/** What importing a corrected file would do to a project: in words under headings, and as one edit. */
export interface Correction {
  changes: { heading: string; items: string[] }[];
  edit: Edit;
}

export function describeChange(where: string, before: string, after: string): string {
  return `${where}: ${before || 'blank'} → ${after || 'blank'}`;
}

/** Matches by label, so ids stay, and with them notes, pins, relations and annotations. */
export function correctionFrom(original: Project, file: ImportedTable): Correction {
  const table = withProjectRoles(file, original);
  const changes: Correction['changes'] = [];
  const commands: Command[] = [];
  let project = original;
  const record = (heading: string, items: string[], ...steps: Command[]): void => {
    if (items.length > 0) changes.push({ heading, items });
    commands.push(...steps);
    project = edited(project, { label: '', commands: steps });
  };
  const labelsOf = (items: readonly { label: string }[]): string[] => items.map(({ label }) => label);
  const absentFrom = <T extends { label: string }>(known: readonly { label: string }[], items: readonly T[]): T[] => {
    const labels = labelSet(known);
    return items.filter(({ label }) => !labels.has(label));
  };

  // Nothing that the user wrote is thrown away: a line with notes stays, and is only left out.
  const withCellNotes = new Set(gridEntries(project.cellNotes).flatMap(([object, attribute]) => [object, attribute]));
  for (const axis of AXES) {
    const missing = absentFrom<Project[Axis][number]>(table[axis], project[axis]);
    const hasNotes = ({ id, notes }: { id: Id; notes: string }): boolean => notes !== '' || withCellNotes.has(id);
    const [gone, kept] = [
      missing.filter((line) => !hasNotes(line)),
      missing.filter((line) => hasNotes(line) && project.analyses.some(({ excluded }) => !excluded.includes(line.id))),
    ];
    record(
      `Removed ${axis}`,
      labelsOf(gone),
      ...deleteLines(
        project,
        axis,
        gone.map(({ id }) => id),
      ).commands,
    );
    const keptIds = kept.map(({ id }) => id);
    const analyses = project.analyses.map((analysis) => withExcluded(analysis, keptIds, true));
    record(`Missing ${axis} that have notes, kept but left out`, labelsOf(kept), update('analyses', analyses));
  }

  const newId = idSource(project);
  const fields = absentFrom(
    project.fields,
    table.fields.map((label) => ({ label })),
  ).map(({ label }) => ({ id: newId(), label }));
  const objects = absentFrom(project.objects, table.objects).map(({ label, notes }) => ({
    ...newObject(newId(), label),
    notes,
  }));
  const attributes = absentFrom(project.attributes, table.attributes).map((added) => ({
    ...newAttribute(newId(), added.label),
    ...added,
  }));
  record('New objects', labelsOf(objects), insert('objects', objects, project.objects.length));
  record('New attributes', labelsOf(attributes), insert('attributes', attributes, project.attributes.length));
  record('New fields', labelsOf(fields), ...insertFields(project, fields));

  const idsFor = (list: Axis | 'fields', labels: string[]): Id[] => {
    const idOf = new Map(project[list].map(({ id, label }) => [label, id]));
    return labels.flatMap((label) => idOf.get(label) ?? []);
  };
  const [objectIds, attributeIds, fieldIds] = [
    idsFor('objects', labelsOf(table.objects)),
    idsFor('attributes', labelsOf(table.attributes)),
    idsFor('fields', table.fields),
  ];
  const inFile = new Set([...objectIds, ...attributeIds]);
  const lines = linesById(project);
  const cellName = (o: Id, a: Id): string => `${lines.get(o)?.label} × ${lines.get(a)?.label}`;
  const existed = (...ids: Id[]): boolean => ids.every((id) => id < original.nextId);

  const cleared = gridEntries(project.cells).flatMap(([o, a]): GridEntry<CellValue>[] =>
    inFile.has(o) && inFile.has(a) ? [[o, a, 0]] : [],
  );
  const read = table.cells.map(([row, column, value]): GridEntry<CellValue> => [
    objectIds[row],
    attributeIds[column],
    value,
  ]);
  const wanted = gridWith(new Map(), read, 0);
  const entries = [
    ...cleared.filter(([o, a]) => !wanted.get(o)?.has(a)),
    ...read.filter(([o, a, value]) => value !== cellValue(project, o, a)),
  ];
  const cellChanges = entries
    .filter(([o, a]) => existed(o, a))
    .map(([o, a, value]) => describeChange(cellName(o, a), cellText(cellValue(project, o, a)), cellText(value)));
  record('Changed cells', cellChanges, ...setCells(entries).commands);

  // The user's own note on a cell is never replaced by the file's.
  const notes = table.cellNotes
    .map(([row, column, note]): GridEntry<string> => [objectIds[row], attributeIds[column], note])
    .filter(([o, a]) => !project.cellNotes.get(o)?.has(a));
  const noteChanges = notes.filter(([o, a]) => existed(o, a)).map(([o, a, note]) => `${cellName(o, a)}: ${note}`);
  record('New notes on cells', noteChanges, { type: 'cellNotes', entries: notes });

  const fieldChanges: string[] = [];
  const rowOf = new Map(objectIds.map((id, row) => [id, row]));
  const described = project.objects.flatMap((object) => {
    const source = table.objects[rowOf.get(object.id) ?? -1];
    const changed = fieldIds.reduce((current, field, at) => {
      const [before, after] = [fieldValue(object, field), source?.fields[at] ?? ''];
      if (!source || before === after) return current;
      if (existed(object.id, field))
        fieldChanges.push(describeChange(`${object.label}, ${table.fields[at]}`, before, after));
      return withField(current, field, after);
    }, object);
    return changed === object ? [] : [changed];
  });
  record('Changed fields', fieldChanges, update('objects', described));
  return { changes, edit: { label: 'Update from a file', commands } };
}

/** Puts a pasted table in place of the blank rows and columns, but for those that have notes. */
export function fillEmptyTable(project: Project, table: ImportedTable, values: Settings['values'], nouns: Nouns): Edit {
  const nothing: ImportedTable = { fields: [], objects: [], attributes: [], cells: [], cellNotes: [] };
  return inSequence('Paste', project, [
    (blank) => correctionFrom(blank, nothing).edit,
    (emptied) => correctionFrom(emptied, table).edit,
    (filled) => changeSettings(filled, { values }),
    () => changeNouns(nouns),
  ]);
}
