import { isWord, textAt, valueAt, type Sheet } from '../sheet';
import { looksLikeCode, parseQualifiedFind } from '../spellings';
import { namesShares } from '../vocabulary';

/** Labels may have gaps, where subtotals stand, and a few repeats. */
const MOSTLY_FILLED = 0.7;
const MOSTLY_DISTINCT = 0.8;

/** Up to here, even 9 and 99 are likelier to be counts than codes. */
const HIGHEST_SURE_COUNT = 99;

/** What a column holds over the data rows. */
export interface ColumnProfile {
  column: number;
  name: string;
  rows: number;
  filled: number;
  distinct: number;
  words: number;
  distinctWords: number;
  /** Cells with a value other than absent or not recorded. */
  nonZero: number;
  /** Codes such as −999 included. */
  notRecorded: number;
  negatives: number;
  fractional: boolean;
  percentages: boolean;
  highest: number;
  /** Of the non-zero values. */
  median: number;
  /** It just numbers the rows: 1, 2, 3… */
  serial: boolean;
}

/** Programs count from 0 or 1. */
function countsRows(sheet: Sheet, column: number, rows: number[]): boolean {
  let next = textAt(sheet, rows[0], column) === '0' ? 0 : 1;
  return rows.every((row) => {
    const text = textAt(sheet, row, column);
    return text === '' || text === String(next++);
  });
}

/** What a column's cells hold. The `finds` are its values but for zeros and codes. */
interface Contents extends Pick<
  ColumnProfile,
  'filled' | 'words' | 'notRecorded' | 'negatives' | 'fractional' | 'percentages'
> {
  texts: Set<string>;
  wordTexts: Set<string>;
  finds: number[];
}

function addFind(contents: Contents, value: number): void {
  contents.finds.push(value);
  if (value < 0) contents.negatives++;
  if (!Number.isInteger(value)) contents.fractional = true;
}

function contentsOf(sheet: Sheet, column: number, rows: number[]): Contents {
  const contents: Contents = {
    filled: 0,
    words: 0,
    notRecorded: 0,
    negatives: 0,
    fractional: false,
    percentages: false,
    texts: new Set(),
    wordTexts: new Set(),
    finds: [],
  };
  let above = '';
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const text = textAt(sheet, row, column);
    if (text === '') continue;
    contents.filled++;
    if (text !== above) contents.texts.add(text);
    above = text;
    const value = valueAt(sheet, row, column);
    if (value === 0) continue;
    if (value === undefined && isWord(sheet, row, column)) {
      contents.words++;
      contents.wordTexts.add(text);
    } else if (value === undefined) addFind(contents, parseQualifiedFind(text, sheet.decimal) ?? 1);
    else if (value === null || ((value < 0 || value > HIGHEST_SURE_COUNT) && looksLikeCode(value)))
      contents.notRecorded++;
    else {
      addFind(contents, value);
      contents.percentages ||= text[text.length - 1] === '%';
    }
  }
  return contents;
}

export function profileColumn(sheet: Sheet, column: number, name: string, rows: number[]): ColumnProfile {
  const { filled, words, notRecorded, negatives, fractional, percentages, texts, wordTexts, finds } = contentsOf(
    sheet,
    column,
    rows,
  );
  const rising = new Float64Array(finds).sort();
  // "F" and "T" are marks, but "F" among "M" and "W" is a sex.
  const holdsSexes = ['m', 'M', 'w', 'W'].some((sex) => texts.has(sex));
  return {
    column,
    name,
    rows: rows.length,
    filled,
    distinct: texts.size,
    words: holdsSexes ? Math.max(words, filled - notRecorded - finds.length) : words,
    distinctWords: wordTexts.size,
    nonZero: finds.length,
    notRecorded,
    negatives,
    fractional,
    percentages: percentages || namesShares(name),
    highest: rising.at(-1) ?? 0,
    median: rising.at(Math.floor(rising.length / 2)) ?? 0,
    serial: filled >= MOSTLY_FILLED * rows.length && countsRows(sheet, column, rows),
  };
}

export function columnsOf(profiles: ColumnProfile[]): number[] {
  return profiles.map(({ column }) => column);
}

export function isText({ words, filled, notRecorded }: ColumnProfile): boolean {
  return words > (filled - notRecorded) / 2;
}

/** The share of the recorded cells that hold a find. */
export function fullness({ nonZero, notRecorded, rows }: ColumnProfile): number {
  return nonZero / Math.max(1, rows - notRecorded);
}

export function tellsRowsApart({ filled, rows, distinct, negatives }: ColumnProfile): boolean {
  return filled >= MOSTLY_FILLED * rows && distinct >= MOSTLY_DISTINCT * filled && negatives === 0;
}
