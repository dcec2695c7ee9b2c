// Which sign divides the cells of a text.
import Papa from 'papaparse';
import { groupBy, indexOfLargest, sum } from '../../../core/math/arrays';
import { parseNumber } from '../../../core/model/records/cell-text';
import { shareOf } from '../lines';
import { splitAtSpaces } from './spaced';

/** Commas also occur in labels and numbers, so they lose a tie. */
const DELIMITERS = ['\t', ';', '|', ','];
const PROBED_LINES = 200;
const PROBED_SIGNS = 1 << 20;

/** A sign that divides any line beats one that divides none, however many errors it gives. */
const LEAST_FIT = 0.5;
/** A sign that is the only one in a whole line, as in most headers, is not there as part of the prose. */
const WHEN_ALONE = 1.5;

const escaped = (sign: string): string => sign.replace(/[\\\]^]/, '\\$&');

/** Parsers see a quoted cell only if no padding stands around it. */
export function withoutPadding(text: string, delimiter: string): string {
  const sign = `[${escaped(delimiter)}]`;
  const quotedCell = new RegExp(`(^|${sign})(?:(?!${sign})[ \t])*("[^"]*(?:""[^"]*)*") *(?=${sign}|$)`, 'gm');
  return /[ \t]"|" /.test(text) ? text.replace(quotedCell, '$1$2') : text;
}

/** If each quotation mark is a whole cell by itself, they are ditto marks. */
export function parseCsv(text: string, delimiter: string): Papa.ParseResult<string[]> {
  const ink = `[^${escaped(delimiter)}\\s]`;
  const fastMode = !new RegExp(`"((?<=${ink} *")| *${ink})`).test(text);
  return Papa.parse<string[]>(fastMode ? text : withoutPadding(text, delimiter), {
    delimiter,
    newline: '\n',
    fastMode,
  });
}

/** How many lines a sign divides, and how evenly. Of two that do equally well, the one that sets numbers free wins. */
function fitOf(rows: string[][], errors = 0): number {
  const divided = rows.filter((row) => row.length > 1);
  if (divided.length === 0) return 0;
  const [even] = [...groupBy(divided, (row) => row.length).values()].sort((a, b) => b.length - a.length);
  const isAlone = divided.some((row) => row.length >= even[0].length && !/[\t;|,]/.test(row.join('')));
  const numbers = sum(even.map((row) => shareOf(row, (cell) => parseNumber(cell.trim()) !== undefined))) / even.length;
  return Math.max(LEAST_FIT, divided.length + (even.length + numbers) / 2 - errors) * (isAlone ? WHEN_ALONE : 1);
}

export function detectDelimiter(text: string): string {
  const lines = text.slice(0, PROBED_SIGNS).split('\n', PROBED_LINES);
  // A tab after another sign is padding, and a comma in a number between other signs is a decimal one.
  const head = lines
    .join('\n')
    .replace(/([;,|])\t/g, '$1 ')
    .replace(/([\t;|] *-?\d+),(?=\d+ *([\t;|]|$))/gm, '$1.');
  const fits = DELIMITERS.map((delimiter) => {
    const { data, errors } = parseCsv(head, delimiter);
    return fitOf(data, errors.length);
  });
  const best = indexOfLargest(fits);
  // Spaces stand in labels too, so they count only where the first line has no other sign.
  const firstLine = /^.*\S.*/m.exec(head)?.[0].replace(/"[^"]*"/g, '');
  if (firstLine?.includes(DELIMITERS[best]) && fits[best] > 0) return DELIMITERS[best];
  if (fitOf(splitAtSpaces(lines) ?? []) > fits[best]) return ' ';
  return fits[best] > 0 ? DELIMITERS[best] : ',';
}
