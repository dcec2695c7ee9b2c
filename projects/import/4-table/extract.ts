import { addCells, unusedLabel } from '../../../core/model/cell-text';
import type { ImportOptions, ImportedTable, Remarks, SheetLayout } from '../../../core/model/imported';
import type { CellValue } from '../../../core/model/table';
import { quoted } from '../../../core/wording';
import type { Block } from '../2-blocks/block';
import { checkLimit } from '../limits';
import { withDateLabels } from './dates';
import { joinNotes, type Draft } from './draft';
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

/** Adds up the cells of lines that became one. A find that lost its question mark keeps it as a note. */
function mergedCells(
  draft: Draft,
  rows: ResolvedLabels,
  columns: ResolvedLabels,
): Pick<ImportedTable, 'cells' | 'cellNotes'> {
  const width = columns.labels.length;
  const keyOf = (row: number, column: number): number => rows.indexOf[row] * width + columns.indexOf[column];
  const [sums, notes] = [new Map<number, CellValue>(), new Map<number, string>()];
  const addNote = (key: number, note: string): unknown => notes.set(key, joinNotes(notes.get(key), note));
  for (const [row, column, value] of draft.cells) {
    const key = keyOf(row, column);
    const before = sums.get(key);
    sums.set(key, before === undefined ? value : addCells(before, value));
    const [object, attribute] = [draft.objects[row].label, draft.attributes[column].label];
    if (value && rows.doubtful.has(object)) addNote(key, `Written as ${quoted(object)}`);
    if (value && columns.doubtful.has(attribute)) addNote(key, `Written as ${quoted(attribute)}`);
  }
  for (const [row, column, note] of draft.cellNotes) addNote(keyOf(row, column), note);
  const cells: ImportedTable['cells'] = [];
  for (const key of Float64Array.from(sums.keys()).sort()) {
    const value = sums.get(key) ?? null;
    if (value !== 0) cells.push([Math.floor(key / width), key % width, value]);
  }
  return { cells, cellNotes: [...notes].map(([key, note]) => [Math.floor(key / width), key % width, note]) };
}

/** Reads the cells that a layout points to. Labels come out unique, and cells in order. */
export function extractTable(
  plain: Block,
  layout: SheetLayout,
  options: ImportOptions,
  remarks: Remarks,
): ImportedTable {
  const block = { ...plain, sheet: withDateLabels(plain.sheet, layout, options, remarks) };
  const draft = layout.long
    ? listDraft(block, layout, layout.long, options, remarks)
    : tableDraft(block, layout, options, remarks);
  checkLimit('objects', draft.objects.length);
  checkLimit('attributes', draft.attributes.length);
  const [rows, columns] = (['objects', 'attributes'] as const).map((axis) =>
    resolveLabels(draft, axis, options, remarks),
  );
  const fields: string[] = [];
  for (const name of draft.fields) fields.push(unusedLabel(name, new Set(fields)));
  return {
    fields,
    objects: mergedLines(draft.objects, rows),
    attributes: mergedLines(draft.attributes, columns),
    ...mergedCells(draft, rows, columns),
  };
}
