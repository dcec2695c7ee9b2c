// Text whose columns are divided by spaces, which also stand inside labels.
import { parseCell } from '../../../core/model/records/cell-text';
import { mostly, shareOf } from '../lines';

/** Titles and notes may differ from the table's lines. */
const MOST_LINES = 0.8;

const WIDE_GAP = /\S {2,}\S/;

function tokensOf(line: string): string[] {
  return (line.match(/"[^"]*"(?= |$)|\S+/g) ?? []).map((token) => token.replace(/^"(.*)"$/, '$1'));
}

/** All lines have one length, but for a header that lacks its corner cell. */
function isEven(rows: string[][]): boolean {
  const filled = rows.filter((row) => row.length > 0);
  const { length } = filled[Math.floor(filled.length / 2)] ?? [];
  const body = filled.filter((row, at) => at > 0 || row.length !== length - 1);
  return length > 1 && shareOf(body, (row) => row.length === length) >= MOST_LINES;
}

/** Where columns are aligned, blank cells leave no token, but the gaps run through every line. */
function splitAtGutters(lines: string[]): string[][] | null {
  const first = lines.findIndex((line) => WIDE_GAP.test(line));
  const last = lines.findLastIndex((line) => WIDE_GAP.test(line));
  const inked: boolean[] = [];
  for (const line of lines.slice(first, last + 1))
    for (let at = 0; at < line.length; at++) if (line[at] !== ' ') inked[at] = true;
  const edges = inked.flatMap((_, at) => (inked[at - 1] ? [] : [at]));
  // A gap under no heading of its own is the space inside labels such as "Grave 1".
  const starts = edges.filter((at, index) => index === 0 || lines[first].slice(at, edges[index + 1]).trim());
  if (starts.length < 3) return null;
  const cellsOf = (line: string): string[] => starts.map((at, index) => line.slice(at, starts[index + 1]).trim());
  // Titles and notes run across the columns.
  return lines.map((line, at) => (at < first || at > last ? [line] : cellsOf(line)));
}

/** "Grave 12 3 0 1" has more tokens than its header: the first ones are the label. */
function withWholeLabels(rows: string[][]): string[][] {
  const [header = [], ...body] = rows.filter((row) => row.length > 0);
  const sameStart = body.length > 1 && body.every((row) => row[0] === body[0][0]);
  const lacksCorner = !sameStart && body.every((row) => row.length === header.length + 1);
  if (lacksCorner) return rows;
  const valuesIn = (row: string[]): number =>
    row.length - 1 - row.findLastIndex((text) => parseCell(text) === undefined);
  const values = body.reduce((fewest, row) => Math.min(fewest, valuesIn(row)), header.length);
  const isAllValues = values >= header.length - 1;
  return rows.map((row) => {
    const surplus = row.length - header.length;
    return surplus > 0 && isAllValues ? [row.slice(0, surplus + 1).join(' '), ...row.slice(surplus + 1)] : row;
  });
}

/** The cells of each line, or `null` if spaces do not divide the lines into a table. */
export function splitAtSpaces(lines: string[]): string[][] | null {
  const aligned =
    !lines.some((line) => line.includes('"')) && mostly(lines.filter(Boolean), (line) => WIDE_GAP.test(line));
  if (aligned) {
    const atWideGaps = lines.map((line) => (line.trim() ? line.trim().split(/ {2,}/) : []));
    const atGutters = splitAtGutters(lines);
    // A cell that is too long for its column hides a gutter.
    if (atGutters?.every((cells, at) => cells.length >= atWideGaps[at].length)) return atGutters;
    if (isEven(atWideGaps)) return atWideGaps;
  }
  const tokens = withWholeLabels(lines.map(tokensOf));
  const filled = tokens.filter((row) => row.length > 0);
  // One column of two-word labels is no table.
  const holdsValues = shareOf(filled, (row) => row.length > 2 && parseCell(row[row.length - 1]) !== undefined) >= 0.5;
  const recurs = (column: number): boolean =>
    new Set(filled.map((row) => row[column])).size < MOST_LINES * filled.length;
  const listsFinds = recurs(0) && recurs(1);
  return isEven(tokens) && (holdsValues || listsFinds || lines[0].startsWith('"')) ? tokens : null;
}
