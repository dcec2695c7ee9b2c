import { message } from '../../../core/language/message';
import type { Remarks } from '../../../core/model/files/imported';
import { unguardFormula, type DecimalSign } from '../../../core/model/records/cell-text';
import { parseClipboard } from '../../../core/model/records/clipboard';
import { Problem } from '../../../core/problem';
import { checkLimit } from '../limits';
import { without } from '../lines';
import { raise } from '../remarks';
import { newSheet, type Sheet } from '../sheet';
import { PLAIN_CORNER } from '../vocabulary';
import { onOneLine } from './cell-lines';
import { withDecimalSign } from './find-decimal';
import { detectDelimiter, parseCsv, withoutPadding } from './find-delimiter';
import { splitAtSpaces } from './spaced';
import { fullLength, unevenLines } from './uneven-lines';

/** Spreadsheets divide cells by semicolons where the comma is taken for decimals. */
const USUAL_DECIMAL: Partial<Record<string, DecimalSign>> = { ';': ',', ',': '.' };

function parseRows(text: string, delimiter: string, remarks: Remarks): string[][] {
  if (delimiter === ' ')
    return splitAtSpaces(text.split('\n')) ?? text.split('\n').map((line) => line.trim().split(/ +/));
  if (delimiter === '\t') return parseClipboard(withoutPadding(text, delimiter), { quotesAny: true });
  const { data, errors } = parseCsv(text, delimiter);
  if (errors.length === 0) return data;
  const line = String((errors[0].row ?? 0) + 1);
  if (errors[0].code === 'MissingQuotes') throw new Problem(message('import-quote-unclosed', { line }));
  // A stray quotation mark would swallow the lines after it, so each line is read by itself.
  raise(remarks, message('import-quote-stray', { line }));
  return text.split('\n').map((single) => {
    const parsed = parseCsv(single, delimiter);
    return parsed.errors.length === 0 ? (parsed.data[0] ?? []) : single.split(delimiter);
  });
}

/** R writes a header without a corner cell. */
function mendHeader(rows: string[][], width: number): void {
  const header = rows[rows.findIndex((row) => row.length === width) - 1];
  if (width > 2 && header?.length === width - 1 && header.every(Boolean) && rows.some((row) => row[width - 1]))
    header.unshift('');
}

function checkCellCount(text: string, delimiter: string): void {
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
      texts[column] = unguardFormula(onOneLine(sheet, row, column, cell.replace(/^="(.*)"$/, '$1')));
    }
  });
  const width = fullLength(rows);
  mendHeader(rows, width);
  sheet.unevenRows = unevenLines(rows, width);
  const short = rows.filter((row, at) => row.length < width && (row.length > 1 || at === rows.length - 1));
  if (!knownDelimiter && !text.endsWith('\n') && rows.length > 2 && short[0] === rows.at(-1)) {
    raise(remarks, message('import-last-line-short', { line: String(rows.length) }));
    sheet.unevenRows = without(sheet.unevenRows, [rows.length - 1]);
  }
  return ownExport ? { ...sheet, decimalBy: 'word' } : withDecimalSign(sheet, USUAL_DECIMAL[delimiter]);
}
