// Spreadsheets turn "3-4" and "3/74" into dates as they are typed. The sign and the order of the numbers are then lost.
import { listed, message } from '../../../core/language/message';
import { raise, remedy } from '../remarks';
import { placeOf, setText, textAt, textWithPlace, type Sheet } from '../sheet';
import { WORD_LISTS } from '../words/languages';
import type { Job } from './draft';

const MONTHS = WORD_LISTS.flatMap(({ spellings }) => spellings?.months?.split(', ') ?? []);
const DAY_AND_MONTH = /^(?<day>\d{1,2})(?:-|\. ?)(?<month>\p{L}{3,4})\.?$/u;
const MONTH_AND_YEAR = /^(?<month>\p{L}{3,4})\.?[- ](?<year>\d\d)$/u;

/** The two numbers that were typed. */
type Typed = { day: number; month: number } | { month: number; year: number };

/** The date in a cell: a stored one, or one that was saved as text. */
export function dateIn(sheet: Sheet, row: number, column: number): Typed | undefined {
  const text = textAt(sheet, row, column);
  const groups = (DAY_AND_MONTH.exec(text) ?? MONTH_AND_YEAR.exec(text))?.groups;
  const month = groups ? (MONTHS.indexOf(groups.month.toLowerCase()) % 12) + 1 : 0;
  const days = sheet.traits.get(row, column)?.date;
  // "Mar 12" may be a site's code, but no one names a grave "12-Mar".
  if (groups && month > 0 && (days !== undefined || !/^\p{L}+ |^\p{Lu}{3}/u.test(text)))
    return groups.day ? { day: Number(groups.day), month } : { month, year: Number(groups.year) };
  if (days === undefined) return undefined;
  const date = new Date(Date.UTC(1899, 11, 30 + days));
  return { day: date.getUTCDate(), month: date.getUTCMonth() + 1 };
}

function spell(typed: Typed, spelling: string): string {
  if ('year' in typed) return `${typed.month}${spelling[1]}${typed.year}`;
  return spelling.replace('d', String(typed.day)).replace('m', String(typed.month));
}

function datesAmong(sheet: Sheet, rows: number[], columns: number[]): { row: number; column: number; typed: Typed }[] {
  return rows.flatMap((row) =>
    columns.flatMap((column) => {
      const typed = dateIn(sheet, row, column);
      return typed ? [{ row, column, typed }] : [];
    }),
  );
}

/** The sheet with such labels written as the options say. Without a word from them, the labels stay and are named. */
export function withDateLabels(sheet: Sheet, { layout, options: { dateLabels }, remarks }: Job): Sheet {
  const found = [
    ...datesAmong(sheet, layout.rows, [...layout.labels, ...(layout.long?.attribute ?? [])]),
    ...datesAmong(sheet, layout.headerRows, layout.long ? [] : layout.columns),
  ];
  if (found.length === 0) return sheet;
  if (dateLabels) {
    const respelled = { ...sheet, text: sheet.text.map((cells) => cells?.slice()) };
    for (const { row, column, typed } of found) setText(respelled, row, column, spell(typed, dateLabels));
    return respelled;
  }
  const labels = found.map(({ row, column }) => textWithPlace(textAt(sheet, row, column), placeOf(sheet, row, column)));
  const { row, column, typed } = found.find(({ typed: one }) => 'day' in one && one.day !== one.month) ?? found[0];
  const spellings = new Map((['d.m', 'd/m', 'm-d', 'd-m'] as const).map((one) => [spell(typed, one), one]));
  const offers = [...spellings].map(([written, spelling]) =>
    remedy(message('import-respell-date', { text: textAt(sheet, row, column), written }), { dateLabels: spelling }),
  );
  raise(remarks, message('import-dated-labels', { labels: listed(labels, 4) }), ...offers.reverse());
  return sheet;
}
