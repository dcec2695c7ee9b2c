import { groupBy } from '../../../core/math/arrays';
import type { ImportOptions, Remarks, SheetLayout } from '../../../core/model/imported';
import { letters, listed } from '../../../core/wording';
import { headingsOver, type Block } from '../2-blocks/block';
import { columnGroups, columnNames } from '../2-blocks/header';
import { readKeys } from '../key-reader';
import { checkLimit } from '../limits';
import { among, shareOf, united } from '../lines';
import { raise, remedy } from '../remarks';
import { columnReader, describeColumn, isWord, rowNumbers, textAt, valueAt, type Sheet } from '../sheet';
import { doubtCells } from './cell-doubts';
import { CellReader } from './cell-reader';
import { joinNotes, swapped, type Draft } from './draft';
import { paintedFinds } from './formatting';

/** The field that keeps a table's section headings. */
const SECTION_FIELD = 'Section';

/** Fields get their group in front where a name repeats among all columns; data only where it repeats among data. */
function namer(sheet: Sheet, { headerRows, columns, fields, expand }: SheetLayout): (column: number) => string {
  const [ofData, ofAll] = [columns, united(columns, fields, expand)].map((some) =>
    columnNames(sheet, headerRows, some),
  );
  return (column) => ofData.get(column) ?? ofAll.get(column) ?? '';
}

/** What groups the rows: their section, or in a turned table a class that is written once, left of the types. */
function groupsOfRows(block: Block, layout: SheetLayout): string[] {
  const { sheet } = block;
  const { rows, headings, labels, fields } = layout;
  if (headings.length > 0) return headingsOver(block, headings, rows);
  const isClass = (column: number): boolean => column < labels[0] && isWord(sheet, rows[0], column);
  const classes = layout.kind === 'turned' ? (labels.length > 1 ? labels[0] : fields.findLast(isClass)) : undefined;
  return classes === undefined ? [] : readKeys(sheet, [classes], rows, true);
}

function rowLabels(sheet: Sheet, layout: SheetLayout, groups: string[], options: ImportOptions): string[] {
  const labels = readKeys(sheet, layout.labels, layout.rows, layout.fillDown);
  const places = groupBy(labels.keys(), (at) => labels[at]);
  const spansGroups = (label: string): boolean => new Set(places.get(label)?.map((at) => groups[at])).size > 1;
  if (groups.length === 0 || options.mergeDuplicates) return labels;
  // Graves are numbered anew in each section, so all get its name. Types need it only where they clash.
  const all = layout.kind === 'table' && [...places.keys()].some((label) => label && spansGroups(label));
  return labels.map((label, at) => (label && (all || spansGroups(label)) ? `${groups[at]} ${label}`.trim() : label));
}

/** The field, if any, in which the rows with one label differ. One that stands left of the labels may be written once. */
function tellingField(
  sheet: Sheet,
  layout: SheetLayout,
  labels: string[],
  nameOf: (column: number) => string,
): Omit<NonNullable<Draft['tellsApart']>, 'axis'> | undefined {
  const twins = [...groupBy(labels.keys(), (at) => labels[at])].flatMap(([label, places]) =>
    label && places.length > 1 ? [places] : [],
  );
  const isWrittenOnce = (column: number): boolean =>
    column < layout.labels[0] && layout.rows.some((row) => !textAt(sheet, row, column));
  const tells = (column: number): boolean => {
    const texts = readKeys(sheet, [column], layout.rows, isWrittenOnce(column));
    return shareOf(twins, (places) => new Set(places.map((at) => texts[at])).size === places.length) > 0.5;
  };
  const telling = twins.length > 0 ? layout.fields.find(tells) : undefined;
  if (telling === undefined) return undefined;
  const column = describeColumn({ column: telling, name: nameOf(telling) });
  const changes = { labels: united(layout.labels, [telling]), ...(isWrittenOnce(telling) && { fillDown: true }) };
  return { column, remedy: remedy(`Name the rows by ${column} too`, changes) };
}

function doubtUnnamed(
  layout: SheetLayout,
  labels: string[],
  nameOf: (column: number) => string,
  remarks: Remarks,
): void {
  const rows = layout.labels.length > 0 ? layout.rows.filter((_, at) => !labels[at]) : [];
  const columns = layout.headerRows.length > 0 ? layout.columns.filter((column) => !nameOf(column)) : [];
  if (rows.length > 0) {
    raise(
      remarks,
      `Some rows hold data but have no label, and are named by their place: ${rowNumbers(rows)}.`,
      remedy('Leave them out', { rows: layout.rows.filter((_, at) => labels[at]) }),
      remedy('Add each to the row above', { fillDown: true, mergeDuplicates: true }),
    );
  }
  if (columns.length > 0) {
    const message = `Some columns hold data but have no label, and are named by their place: ${listed(columns.map(letters))}.`;
    raise(
      remarks,
      message,
      remedy('Leave them out', { labels: layout.labels, columns: layout.columns.filter(nameOf) }),
    );
  }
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
): Pick<Draft, 'cells' | 'cellNotes'> {
  const { rows, columns } = layout;
  const reader = new CellReader(sheet, options, paintedFinds(sheet, layout, options, remarks));
  const read: Pick<Draft, 'cells' | 'cellNotes'> = { cells: [], cellNotes: [] };
  rows.forEach((row, i) => {
    for (let j = 0; j < columns.length; j++) {
      const value = reader.value(row, columns[j]);
      if (value !== 0) read.cells.push([i, j, value]);
      const note = value !== 0 || sheet.traits.size > 0 ? reader.note(row, columns[j]) : '';
      if (note) read.cellNotes.push([i, j, note]);
    }
  });
  doubtCells(reader, remarks);
  return read;
}

export function tableDraft(block: Block, layout: SheetLayout, options: ImportOptions, remarks: Remarks): Draft {
  const { sheet } = block;
  const { rows, columns, headerRows, fields, fieldRows } = layout;
  const ownName = namer(sheet, layout);
  const nameOf = (column: number): string => ownName(column) || `Column ${letters(column)}`;
  const groups = groupsOfRows(block, layout);
  const labels = rowLabels(sheet, layout, groups, options);
  doubtUnnamed(layout, labels, ownName, remarks);
  const uneven = among(rows, sheet.unevenRows);
  if (uneven.length > 0)
    raise(
      remarks,
      `Most lines have the same number of cells, but not ${rowNumbers(uneven)}. Check that no cell has slipped into the wrong column.`,
    );

  const fieldReaders = fields.map((column) => columnReader(sheet, column));
  const fieldRowNames = readKeys(sheet, layout.labels, fieldRows, false).map((name) => name || 'Number');
  const described = (names: string[], texts: string[]): string =>
    joinNotes(...texts.map((text, at) => text && `${names[at]}: ${text}`));
  const headed = columnGroups(sheet, headerRows, columns);
  const traitsOf = (column: number): ReturnType<Sheet['traits']['get']> =>
    sheet.traits.get(headerRows.at(-1) ?? -1, column);
  const categoryOf = (column: number): string => {
    const category = traitsOf(column)?.category ?? headed.get(column) ?? '';
    return category === nameOf(column) ? '' : category;
  };
  const rowFields = (row: number): string[] => fieldReaders.map((read) => read(row));
  const columnFields = (column: number): string[] => fieldRows.map((row) => textAt(sheet, row, column));
  const hasSections = layout.headings.length > 0;

  const upright: Draft = {
    fields: [...(hasSections ? [SECTION_FIELD] : []), ...fields.map(nameOf)],
    objects: rows.map((row, at) => ({
      label: labels[at] || `Row ${row + 1}`,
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
    ...readCells(sheet, layout, options, remarks),
  };
  for (const column of layout.expand) expand(upright, sheet, rows, column, nameOf(column));

  const tellsApart = tellingField(sheet, layout, labels, ownName);
  if (layout.kind === 'table') return { ...upright, tellsApart: tellsApart && { ...tellsApart, axis: 'objects' } };

  const turned = swapped(upright);
  return {
    ...turned,
    fields: fieldRowNames,
    objects: turned.objects.map((object, at) => ({ ...object, fields: columnFields(columns[at]) })),
    attributes: turned.attributes.map((attribute, at) => ({
      ...attribute,
      category: groups[at] ?? '',
      notes: joinNotes(
        attribute.notes,
        described(
          fields.map(nameOf),
          rowFields(rows[at]).map((text) => (text === groups[at] ? '' : text)),
        ),
      ),
    })),
    tellsApart: tellsApart && { ...tellsApart, axis: 'attributes' },
  };
}
