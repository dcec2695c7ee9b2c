import type { Entry } from '../../../core/analysis/table/matrix';
import { AMBIGUOUS_NUMBER, addCells, unusedLabel } from '../../../core/model/cell-text';
import type { ImportOptions, ImportedTable, LongColumns, Remarks, SheetLayout } from '../../../core/model/imported';
import type { CellValue } from '../../../core/model/table';
import { Problem } from '../../../core/problem';
import { counted, letters, listed, quoted } from '../../../core/wording';
import { columnGroups, columnNames } from '../2-blocks/header';
import { resolveLabels } from './labels';
import { checkLimit } from '../limits';
import { address, columnReader, textAt, valueAt, type Sheet } from '../sheet';

/** Reads data cells, and collects what deserves a warning. */
class CellReader {
  private readonly words = new Map<string, string>();
  private readonly ambiguous: string[] = [];

  constructor(private readonly sheet: Sheet) {}

  read(row: number, column: number): CellValue {
    const { sheet } = this;
    const text = textAt(sheet, row, column);
    const value = valueAt(sheet, row, column);
    if (value === undefined) {
      if (!this.words.has(text)) this.words.set(text, address(row, column));
      return 1;
    }
    if (value !== null && value < 0) {
      throw new Problem(
        `Cell ${address(row, column)} holds ${text}, and a count cannot be negative. Correct it, write ? for "not recorded", or leave the column out of the data.`,
      );
    }
    if (
      text.length > 4 &&
      sheet.decimalGuessed &&
      AMBIGUOUS_NUMBER.test(text) &&
      !sheet.numbers.get(row)?.has(column)
    ) {
      this.ambiguous.push(`${quoted(text)} in ${address(row, column)} as ${value}`);
    }
    return value;
  }

  report({ warnings }: Remarks): void {
    const words = [...this.words].map(([word, place]) => `${quoted(word)} (${place})`);
    if (words.length > 0) warnings.push(`These words in data cells each count as one find: ${listed(words, 25)}.`);
    if (this.ambiguous.length > 0)
      warnings.push(`A point or comma could mark decimals or thousands. Read ${listed(this.ambiguous, 3)}.`);
  }
}

/** A table whose labels may still repeat. */
type Draft = ImportedTable;

function wideDraft(sheet: Sheet, layout: SheetLayout, transpose: boolean, remarks: Remarks): Draft {
  const { rows, columns, headerRows } = layout;
  const named = [...new Set([...columns, ...layout.fields, ...layout.expand])].sort((a, b) => a - b);
  const [names, groups] = [columnNames(sheet, headerRows, named), columnGroups(sheet, headerRows, named)];
  const nameOf = (column: number): string => names.get(column) || `Column ${letters(column)}`;
  const labelReaders = layout.labels.map((column) => columnReader(sheet, column));
  const labelAt = (row: number): string =>
    labelReaders
      .map((read) => read(row))
      .filter(Boolean)
      .join(' ');
  const labelOf = (row: number): string => labelAt(row) || `Row ${row + 1}`;
  const unnamed = [
    ...(labelReaders.length > 0 ? rows.filter((row) => !labelAt(row)).map(labelOf) : []),
    ...(headerRows.length > 0 ? columns.filter((column) => !names.get(column)).map(nameOf) : []),
  ];
  if (unnamed.length > 0)
    remarks.warnings.push(`These hold data but have no label, and are named by their place: ${listed(unnamed)}.`);

  const reader = new CellReader(sheet);
  const cells: Entry[] = [];
  rows.forEach((row, i) => {
    for (let j = 0; j < columns.length; j++) {
      const value = reader.read(row, columns[j]);
      if (value !== 0) cells.push(transpose ? [j, i, value] : [i, j, value]);
    }
  });
  reader.report(remarks);

  const fieldReaders = layout.fields.map((column) => columnReader(sheet, column));
  if (transpose) {
    const describe = (row: number): string =>
      layout.fields
        .flatMap((column, at) => (fieldReaders[at](row) ? [`${nameOf(column)}: ${fieldReaders[at](row)}`] : []))
        .join('; ');
    return {
      fields: layout.fieldRows.map(labelOf),
      objects: columns.map((column) => ({
        label: nameOf(column),
        fields: layout.fieldRows.map((row) => textAt(sheet, row, column)),
      })),
      attributes: rows.map((row) => ({ label: labelOf(row), category: '', notes: describe(row) })),
      cells,
    };
  }
  const attributes = columns.map((column) => ({
    label: nameOf(column),
    category: groups.get(column) ?? '',
    notes: '',
  }));
  for (const column of layout.expand) {
    const read = columnReader(sheet, column);
    const unrecorded = (row: number): boolean => valueAt(sheet, row, column) === null;
    for (const value of new Set(rows.filter((row) => read(row) && !unrecorded(row)).map(read))) {
      const added = attributes.push({ label: `${nameOf(column)}: ${value}`, category: nameOf(column), notes: '' }) - 1;
      checkLimit('cells', attributes.length * rows.length);
      rows.forEach(
        (row, i) => (unrecorded(row) || read(row) === value) && cells.push([i, added, unrecorded(row) ? null : 1]),
      );
    }
  }
  const objects = rows.map((row) => ({ label: labelOf(row), fields: fieldReaders.map((read) => read(row)) }));
  return { fields: layout.fields.map(nameOf), objects, attributes, cells };
}

function longDraft(sheet: Sheet, layout: SheetLayout, long: LongColumns, transpose: boolean, remarks: Remarks): Draft {
  const ends = [columnReader(sheet, long.object), columnReader(sheet, long.attribute)];
  const [objectAt, attributeAt] = transpose ? ends.reverse() : ends;
  const fields = transpose ? [] : layout.fields;
  const draft: Draft = {
    fields: fields.map((column) => textAt(sheet, layout.headerRows[0], column)),
    objects: [],
    attributes: [],
    cells: [],
  };
  const [objectIndex, attributeIndex] = [new Map<string, number>(), new Map<string, number>()];
  const reader = new CellReader(sheet);
  const [incomplete, uncounted]: string[][] = [[], []];
  for (const row of layout.rows) {
    const [object, attribute] = [objectAt(row), attributeAt(row)];
    if (!object || !attribute) {
      incomplete.push(String(row + 1));
      continue;
    }
    const i = objectIndex.get(object) ?? draft.objects.push({ label: object, fields: [] }) - 1;
    const j = attributeIndex.get(attribute) ?? draft.attributes.push({ label: attribute, category: '', notes: '' }) - 1;
    objectIndex.set(object, i);
    attributeIndex.set(attribute, j);
    fields.forEach((column, at) => (draft.objects[i].fields[at] ||= textAt(sheet, row, column)));
    if (long.count !== undefined && !textAt(sheet, row, long.count)) uncounted.push(String(row + 1));
    draft.cells.push([i, j, long.count === undefined ? 1 : reader.read(row, long.count)]);
  }
  reader.report(remarks);
  if (incomplete.length > 0)
    remarks.notes.push(
      `Skipped ${counted(incomplete.length, 'line')} without an object or an attribute: row ${listed(incomplete)}.`,
    );
  if (uncounted.length > 0)
    remarks.warnings.push(`The count is blank, which means absent, in row ${listed(uncounted)}.`);
  const [objectLabels, attributeLabels] = [[...objectIndex.keys()], [...attributeIndex.keys()]];
  const placeholders = [...objectLabels, ...attributeLabels].filter((label) =>
    /^(\?|na|n\/a|[-–—]|none)$/i.test(label),
  );
  if (placeholders.length > 0)
    remarks.warnings.push(
      `${listed(placeholders.map(quoted))} is read as a label, but may mean "none" or "not recorded". If so, leave it out of the analysis.`,
    );
  const orphans = layout.rows.filter((row) => !objectAt(row) && attributeAt(row)).length;
  if (orphans > layout.rows.length / 10)
    remarks.warnings.push(
      `${counted(orphans, 'line')} with an attribute but no object were skipped. If a blank means "as above", fill those cells in first.`,
    );
  const lists = attributeLabels.filter((label) => /[,;] ?\D/.test(label));
  if (lists.length > attributeLabels.length / 2 && objectLabels.length === draft.cells.length) {
    remarks.warnings.push(
      `Cells such as ${quoted(lists[0])} are each read as one attribute. If they list several, give each its own line first.`,
    );
  }
  return draft;
}

/** Reads the cells that a layout points to. Labels come out unique, and cells in order. */
export function extractTable(
  sheet: Sheet,
  layout: SheetLayout,
  options: ImportOptions,
  remarks: Remarks,
): ImportedTable {
  const transpose = options.transpose ?? false;
  const draft = layout.long
    ? longDraft(sheet, layout, layout.long, transpose, remarks)
    : wideDraft(sheet, layout, transpose, remarks);
  checkLimit('objects', draft.objects.length);
  checkLimit('attributes', draft.attributes.length);
  const rows = resolveLabels(
    draft.objects.map(({ label }) => label),
    'object',
    options,
    remarks,
  );
  const columns = resolveLabels(
    draft.attributes.map(({ label }) => label),
    'attribute',
    options,
    remarks,
  );
  const width = columns.labels.length;
  const sums = new Map<number, CellValue>();
  for (const [row, column, value] of draft.cells) {
    const key = rows.indexOf[row] * width + columns.indexOf[column];
    const before = sums.get(key);
    sums.set(key, before === undefined ? value : addCells(before, value));
  }
  const table: ImportedTable = { fields: [], objects: [], attributes: [], cells: [] };
  for (const name of draft.fields) table.fields.push(unusedLabel(name, new Set(table.fields)));
  draft.objects.forEach(
    (object, i) => (table.objects[rows.indexOf[i]] ??= { ...object, label: rows.labels[rows.indexOf[i]] }),
  );
  draft.attributes.forEach(
    (attribute, j) =>
      (table.attributes[columns.indexOf[j]] ??= { ...attribute, label: columns.labels[columns.indexOf[j]] }),
  );
  for (const key of Float64Array.from(sums.keys()).sort()) {
    const value = sums.get(key) ?? null;
    if (value !== 0) table.cells.push([Math.floor(key / width), key % width, value]);
  }
  return table;
}
