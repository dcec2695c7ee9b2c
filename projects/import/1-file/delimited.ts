import Papa from 'papaparse';
import { groupBy, largest } from '../../../core/math/arrays';
import { cleanLabel, unguardFormula, type DecimalSign } from '../../../core/model/cell-text';
import { Problem } from '../../../core/problem';
import { listed } from '../../../core/wording';
import { decodeText } from './encoding';
import { checkLimit } from '../limits';
import type { Source } from '../sheet';
import { PLAIN_CORNER } from '../vocabulary';

/** Commas also occur in labels and numbers, so they lose a tie. */
const DELIMITERS = ['\t', ';', '|', ','];

function usualLength(rows: string[][]): { length: number; rows: number } {
  const groups = [...groupBy(rows, (row) => row.length)].filter(([length]) => length > 1);
  const [commonest] = groups.sort((a, b) => b[1].length - a[1].length || b[0] - a[0]);
  return commonest ? { length: commonest[0], rows: commonest[1].length } : { length: 1, rows: 0 };
}

/** The sign that divides the most lines, and divides them most evenly. */
function detectDelimiter(text: string): string {
  const fit = (delimiter: string): number => {
    const { data, errors } = Papa.parse<string[]>(text.slice(0, 1 << 20), { delimiter, newline: '\n', preview: 200 });
    const divided = data.filter((row) => row.length > 1).length;
    return divided && Math.max(0.5, divided + usualLength(data).rows / 2 - errors.length);
  };
  const fits = DELIMITERS.map(fit);
  return largest(fits) > 0 ? DELIMITERS[fits.indexOf(largest(fits))] : /^"[^"\n]*" "/.test(text) ? ' ' : ',';
}

function parseRows(text: string, delimiter: string, warnings: string[]): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  if (errors.length === 0) return data;
  const line = (errors[0].row ?? 0) + 1;
  if (errors[0].code === 'MissingQuotes') {
    throw new Problem(
      `A quotation mark on line ${line} is never closed, so the file may be cut short. Mend that line, or save the file again.`,
    );
  }
  // A stray quotation mark would swallow the lines after it, so each line is read by itself.
  warnings.push(`Line ${line} has a quotation mark in the middle of a cell. Check that its labels were read as meant.`);
  return text.split('\n').map((single) => {
    const parsed = Papa.parse<string[]>(single, { delimiter });
    return parsed.errors.length === 0 ? (parsed.data[0] ?? []) : single.split(delimiter);
  });
}

function detectDecimal(rows: string[][], delimiter: string): { decimal: DecimalSign; decimalGuessed: boolean } {
  const seen = { '.': 0, ',': 0 };
  for (const row of rows.slice(0, 5000)) {
    // The first column holds labels such as 1.10, which prove nothing.
    for (let column = 1; column < row.length; column++) {
      const match = row[column].length > 2 ? /^-?(?:0([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,}))$/.exec(row[column]) : null;
      if (match) seen[(match[1] ?? match[2]) as DecimalSign]++;
    }
  }
  const decimal = seen[','] > seen['.'] || (seen[','] === seen['.'] && delimiter === ';') ? ',' : '.';
  return { decimal, decimalGuessed: seen['.'] > 0 === seen[','] > 0 };
}

/** Mends R's header without a corner cell, and warns of lines that are not as long as the others. */
function checkLengths(rows: string[][], endsAbruptly: boolean, warnings: string[]): void {
  const filled = rows.filter((row) => row.length > 1 || row[0]);
  const usual = usualLength(filled);
  if (usual.rows < 0.6 * (filled.length - 1)) return;
  const first = rows.findIndex((row) => row.length === usual.length);
  const header = rows[first - 1];
  const lastColumnUsed = filled.some((row) => row[usual.length - 1]);
  if (header?.length === usual.length - 1 && header.length > 1 && header.every(Boolean) && lastColumnUsed)
    header.unshift('');
  const odd = rows.flatMap((row, at) => {
    const uneven =
      row.length < usual.length ? row.length > 1 && usual.length > 3 : row.slice(usual.length).some(Boolean);
    return at > first && first >= 0 && uneven ? [String(at + 1)] : [];
  });
  if (endsAbruptly && filled.length > 2 && rows[rows.length - 1].length < usual.length) {
    warnings.push(`The last line (${rows.length}) is shorter than the others, so the file may be cut short.`);
  } else if (odd.length > 0) {
    warnings.push(
      `Most lines have ${usual.length} cells, but not line ${listed(odd)}. Check that no cell has slipped into the wrong column.`,
    );
  }
}

export function readDelimited(bytes: Buffer, name: string, chosenEncoding?: string): Source {
  const { text: decoded, encoding, warning } = decodeText(bytes, chosenEncoding);
  const warnings = warning ? [warning] : [];
  let text = decoded.replace(/\r\n?/g, '\n');
  if (text.includes('\0'))
    throw new Problem(
      'The file is not a table: it holds binary data. Save it from your spreadsheet program as .xlsx or .csv.',
    );
  // Excel's "sep=" line is emptied and not removed, so that row numbers stay those of the file.
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length - 1);
  const ownExport = text.startsWith(`"${PLAIN_CORNER}",`);
  const delimiter = ownExport ? ',' : (declared?.[1] ?? detectDelimiter(text));
  let cells = 0;
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) cells++;
  checkLimit('cells', cells);

  const rows = parseRows(text, delimiter, warnings);
  while (rows.length > 0 && rows[rows.length - 1].join('') === '') rows.pop();
  checkLimit('rows', rows.length);
  for (const row of rows) {
    checkLimit('columns', row.length);
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (cell !== '' && cell !== '0' && cell !== '1')
        row[column] = unguardFormula(cleanLabel(cell.replace(/^="(.*)"$/, '$1')));
    }
  }
  checkLengths(rows, !text.endsWith('\n'), warnings);
  const sheet = {
    name,
    text: rows,
    numbers: new Map(),
    merges: [],
    hidden: false,
    ...(ownExport ? { decimal: '.' as const, decimalGuessed: false } : detectDecimal(rows, delimiter)),
  };
  return { sheets: [sheet], encoding, warnings, notes: [] };
}
