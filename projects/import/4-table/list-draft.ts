import { listed, message, quoted } from '../../../core/language/message';
import type { Words } from '../../../core/language/words';
import {
  ANY_LAYOUT,
  type ImportOptions,
  type ListColumns,
  type Remarks,
  type SheetLayout,
} from '../../../core/model/files/imported';
import { addCells } from '../../../core/model/records/cell-text';
import type { CellValue } from '../../../core/model/records/table';
import { isLoneCell, type Block } from '../2-blocks/block';
import { joinedParts } from '../key-reader';
import { attributeParts, fieldTexts, objectParts } from '../list-keys';
import { raise, remedy } from '../remarks';
import { rowNumbers, textAt, type Sheet } from '../sheet';
import { NULL_WORD } from '../spellings';
import { countedItem, knownNames, splitCell, splitText } from '../split-cell';
import { isPlaceholder } from '../vocabulary';
import { mentions } from '../words/kinds';
import { doubtCells } from './cell-doubts';
import { CellReader } from './cell-reader';
import { joinNotes, swapped, type Draft } from './draft';

/** The signs that may stand between several finds in a cell. */
const SIGNS = ',;+&';

/** More than this share of lines without an object are a habit, and no slips. */
const STRAY_ORPHANS = 0.1;

/** The finds that one line names: each with its count, and the columns that hold the rest of that. */
interface Named {
  name: string;
  times: number;
  countColumns: number[];
}

function findsReader(
  sheet: Sheet,
  layout: SheetLayout,
  long: ListColumns,
  options: ImportOptions,
): (at: number) => Named[] {
  const { rows, split } = layout;
  if (layout.kind === 'list') {
    const names = joinedParts(attributeParts(sheet, layout, long));
    return (at) => (names[at] ? [{ name: names[at], times: 1, countColumns: long.count }] : []);
  }
  const isSkipped = (row: number, column: number): boolean =>
    Boolean(options.skip?.includes('struck') && sheet.traits.get(row, column)?.struck);
  const itemsAt = (row: number, column: number): string[] =>
    isSkipped(row, column)
      ? []
      : splitCell(sheet, row, column, split).filter(
          (item) => !isPlaceholder(item) && !NULL_WORD.test(item) && item !== '0',
        );
  const items = rows.map((row) => long.attribute.map((column) => itemsAt(row, column)));
  const known = knownNames(items.map((cells) => cells.flat()));
  return (at) =>
    items[at].flatMap((inCell, index) =>
      inCell.map((item) => {
        const { name, count } = countedItem(item, known);
        return { name, times: count, countColumns: long.across ? long.count.slice(index, index + 1) : long.count };
      }),
    );
}

function doubtSeveralInOne(draft: Draft, { split }: SheetLayout, remarks: Remarks): void {
  const labels = draft.attributes.map(({ label }) => label);
  const known = new Set(labels);
  const divided = labels.filter((label) => splitText(label, SIGNS).length > 1);
  const oneLineEach = !split && draft.objects.length === draft.cells.length && divided.length > labels.length / 2;
  const lists = oneLineEach
    ? divided
    : divided.filter((label) => splitText(label, SIGNS).filter((part) => known.has(part)).length > 1);
  if (lists.length === 0) return;
  const signs = [...SIGNS].filter((sign) => lists.some((label) => splitText(label, sign).length > 1));
  const offer = remedy(message('import-split'), { split: [...new Set([...split, ...signs])].join('') });
  raise(remarks, message('import-several-in-one', { labels: listed(lists.map(quoted), 3) }), offer);
}

/** Columns with names of their own, as "Rim" and "Base" have, may both hold "round" and mean two things. */
function doubtTraits(sheet: Sheet, { headerRows }: SheetLayout, long: ListColumns, remarks: Remarks): void {
  const stems = long.attribute.map((column) => textAt(sheet, headerRows[0], column).replace(/[\W_]*\d+\W*$/, ''));
  if (!long.across || !stems.every(Boolean) || new Set(stems).size < stems.length) return;
  const apart = remedy(message('import-keep-columns-apart'), {
    ...ANY_LAYOUT,
    labels: long.object,
    expand: long.attribute,
  });
  raise(remarks, message('import-listed-unsure'), apart);
}

/** The rows of the lines that lack something. */
interface Gaps {
  /** An object or a type. */
  incomplete: number[];
  /** An object, although they have a type. */
  orphans: number[];
  uncounted: number[];
}

function remarkOnGaps(
  { incomplete, orphans, uncounted }: Gaps,
  sheet: Sheet,
  { rows, labels, columns }: SheetLayout,
  options: ImportOptions,
  remarks: Remarks,
): void {
  const written = new Set(incomplete.flatMap((row) => [...labels, ...columns].map((at) => textAt(sheet, row, at))));
  const nulls = [...written].filter((text) => NULL_WORD.test(text)).map(quoted);
  const skipped = message('import-incomplete-lines', { count: incomplete.length, rows: rowNumbers(incomplete) });
  if (incomplete.length > 0) remarks.notes.push(skipped);
  if (nulls.length > 0)
    remarks.notes.push(message('import-null-is-blank', { words: listed(nulls), count: nulls.length }));
  if (uncounted.length > 0 && !options.cell?.some(([text]) => text === ''))
    raise(
      remarks,
      message('import-blank-counts', { rows: rowNumbers(uncounted) }),
      remedy(message('import-count-as-one'), { cell: [['', 1]] }),
    );
  if (orphans.length > STRAY_ORPHANS * rows.length && options.fillDown === undefined) {
    const doubt = message('import-orphan-lines', { count: orphans.length });
    raise(remarks, doubt, remedy(message('import-fill-down'), { fillDown: true }));
  }
}

export function listDraft(
  block: Block,
  layout: SheetLayout,
  long: ListColumns,
  options: ImportOptions,
  remarks: Remarks,
  words: Words,
): Draft {
  const { sheet } = block;
  const { rows, fields } = layout;
  const objects = joinedParts(objectParts(block, layout));
  const described = fields.map((column) => fieldTexts(sheet, column, rows, objects));
  const findsAt = findsReader(sheet, layout, long, options);
  const draft: Draft = {
    fields: fields.map((column) => textAt(sheet, layout.headerRows[0], column)),
    objects: [],
    attributes: [],
    cells: [],
    cellNotes: [],
  };
  const objectIndex = new Map<string, number>();
  const attributeIndex = new Map<string, number>();
  const isClass = (column: number): boolean =>
    layout.kind === 'list' &&
    ![...layout.labels, ...fields, long.attribute.at(-1)].includes(column) &&
    mentions(textAt(sheet, layout.headerRows[0], column), 'class');
  const classColumn = block.columns.find(isClass);
  const reader = new CellReader(sheet, options, words);
  const gaps: Gaps = { incomplete: [], orphans: [], uncounted: [] };
  rows.forEach((row, at) => {
    const object = objects[at];
    const finds = findsAt(at);
    // A row of listed types is an object even if it lists none.
    if (!object || (finds.length === 0 && layout.kind === 'list')) {
      if (finds.length > 0 && !textAt(sheet, row, long.object[0])) gaps.orphans.push(row);
      const isHeading = object && layout.fillDown && isLoneCell(block, row);
      if (!isHeading) gaps.incomplete.push(row);
      return;
    }
    const i =
      objectIndex.get(object) ??
      draft.objects.push({ label: object, fields: described.map((texts) => texts[at]), notes: '' }) - 1;
    objectIndex.set(object, i);
    for (const { name, times, countColumns } of finds) {
      const j =
        attributeIndex.get(name) ?? draft.attributes.push({ label: name, category: '', notes: '', colour: null }) - 1;
      attributeIndex.set(name, j);
      if (classColumn !== undefined) draft.attributes[j].category ||= textAt(sheet, row, classColumn);
      const isBlank = countColumns.length > 0 && countColumns.every((column) => !textAt(sheet, row, column));
      if (isBlank) gaps.uncounted.push(row);
      const counts = (isBlank ? countColumns.slice(0, 1) : countColumns).map((column) => reader.value(row, column));
      const count: CellValue = counts.length === 0 ? 1 : counts.reduce(addCells);
      draft.cells.push([i, j, count && count * times]);
      const note = joinNotes(...countColumns.map((column) => reader.note(row, column)));
      if (note) draft.cellNotes.push([i, j, note]);
    }
  });

  doubtCells(reader, remarks, { listsAbsences: false });
  remarkOnGaps(gaps, sheet, layout, options, remarks);
  const placeholders = [...objectIndex.keys(), ...attributeIndex.keys()].filter(isPlaceholder);
  if (placeholders.length > 0) {
    const named = rows.filter((_, at) => ![objects[at], ...findsAt(at).map(({ name }) => name)].some(isPlaceholder));
    const labels = [...new Set(placeholders)].map(quoted);
    const doubt = message('import-placeholders', { labels: listed(labels), count: labels.length });
    raise(remarks, doubt, remedy(message('import-leave-lines-out'), { rows: named }));
  }
  doubtSeveralInOne(draft, layout, remarks);
  doubtTraits(sheet, layout, long, remarks);
  return options.transpose ? swapped(draft) : draft;
}
