// Spreadsheets turn "3-4" and "3/74" into dates as they are typed. The sign and the order of the numbers are then lost.
import { listed, message } from '../../../core/language/message';
import type { ImportOptions, Remarks, SheetLayout } from '../../../core/model/files/imported';
import { raise, remedy } from '../remarks';
import { placeOf, setText, textAt, textWithPlace, type Sheet } from '../sheet';

/** As English, German and French Excel shorten them. */
const MONTHS = [
  'jan|janv',
  'feb|févr',
  'mar|mrz|mär|mars',
  'apr|avr',
  'may|mai',
  'jun|juin',
  'jul|juil',
  'aug|août',
  'sep|sept',
  'oct|okt',
  'nov',
  'dec|dez|déc',
].map((names) => new RegExp(`^(${names})$`, 'i'));
const DAY_AND_MONTH = /^(?<day>\d{1,2})(?:-|\. ?)(?<month>\p{L}{3,4})\.?$/u;
const MONTH_AND_YEAR = /^(?<month>\p{L}{3,4})\.?[- ](?<year>\d\d)$/u;

const LONGEST_DATE = '12. sept.'.length;

const DAYS_TO_1970 = 25_569;
const MILLISECONDS_A_DAY = 86_400_000;

/** The two numbers that were typed. */
type Typed = { day: number; month: number } | { month: number; year: number };

/** The date in a cell: a stored one, or one that was saved as text. */
export function dateIn(sheet: Sheet, row: number, column: number): Typed | undefined {
  const text = textAt(sheet, row, column);
  const groups =
    text.length <= LONGEST_DATE ? (DAY_AND_MONTH.exec(text) ?? MONTH_AND_YEAR.exec(text))?.groups : undefined;
  const month = groups ? MONTHS.findIndex((names) => names.test(groups.month)) + 1 : 0;
  const days = sheet.traits.get(row, column)?.date;
  // "Mar 12" may be a site's code, but no one names a grave "12-Mar".
  if (groups && month > 0 && (days !== undefined || !/^\p{L}+ |^\p{Lu}{3}/u.test(text)))
    return groups.day ? { day: Number(groups.day), month } : { month, year: Number(groups.year) };
  if (days === undefined) return undefined;
  const date = new Date((days - DAYS_TO_1970) * MILLISECONDS_A_DAY);
  return { day: date.getUTCDate(), month: date.getUTCMonth() + 1 };
}

function spell(typed: Typed, spelling: string): string {
  if ('year' in typed) return `${typed.month}${spelling[1]}${typed.year}`;
  return spelling.replace('d', String(typed.day)).replace('m', String(typed.month));
}

interface DatedLabel {
  row: number;
  column: number;
  typed: Typed;
}

function datedLabels(sheet: Sheet, layout: SheetLayout): DatedLabel[] {
  const found: DatedLabel[] = [];
  const search = (rows: number[], columns: number[]): void => {
    for (const row of rows) {
      for (const column of columns) {
        const typed = dateIn(sheet, row, column);
        if (typed) found.push({ row, column, typed });
      }
    }
  };
  search(layout.rows, [...layout.labels, ...(layout.long?.attribute ?? [])]);
  if (!layout.long) search(layout.headerRows, layout.columns);
  return found;
}

/** The sheet with such labels written as the options say. Without a word from them, the labels stay and are named. */
export function withDateLabels(
  sheet: Sheet,
  layout: SheetLayout,
  { dateLabels }: ImportOptions,
  remarks: Remarks,
): Sheet {
  const found = datedLabels(sheet, layout);
  if (found.length === 0) return sheet;
  if (dateLabels) {
    const text = [...sheet.text];
    const respelled = { ...sheet, text };
    for (const row of new Set(found.map((label) => label.row))) text[row] = [...(text[row] ?? [])];
    for (const { row, column, typed } of found) setText(respelled, row, column, spell(typed, dateLabels));
    return respelled;
  }
  const examples = found.map(({ row, column }) =>
    textWithPlace(textAt(sheet, row, column), placeOf(sheet, row, column)),
  );
  const example = found.find(({ typed }) => 'day' in typed && typed.day !== typed.month) ?? found[0];
  const offers = new Map(
    (['d.m', 'd/m', 'm-d', 'd-m'] as const).map((spelling) => [spell(example.typed, spelling), spelling]),
  );
  raise(
    remarks,
    message('import-dated-labels', { labels: listed(examples, 4) }),
    ...[...offers].reverse().map(([written, spelling]) =>
      remedy(message('import-respell-date', { text: textAt(sheet, example.row, example.column), written }), {
        dateLabels: spelling,
      }),
    ),
  );
  return sheet;
}
