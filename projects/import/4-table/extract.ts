import type { Words } from '../../../core/language/words';
import type {
  ImportOptions,
  ImportedList,
  ImportedTable,
  Remarks,
  SheetLayout,
} from '../../../core/model/files/imported';
import { addCells, unusedLabel } from '../../../core/model/records/cell-text';
import { AXES } from '../../../core/model/records/table';
import type { Entry } from '../../../core/sparse/matrix';
import type { Block } from '../2-blocks/block';
import { CellMap } from '../cell-map';
import { checkLimit } from '../limits';
import { withHeadingsIn } from '../sheet';
import { withDateLabels } from './dates';
import { joinNotes, type Draft } from './draft';
import { keptList } from './kept-list';
import { resolveLabels, type ResolvedLabels } from './labels';
import { listDraft } from './list-draft';
import { tableDraft } from './table-draft';

function mergedLines<Line extends { label: string; notes: string }>(
  lines: Line[],
  { labels, indexOf }: ResolvedLabels,
): Line[] {
  const merged: Line[] = [];
  lines.forEach((line, at) => {
    const first = (merged[indexOf[at]] ??= { ...line, label: labels[indexOf[at]] });
    if (line.notes) first.notes = joinNotes(first.notes, line.notes);
  });
  return merged;
}

function byPlace(a: Entry, b: Entry): number {
  return a[0] - b[0] || a[1] - b[1];
}

function areFindsInOrder(cells: Entry[]): boolean {
  return cells.every((cell, at) => cell[2] !== 0 && (at === 0 || byPlace(cells[at - 1], cell) < 0));
}

/** The cells in order and without absences. Those of lines that became one are added up. */
function mergedCells({ cells }: Draft, rows: ResolvedLabels, columns: ResolvedLabels): Entry[] {
  const keepsLines = [rows, columns].every(({ labels, indexOf }) => labels.length === indexOf.length);
  if (keepsLines && areFindsInOrder(cells)) return cells;
  const moved = cells.map(([row, column, value]): Entry => [rows.indexOf[row], columns.indexOf[column], value]);
  const merged: Entry[] = [];
  for (const cell of moved.sort(byPlace)) {
    const last = merged.at(-1);
    if (last && byPlace(last, cell) === 0) merged[merged.length - 1] = [cell[0], cell[1], addCells(last[2], cell[2])];
    else merged.push(cell);
  }
  return merged.filter(([, , value]) => value !== 0);
}

/** A find that lost its question mark keeps it as a note. */
function mergedNotes(
  draft: Draft,
  rows: ResolvedLabels,
  columns: ResolvedLabels,
  words: Words,
): ImportedTable['cellNotes'] {
  const notes = new CellMap<string>();
  const addNote = (row: number, column: number, note: string): void => {
    const place = [rows.indexOf[row], columns.indexOf[column]] as const;
    notes.set(...place, joinNotes(notes.get(...place), note));
  };
  const writtenAs = (text: string): string => words.t('import-note-written-as', { text });
  if (rows.doubtful.size + columns.doubtful.size > 0) {
    for (const [row, column, value] of draft.cells) {
      const object = draft.objects[row].label;
      const attribute = draft.attributes[column].label;
      if (value && rows.doubtful.has(object)) addNote(row, column, writtenAs(object));
      if (value && columns.doubtful.has(attribute)) addNote(row, column, writtenAs(attribute));
    }
  }
  for (const [row, column, note] of draft.cellNotes) addNote(row, column, note);
  return [...notes];
}

/** The label that each spelling was merged into. */
function spellings(lines: { label: string }[], { labels, indexOf }: ResolvedLabels): Map<string, string> {
  const pairs = lines.map(({ label }, at) => [label, labels[indexOf[at]]] as const);
  return new Map(pairs.filter(([given, kept]) => given !== kept));
}

/** The places of the fields that still describe the objects, now that some spellings have become one. */
function agreeingFields({ fields, objects }: Draft, merged: Draft['objects'], { indexOf }: ResolvedLabels): number[] {
  return [...fields.keys()].filter((field) =>
    objects.every((object, at) => object.fields[field] === merged[indexOf[at]].fields[field]),
  );
}

export interface Extract {
  table: ImportedTable;
  /** The lines of a find list. Only an import needs them, and no preview. */
  readList?: () => ImportedList;
}

/** Reads the cells that a layout points to. Labels come out unique, and cells in order. */
export function extractTable(
  plain: Block,
  layout: SheetLayout,
  options: ImportOptions,
  remarks: Remarks,
  words: Words,
): Extract {
  const block = { ...plain, sheet: withDateLabels(withHeadingsIn(plain.sheet, words), layout, options, remarks) };
  const draft = layout.long
    ? listDraft(block, layout, layout.long, options, remarks, words)
    : tableDraft(block, layout, options, remarks, words);
  checkLimit('objects', draft.objects.length);
  checkLimit('attributes', draft.attributes.length);
  const [rows, columns] = AXES.map((axis) => resolveLabels(draft, axis, options, remarks));
  const fields: string[] = [];
  for (const name of draft.fields) fields.push(unusedLabel(name, new Set(fields)));
  const table = {
    fields,
    objects: mergedLines(draft.objects, rows),
    attributes: mergedLines(draft.attributes, columns),
    cells: mergedCells(draft, rows, columns),
    cellNotes: mergedNotes(draft, rows, columns, words),
  };
  const { long } = layout;
  if (!long || layout.kind !== 'list' || options.transpose) return { table };
  const agreeing = agreeingFields(draft, table.objects, rows);
  const naming = {
    objects: spellings(draft.objects, rows),
    attributes: spellings(draft.attributes, columns),
    fields: new Map(agreeing.map((at) => [layout.fields[at], fields[at]])),
  };
  const objects = table.objects.map((object) => ({ ...object, fields: agreeing.map((at) => object.fields[at]) }));
  return {
    table: { ...table, objects, fields: [...naming.fields.values()] },
    readList: () => keptList(block, layout, long, naming, options, words),
  };
}
