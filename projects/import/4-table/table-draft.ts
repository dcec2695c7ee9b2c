import { listed, message } from '../../../core/language/message';
import { groupBy } from '../../../core/math/arrays';
import { letters } from '../../../core/wording';
import { headingsOver } from '../2-blocks/block';
import { columnGroups, columnNames } from '../2-blocks/column-names';
import { readKeys } from '../key-reader';
import { checkLimit } from '../limits';
import { united } from '../lines';
import { raise, remedy } from '../remarks';
import { columnReader, isWord, rowNumbers, textAt, valueAt, type Sheet } from '../sheet';
import { doubtCells } from './cell-doubts';
import { CellReader } from './cell-reader';
import { joinNotes, swapped, type Draft, type Job } from './draft';
import { readsColour } from './formatting';

/** What groups the rows: their section, or in a turned table a class that is written once, left of the types. */
function groupsOfRows({ block, layout: { kind, rows, headings, labels, fields } }: Job): string[] {
  if (headings.length > 0) return headingsOver(block, headings, rows);
  const isClass = (column: number): boolean => column < labels[0] && isWord(block.sheet, rows[0], column);
  const classes = labels.length > 1 ? labels[0] : fields.findLast(isClass);
  return kind === 'turned' && classes !== undefined ? readKeys(block.sheet, [classes], rows, true) : [];
}

function rowLabels({ block, layout, options }: Job, groups: string[]): string[] {
  const labels = readKeys(block.sheet, layout.labels, layout.rows, layout.fillDown);
  if (layout.headings.length === 0 || options.mergeDuplicates) return labels;
  const places = groupBy(labels.keys(), (at) => labels[at]);
  const spansGroups = (label: string): boolean => new Set(places.get(label)?.map((at) => groups[at])).size > 1;
  // Graves are numbered anew in each section, so all get its name. Types need it only where they clash.
  const all = layout.kind === 'table' && [...places.keys()].some((label) => label && spansGroups(label));
  return labels.map((label, at) => (label && (all || spansGroups(label)) ? `${groups[at]} ${label}`.trim() : label));
}

function doubtUnnamed({ layout, remarks }: Job, labels: string[], names: Map<number, string>): void {
  const leaveOut = message('import-leave-out');
  const rows = layout.rows.filter((_, at) => !labels[at]);
  if (rows.length > 0 && layout.labels.length > 0) {
    const named = remedy(leaveOut, { rows: layout.rows.filter((_, at) => labels[at]) });
    const addUp = remedy(message('import-add-to-row-above'), { fillDown: true, mergeDuplicates: true });
    raise(remarks, message('import-unnamed-rows', { rows: rowNumbers(rows) }), named, addUp);
  }
  const columns = layout.columns.filter((column) => !names.get(column));
  if (columns.length > 0 && layout.headerRows.length > 0) {
    const named = remedy(leaveOut, { labels: layout.labels, columns: layout.columns.filter((at) => names.get(at)) });
    raise(remarks, message('import-unnamed-columns', { columns: listed(columns.map(letters)) }), named);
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

function readCells(job: Job): Pick<Draft, 'cells' | 'cellNotes'> {
  const { rows, columns } = job.layout;
  const reader = new CellReader(job, readsColour(job));
  const cells: Draft['cells'] = [];
  const cellNotes: Draft['cellNotes'] = [];
  const hasTraits = job.block.sheet.traits.size > 0;
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < columns.length; j++) {
      const value = reader.value(rows[i], columns[j]);
      if (value !== 0) cells.push([i, j, value]);
      const note = (value !== 0 || hasTraits) && reader.note(rows[i], columns[j]);
      if (note) cellNotes.push([i, j, note]);
    }
  }
  doubtCells(reader, job);
  return { cells, cellNotes };
}

export function tableDraft(job: Job): Draft {
  const { block, layout, words } = job;
  const [{ sheet }, { rows, columns, headerRows, fields, fieldRows }] = [block, layout];
  // Fields get their group in front where a name repeats among all columns; data only where it repeats among data.
  const all = united(columns, fields, layout.expand);
  const names = new Map([...columnNames(sheet, headerRows, all), ...columnNames(sheet, headerRows, columns)]);
  const nameOf = (column: number): string =>
    names.get(column) || words.t('import-name-column', { column: letters(column) });
  const groups = groupsOfRows(job);
  const labels = rowLabels(job, groups);
  doubtUnnamed(job, labels, names);

  const fieldReaders = fields.map((column) => columnReader(sheet, column));
  const fieldRowNames = readKeys(sheet, layout.labels, fieldRows, false).map(
    (name) => name || words.t('import-name-number'),
  );
  const described = (headings: string[], texts: string[]): string =>
    joinNotes(...texts.map((text, at) => text && `${headings[at]}: ${text}`));
  const headed = columnGroups(sheet, headerRows, columns);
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
    attributes: columns.map((column) => {
      const traits = sheet.traits.get(headerRows.at(-1) ?? -1, column);
      const [label, category] = [nameOf(column), traits?.category ?? headed.get(column) ?? ''];
      const notes = joinNotes(
        traits?.note,
        layout.kind === 'table' ? described(fieldRowNames, columnFields(column)) : '',
      );
      return { label, category: category === label ? '' : category, colour: traits?.colour ?? null, notes };
    }),
    ...readCells(job),
  };
  for (const column of layout.expand) expand(upright, sheet, rows, column, nameOf(column));
  if (layout.kind === 'table') return upright;

  const turned = swapped(upright);
  turned.objects.forEach((object, at) => (object.fields = columnFields(columns[at])));
  turned.attributes.forEach((attribute, at) => {
    const others = rowFields(rows[at]).map((text) => (text === groups[at] ? '' : text));
    attribute.category = groups[at] ?? '';
    attribute.notes = joinNotes(attribute.notes, described(fields.map(nameOf), others));
  });
  return { ...turned, fields: fieldRowNames };
}
