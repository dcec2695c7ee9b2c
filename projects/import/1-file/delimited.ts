import Papa from 'papaparse';
import { message } from '../../../core/language/message';
import type { Remarks } from '../../../core/model/files/imported';
import { cleanLabel, unguardFormula, type DecimalSign } from '../../../core/model/records/cell-text';
import { parseClipboard } from '../../../core/model/records/clipboard';
import { Problem } from '../../../core/problem';
import { checkLimit, exceedsLimit } from '../limits';
import { raise } from '../remarks';
import { newSheet, type Sheet } from '../sheet';
import { PLAIN_CORNER } from '../vocabulary';
import { keepLines } from './cell-lines';
import { withDecimalSign } from './find-decimal';
import { usualLength, detectDelimiter } from './find-delimiter';
import { splitAtSpaces } from './spaced';

/** Unless this share of the lines has one length, the writer leaves off blank cells, and no length is odd. */
const MOSTLY_EVEN = 0.6;

/** A line of a list, which has at most this many columns, may well lack its last cell. */
const LIST_WIDTH = 3;

/** Spreadsheets divide cells by semicolons where the comma is taken for decimals. */
const USUAL_DECIMAL = new Map<string, DecimalSign>([
  [';', ','],
  [',', '.'],
]);

/** Whether a quotation mark may open a quoted cell. One that is a whole cell by itself is a ditto mark. */
function hasQuotedCells(text: string, delimiter: string): boolean {
  const ends = [delimiter, '\n', undefined];
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1))
    if (!ends.includes(text[at - 1]) || !ends.includes(text[at + 1])) return true;
  return false;
}

function parseRows(text: string, delimiter: string, remarks: Remarks): string[][] {
  const eachLine = (split: (line: string) => string[]): string[][] => text.split('\n').map(split);
  if (delimiter === ' ') return splitAtSpaces(text.split('\n')) ?? eachLine((line) => line.trim().split(/ +/));
  if (delimiter === '\t') return parseClipboard(text, { quotesAny: true });
  if (!hasQuotedCells(text, delimiter)) return eachLine((line) => line.split(delimiter));
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  if (errors.length === 0) return data;
  const line = String((errors[0].row ?? 0) + 1);
  if (errors[0].code === 'MissingQuotes') {
    throw new Problem(message('import-quote-unclosed', { line }));
  }
  // A stray quotation mark would swallow the lines after it, so each line is read by itself.
  raise(remarks, message('import-quote-stray', { line }));
  return eachLine((single) => {
    const parsed = Papa.parse<string[]>(single, { delimiter });
    return parsed.errors.length === 0 ? (parsed.data[0] ?? []) : single.split(delimiter);
  });
}

/** Mends R's header without a corner cell, and finds the lines that are not as long as the others. */
function unevenRows(rows: string[][], endsAbruptly: boolean, remarks: Remarks): number[] {
  const filled = rows.filter((row) => row.length > 1 || row[0]);
  const usual = usualLength(filled);
  if (usual.rows < MOSTLY_EVEN * (filled.length - 1)) return [];
  const first = rows.findIndex((row) => row.length === usual.length);
  const header = rows[first - 1];
  const lastColumnUsed = filled.some((row) => row[usual.length - 1]);
  if (header?.length === usual.length - 1 && header.length > 1 && header.every(Boolean) && lastColumnUsed)
    header.unshift('');
  const odd = rows.flatMap((row, at) => {
    const uneven =
      row.length < usual.length ? row.length > 1 && usual.length > LIST_WIDTH : row.slice(usual.length).some(Boolean);
    return at > first && first >= 0 && uneven ? [at] : [];
  });
  const last = rows.length - 1;
  const onlyLastIsShort = rows[last]?.length < usual.length && odd.every((row) => row === last);
  if (!endsAbruptly || filled.length <= 2 || !onlyLastIsShort) return odd;
  raise(remarks, message('import-last-line-short', { line: String(rows.length) }));
  return [];
}

function checkCellCount(text: string, delimiter: string): void {
  // No text has more cells than signs.
  if (!exceedsLimit('cells', text.length)) return;
  let cells = 0;
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) cells++;
  checkLimit('cells', cells);
}

export function readDelimited(decoded: string, name: string, remarks: Remarks, knownDelimiter?: string): Sheet {
  let text = decoded.replace(/\r\n?/g, '\n');
  // Excel's "sep=" line is emptied and not removed, so that row numbers stay those of the file.
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length - 1);
  const ownExport = text.startsWith(`"${PLAIN_CORNER}",`);
  const delimiter = knownDelimiter ?? (ownExport ? ',' : (declared?.[1] ?? detectDelimiter(text)));
  checkCellCount(text, delimiter);

  const rows = knownDelimiter ? parseClipboard(text) : parseRows(text, delimiter, remarks);
  while (rows.length > 0 && rows[rows.length - 1].join('') === '') rows.pop();
  checkLimit('rows', rows.length);
  const sheet = newSheet(name, rows);
  rows.forEach((texts, row) => {
    checkLimit('columns', texts.length);
    for (let column = 0; column < texts.length; column++) {
      const cell = texts[column];
      if (cell === '' || cell === '0' || cell === '1') continue;
      keepLines(sheet, row, column, cell);
      texts[column] = unguardFormula(cleanLabel(cell.replace(/^="(.*)"$/, '$1')));
    }
  });
  sheet.unevenRows = unevenRows(rows, !knownDelimiter && !text.endsWith('\n'), remarks);
  return ownExport ? { ...sheet, decimalBy: 'word' } : withDecimalSign(sheet, USUAL_DECIMAL.get(delimiter));
}
