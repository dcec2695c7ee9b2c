import { listed, message, quoted } from '../../../core/language/message';
import { ANY_LAYOUT, type ListColumns } from '../../../core/model/files/imported';
import { addCells } from '../../../core/model/records/cell-text';
import { isLoneCell } from '../2-blocks/block';
import { joinedParts } from '../key-reader';
import { attributeParts, fieldTexts, objectParts } from '../list-keys';
import { raise, remedy } from '../remarks';
import { rowNumbers, textAt } from '../sheet';
import { NULL_WORD, withoutNumber } from '../spellings';
import { countedItem, knownNames, splitCell, splitText } from '../split-cell';
import { isPlaceholder } from '../vocabulary';
import { mentions } from '../words/kinds';
import { doubtCells } from './cell-doubts';
import { CellReader } from './cell-reader';
import { joinNotes, swapped, type Draft, type Job } from './draft';
import { isStruckOut } from './formatting';

/** The signs that may stand between several finds in a cell. */
const SIGNS = ',;+&';

/** More than this share of lines without an object are a habit, and no slips. */
const STRAY_ORPHANS = 0.1;

/** A find that a line names, with the count in its name, and the columns that hold the rest of its count. */
interface Find {
  name: string;
  count: number;
  columns: number[];
}

function findsOfLines(job: Job, long: ListColumns): Find[][] {
  const [{ sheet }, { layout }] = [job.block, job];
  if (layout.kind === 'list') {
    const names = joinedParts(attributeParts(sheet, layout, long));
    return names.map((name) => (name ? [{ name, count: 1, columns: long.count }] : []));
  }
  const isFind = (item: string): boolean => !isPlaceholder(item) && !NULL_WORD.test(item) && item !== '0';
  const itemsAt = (row: number, column: number): string[] =>
    isStruckOut(job, row, column) ? [] : splitCell(sheet, row, column, layout.split).filter(isFind);
  const items = layout.rows.map((row) => long.attribute.map((column) => itemsAt(row, column)));
  const known = knownNames(items.map((cells) => cells.flat()));
  const findsIn = (cell: string[], at: number): Find[] =>
    cell.map((item) => ({
      ...countedItem(item, known),
      columns: long.across ? long.count.slice(at, at + 1) : long.count,
    }));
  return items.map((cells) => cells.flatMap(findsIn));
}

function doubtSeveralInOne(draft: Draft, { layout: { split }, remarks }: Job): void {
  const known = new Set(draft.attributes.map(({ label }) => label));
  const divided = [...known].filter((label) => splitText(label, SIGNS).length > 1);
  const oneLineEach = !split && draft.objects.length === draft.cells.length && divided.length > known.size / 2;
  const lists = divided.filter(
    (label) => oneLineEach || splitText(label, SIGNS).filter((part) => known.has(part)).length > 1,
  );
  if (lists.length === 0) return;
  const signs = [...SIGNS].filter((sign) => lists.some((label) => splitText(label, sign).length > 1));
  const offer = remedy(message('import-split'), { split: [...new Set([...split, ...signs])].join('') });
  raise(remarks, message('import-several-in-one', { labels: listed(lists.map(quoted), 3) }), offer);
}

/** Columns with names of their own, as "Rim" and "Base" have, may both hold "round" and mean two things. */
function doubtTraits({ block, layout, remarks }: Job, { object, attribute, across }: ListColumns): void {
  const stems = attribute.map((column) => withoutNumber(textAt(block.sheet, layout.headerRows[0], column)));
  if (!across || !stems.every(Boolean) || new Set(stems).size < stems.length) return;
  const apart = remedy(message('import-keep-columns-apart'), { ...ANY_LAYOUT, labels: object, expand: attribute });
  raise(remarks, message('import-listed-unsure'), apart);
}

/** Of the lines that lack an object or a type. `orphans` counts those with a type and a blank for its object. */
function remarkOnSkipped({ block: { sheet }, layout, options, remarks }: Job, rows: number[], orphans: number): void {
  if (rows.length === 0) return;
  remarks.notes.push(message('import-incomplete-lines', { count: rows.length, rows: rowNumbers(rows) }));
  const written = rows.flatMap((row) => [...layout.labels, ...layout.columns].map((at) => textAt(sheet, row, at)));
  const nulls = [...new Set(written)].filter((text) => NULL_WORD.test(text)).map(quoted);
  if (nulls.length > 0)
    remarks.notes.push(message('import-null-is-blank', { words: listed(nulls), count: nulls.length }));
  const fill = remedy(message('import-fill-down'), { fillDown: true });
  if (orphans > STRAY_ORPHANS * layout.rows.length && options.fillDown === undefined)
    raise(remarks, message('import-orphan-lines', { count: orphans }), fill);
}

export function listDraft(job: Job, long: ListColumns): Draft {
  const { block, layout, options, remarks } = job;
  const [{ sheet }, { rows, fields }] = [block, layout];
  const headingOf = (column: number): string => textAt(sheet, layout.headerRows[0], column);
  const [objects, finds] = [joinedParts(objectParts(block, layout)), findsOfLines(job, long)];
  const described = fields.map((column) => fieldTexts(sheet, column, rows, objects));
  const isClass = (column: number): boolean =>
    ![...layout.labels, ...fields, long.attribute.at(-1)].includes(column) && mentions(headingOf(column), 'class');
  const classColumn = layout.kind === 'list' ? block.columns.find(isClass) : undefined;
  // A row of listed types is an object even if it lists none.
  const isWhole = (at: number): boolean => objects[at] !== '' && (finds[at].length > 0 || layout.kind !== 'list');

  const draft: Draft = { fields: fields.map(headingOf), objects: [], attributes: [], cells: [], cellNotes: [] };
  const [objectIndex, attributeIndex] = [new Map<string, number>(), new Map<string, number>()];
  const reader = new CellReader(job);
  const uncounted: number[] = [];
  rows.forEach((row, at) => {
    if (!isWhole(at)) return;
    const i =
      objectIndex.get(objects[at]) ??
      draft.objects.push({ label: objects[at], fields: described.map((texts) => texts[at]), notes: '' }) - 1;
    objectIndex.set(objects[at], i);
    for (const { name, count, columns } of finds[at]) {
      const j =
        attributeIndex.get(name) ?? draft.attributes.push({ label: name, category: '', notes: '', colour: null }) - 1;
      attributeIndex.set(name, j);
      if (classColumn !== undefined) draft.attributes[j].category ||= textAt(sheet, row, classColumn);
      const isBlank = columns.length > 0 && columns.every((column) => !textAt(sheet, row, column));
      if (isBlank) uncounted.push(row);
      const amounts = (isBlank ? columns.slice(0, 1) : columns).map((column) => reader.value(row, column));
      const amount = amounts.length === 0 ? 1 : amounts.reduce(addCells);
      draft.cells.push([i, j, amount && amount * count]);
      const note = joinNotes(...columns.map((column) => reader.note(row, column)));
      if (note) draft.cellNotes.push([i, j, note]);
    }
  });

  doubtCells(reader, job);
  const asOne = remedy(message('import-count-as-one'), { cell: [['', 1]] });
  if (uncounted.length > 0 && !options.cell?.some(([text]) => text === ''))
    raise(remarks, message('import-blank-counts', { rows: rowNumbers(uncounted) }), asOne);
  const skipped = rows.filter((row, at) => !isWhole(at) && !(objects[at] && layout.fillDown && isLoneCell(block, row)));
  const orphans = rows.filter((row, at) => !objects[at] && finds[at].length > 0 && !textAt(sheet, row, long.object[0]));
  remarkOnSkipped(job, skipped, orphans.length);
  const labels = [...new Set([...objectIndex.keys(), ...attributeIndex.keys()])].filter(isPlaceholder).map(quoted);
  if (labels.length > 0) {
    const named = rows.filter((_, at) => ![objects[at], ...finds[at].map(({ name }) => name)].some(isPlaceholder));
    const doubt = message('import-placeholders', { labels: listed(labels), count: labels.length });
    raise(remarks, doubt, remedy(message('import-leave-lines-out'), { rows: named }));
  }
  doubtSeveralInOne(draft, job);
  doubtTraits(job, long);
  return options.transpose ? swapped(draft) : draft;
}
