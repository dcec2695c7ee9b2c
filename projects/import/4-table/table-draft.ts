import type { Words } from '../../../core/language/words';
import type { ImportOptions, Remarks, SheetLayout } from '../../../core/model/files/imported';
import { letters } from '../../../core/wording';
import type { Block } from '../2-blocks/block';
import { columnGroups, columnNames } from '../2-blocks/column-names';
import { readKeys } from '../key-reader';
import { checkLimit } from '../limits';
import { united } from '../lines';
import { columnReader, textAt, valueAt, type CellTraits, type Sheet } from '../sheet';
import { doubtCells } from './cell-doubts';
import { CellReader } from './cell-reader';
import { joinNotes, swapped, type Draft } from './draft';
import { paintedFinds } from './painted';
import { doubtUnnamed, groupsOfRows, rowLabels, tellingField } from './row-labels';

/** Fields get their group in front where a name repeats among all columns; data only where it repeats among data. */
function namer(sheet: Sheet, { headerRows, columns, fields, expand }: SheetLayout): (column: number) => string {
  const [ofData, ofAll] = [columns, united(columns, fields, expand)].map((some) =>
    columnNames(sheet, headerRows, some),
  );
  return (column) => ofData.get(column) ?? ofAll.get(column) ?? '';
}

/** Adds one attribute for each value of a category column. */
function expand(draft: Draft, sheet: Sheet, rows: number[], column: number, name: string): void {
  const read = columnReader(sheet, column);
  const unrecorded = (row: number): boolean => valueAt(sheet, row, column) === null;
  for (const value of new Set(rows.filter((row) => read(row) && !unrecorded(row)).map(read))) {
    const added = draft.attributes.push({ label: `${name}: ${value}`, category: name, notes: '', colour: null }) - 1;
    checkLimit('cells', draft.attributes.length * rows.length);
    rows.forEach((row, at) => {
      if (unrecorded(row) || read(row) === value) draft.cells.push([at, added, unrecorded(row) ? null : 1]);
    });
  }
}

function readCells(
  sheet: Sheet,
  layout: SheetLayout,
  options: ImportOptions,
  remarks: Remarks,
  words: Words,
): Pick<Draft, 'cells' | 'cellNotes'> {
  const { rows, columns } = layout;
  const reader = new CellReader(sheet, options, words, paintedFinds(sheet, layout, options, remarks));
  const cells: Draft['cells'] = [];
  const cellNotes: Draft['cellNotes'] = [];
  const hasTraits = sheet.traits.size > 0;
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < columns.length; j++) {
      const value = reader.value(rows[i], columns[j]);
      if (value !== 0) cells.push([i, j, value]);
      const note = (value !== 0 || hasTraits) && reader.note(rows[i], columns[j]);
      if (note) cellNotes.push([i, j, note]);
    }
  }
  doubtCells(reader, remarks);
  return { cells, cellNotes };
}

export function tableDraft(
  block: Block,
  layout: SheetLayout,
  options: ImportOptions,
  remarks: Remarks,
  words: Words,
): Draft {
  const { sheet } = block;
  const { rows, columns, headerRows, fields, fieldRows } = layout;
  const ownName = namer(sheet, layout);
  const nameOf = (column: number): string =>
    ownName(column) || words.t('import-name-column', { column: letters(column) });
  const groups = groupsOfRows(block, layout);
  const labels = rowLabels(sheet, layout, groups, options);
  doubtUnnamed(layout, labels, ownName, remarks);

  const fieldReaders = fields.map((column) => columnReader(sheet, column));
  const fieldRowNames = readKeys(sheet, layout.labels, fieldRows, false).map(
    (name) => name || words.t('import-name-number'),
  );
  const described = (names: string[], texts: string[]): string =>
    joinNotes(...texts.map((text, at) => text && `${names[at]}: ${text}`));
  const headed = columnGroups(sheet, headerRows, columns);
  const traitsOf = (column: number): CellTraits | undefined => sheet.traits.get(headerRows.at(-1) ?? -1, column);
  const categoryOf = (column: number): string => {
    const category = traitsOf(column)?.category ?? headed.get(column) ?? '';
    return category === nameOf(column) ? '' : category;
  };
  const rowFields = (row: number): string[] => fieldReaders.map((read) => read(row));
  const columnFields = (column: number): string[] => fieldRows.map((row) => textAt(sheet, row, column));
  const hasSections = layout.headings.length > 0;

  const upright: Draft = {
    fields: [...(hasSections ? [words.t('import-name-section')] : []), ...fields.map(nameOf)],
    objects: rows.map((row, at) => ({
      label: labels[at] || words.t('import-name-row', { row: String(row + 1) }),
      fields: [...(hasSections ? [groups[at]] : []), ...rowFields(row)],
      notes: joinNotes(...layout.labels.map((column) => sheet.traits.get(row, column)?.note)),
    })),
    attributes: columns.map((column) => ({
      label: nameOf(column),
      category: categoryOf(column),
      colour: traitsOf(column)?.colour ?? null,
      notes: joinNotes(
        traitsOf(column)?.note,
        layout.kind === 'table' ? described(fieldRowNames, columnFields(column)) : '',
      ),
    })),
    ...readCells(sheet, layout, options, remarks, words),
  };
  for (const column of layout.expand) expand(upright, sheet, rows, column, nameOf(column));

  const tellsApart = tellingField(sheet, layout, labels, ownName);
  if (layout.kind === 'table') return { ...upright, tellsApart: tellsApart && { ...tellsApart, axis: 'objects' } };

  const turned = swapped(upright);
  return {
    ...turned,
    fields: fieldRowNames,
    objects: turned.objects.map((object, at) => ({ ...object, fields: columnFields(columns[at]) })),
    attributes: turned.attributes.map((attribute, at) => {
      const others = rowFields(rows[at]).map((text) => (text === groups[at] ? '' : text));
      const notes = joinNotes(attribute.notes, described(fields.map(nameOf), others));
      return { ...attribute, category: groups[at] ?? '', notes };
    }),
    tellsApart: tellsApart && { ...tellsApart, axis: 'attributes' },
  };
}
