// What the lines of a list say of their objects and attributes: for each column, a text a line.
import type { ListColumns, SheetLayout } from '../../core/model/files/imported';
import { headingsOver, type Block } from './2-blocks/block';
import { readKeyParts, withoutNulls } from './key-reader';
import { columnReader, textAt, type Sheet } from './sheet';

/** Fill-down must see the lines that are left out too: one of them may be the only one to name its object. */
function writtenObjects(block: Block, layout: SheetLayout): string[][] {
  const { rows, headings, labels, fillDown, headerRows } = layout;
  if (headings.length > 0) return [headingsOver(block, headings, rows)];
  if (!fillDown) return readKeyParts(block.sheet, labels, rows, false);
  const heading = textAt(block.sheet, headerRows[0], labels[0]);
  const all = block.rows.filter(
    (row) => row > (headerRows[0] ?? -1) && (!heading || textAt(block.sheet, row, labels[0]) !== heading),
  );
  const placeOf = new Map(all.map((row, at) => [row, at]));
  return readKeyParts(block.sheet, labels, all, true).map((texts) =>
    rows.map((row) => texts[placeOf.get(row) ?? -1] ?? ''),
  );
}

export function objectParts(block: Block, layout: SheetLayout): string[][] {
  return writtenObjects(block, layout).map((texts) => withoutNulls(block.sheet, texts));
}

/** A class is filled down to its subtypes, but not to a line that names no attribute at all. */
export function attributeParts(sheet: Sheet, { rows, fillDown }: SheetLayout, { attribute }: ListColumns): string[][] {
  const isNamed = rows.map((row) => attribute.some((column) => textAt(sheet, row, column)));
  return readKeyParts(sheet, attribute, rows, fillDown).map((texts) =>
    withoutNulls(sheet, texts).map((text, at) => (isNamed[at] ? text : '')),
  );
}

/** Of a column that describes the objects. Where it is written only once for one, all its lines get that. */
export function fieldTexts(sheet: Sheet, column: number, rows: number[], objects: string[]): string[] {
  // "NA" may be a region or someone's initials, but these can only be blanks.
  const texts = rows.map(columnReader(sheet, column)).map((text) => (/^(NULL|\\N)$/.test(text) ? '' : text));
  const written = new Map<string, string>();
  texts.forEach((text, at) => {
    if (text && objects[at]) written.set(objects[at], text);
  });
  return texts.map((text, at) => text || (written.get(objects[at]) ?? ''));
}
