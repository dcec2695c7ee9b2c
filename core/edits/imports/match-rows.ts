// Which rows of a second spreadsheet are about which objects.
import { listed, message, quoted } from '../../language/message';
import { groupBy, indexOfLargest } from '../../math/arrays';
import type { PlainSheet } from '../../model/files/imported';
import { cleanLabel, parseNumber } from '../../model/records/cell-text';
import type { Axis, Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { OF_TEXTS, remembered } from '../../remembered';

/** Objects, or attributes. */
export interface Labelled {
  label: string;
}

/** How a sheet is read for a join. Rows and columns count from 0. */
export interface JoinLayout {
  sheet: PlainSheet;
  /** The column of labels. */
  labels: number;
  /** −1 if there is none. */
  header: number;
  /** The field, or column of the find list, whose values the labels are. Without one they are the objects' own. */
  through?: Id;
}

/** A second column that matches this share of what the best does could be the labels too. */
export const RIVAL = 0.8;

/** Without letter case, spaces, and the leading zeros that a spreadsheet drops. */
const looseForm = remembered(
  (label: string): string =>
    label
      .toLowerCase()
      .replace(/(?<![\d.,])0+(?=\d)/g, '')
      .replace(/(?<!\d)\s+|\s+(?!\d)/g, ''),
  OF_TEXTS,
);

/** Finds an object by its label, or by a loose form of it that fits no other. */
export function objectFinder<T extends Labelled>(objects: readonly T[]): (text: string) => T | undefined {
  const exact = new Map(objects.map((object) => [object.label, object]));
  const loose = groupBy(objects, ({ label }) => looseForm(label));
  return (text) => {
    const label = cleanLabel(text);
    const alike = loose.get(looseForm(label));
    return exact.get(label) ?? (alike?.length === 1 ? alike[0] : undefined);
  };
}

/** How many of the lines the texts name. */
export function countNamed(lines: readonly Labelled[], texts: readonly string[]): number {
  const find = objectFinder(lines);
  return new Set(texts.flatMap((text) => (text && find(text)) || [])).size;
}

export function isHeaded({ sheet, header, labels }: JoinLayout, name: string): boolean {
  return looseForm(cleanLabel(sheet.rows[header]?.[labels] ?? '')) === looseForm(name);
}

/** For each column, how many objects it names. */
export function matchesByColumn(objects: readonly Labelled[], { rows }: PlainSheet): number[] {
  const find = objectFinder(objects);
  return rows[0].map((_, column) => new Set(rows.flatMap((row) => (row[column] && find(row[column])) || [])).size);
}

/** The other columns that name nearly as many objects, on other rows. Running numbers do, beside numbered graves. */
export function rivalColumns(objects: readonly Labelled[], { sheet, labels }: JoinLayout): number[] {
  const [matches, find] = [matchesByColumn(objects, sheet), objectFinder(objects)];
  const differs = (column: number): boolean => sheet.rows.some((row) => find(row[column]) !== find(row[labels]));
  return [...matches.keys()].filter((column) => matches[column] >= RIVAL * matches[labels] && differs(column));
}

/** Above the first object, the row with most different words is the header: titles have few, and data repeats. */
export function layoutWith(objects: readonly Labelled[], sheet: PlainSheet, labels: number): JoinLayout {
  const find = objectFinder(objects);
  const firstNamed = sheet.rows.findIndex((row) => find(row[labels]));
  const above = sheet.rows.slice(0, Math.max(0, firstNamed));
  const words = above.map((row) => new Set(row.filter((text) => text && parseNumber(text) === undefined)).size);
  const header = indexOfLargest(words);
  return { sheet, labels, header: words[header] > 1 ? header : -1 };
}

/** The sheet and column that name most objects. */
export function guessLayout(objects: readonly Labelled[], sheets: PlainSheet[], side: Axis = 'objects'): JoinLayout {
  const [best] = sheets
    .flatMap((sheet) => matchesByColumn(objects, sheet).map((matches, labels) => ({ sheet, labels, matches })))
    .sort((a, b) => b.matches - a.matches);
  if (!best?.matches) {
    const examples = listed(objects.slice(0, 2).map(({ label }) => quoted(label)));
    throw new Problem(message('join-no-labels', { side, examples }));
  }
  return layoutWith(objects, best.sheet, best.labels);
}
