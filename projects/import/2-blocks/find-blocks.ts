// A sheet may hold several tables, below or beside each other.
import { runsOf } from '../../../core/math/arrays';
import { mostly, sampled, span } from '../lines';
import { filledColumns, isWord, numberAt, textAt } from '../sheet';
import { namesAttributes, namesLabels, surelyNamesTotal } from '../vocabulary';
import { PROBED_LINES, areDistinct, blockOf, firstText, isLoneCell, isOwnExport, nearlyAll, type Block } from './block';
import { valueColumns } from './header';
import { outlineOf, type Outline } from './outline';
import { areKnown, keyedRows, placesOfFinds } from './same-finds';

/** Rows under a header that show what its columns hold. */
const ROWS_UNDER_HEADER = 6;

/** A list's lines recur without being a copy. A table has this many rows, and columns of values, and labels that differ. */
const SMALLEST_TABLE = 4;

/** A copy may lack its original's totals, but has more than this share of its finds. */
const SMALLEST_COPY = 1 / 3;

function isTableLike(outline: Outline): boolean {
  const { block } = outline;
  const keys = keyedRows(outline).map(({ key }) => key);
  const width = valueColumns(block.sheet, block.rows, block.columns.slice(1)).length;
  return Math.min(keys.length, width) >= SMALLEST_TABLE && new Set(keys).size > keys.length / 2;
}

/** Names over columns of values, and not a data row with odd words. */
function headsValues({ sheet, rows, columns }: Block, at: number): boolean {
  const named = filledColumns(sheet, rows[at], columns.slice(1));
  const isName = (column: number): boolean => isWord(sheet, rows[at], column);
  if (!nearlyAll(named, isName)) return false;
  const below = rows.slice(at + 1, at + 1 + ROWS_UNDER_HEADER);
  const overValues = named.filter((column) => isName(column) && mostly(below, (row) => !isWord(sheet, row, column)));
  const names = new Set(overValues.map((column) => textAt(sheet, rows[at], column)));
  const holdsFinds = overValues.some((column) => below.some((row) => numberAt(sheet, row, column)));
  const isNarrow = named.length === 1 && columns.length > 2;
  return holdsFinds && overValues.length >= named.length / 2 && (names.size > 1 || isNarrow);
}

/** A header that is repeated may lack its last few cells, such as "Total". */
function repeatsRow({ sheet, columns }: Block, row: number, original: number): boolean {
  const agrees = (column: number): boolean => textAt(sheet, row, column) === textAt(sheet, original, column);
  const addsNothing = columns.every((column) => agrees(column) || !textAt(sheet, row, column));
  return addsNothing && nearlyAll(filledColumns(sheet, original, columns), agrees);
}

/** A place among a block's rows at which a table may begin. */
interface Start {
  at: number;
  /** With a header of its own, and not the first table's again or none. */
  isNew: boolean;
}

/** Tables begin with a header after a break, or with the first table's header or first labels again. */
function tableStarts(block: Block, { header, body }: Outline): Start[] {
  const { rows } = block;
  const holdsNoValues = (row: number): boolean => block.columns.every((column) => !numberAt(block.sheet, row, column));
  const opening = [
    ...rows.filter((row) => row <= body[0] && !isLoneCell(block, row) && (row < body[0] || holdsNoValues(row))),
    ...header.rows,
  ];
  const isOpening = (row: number): boolean => opening.some((other) => repeatsRow(block, row, other));
  const starts: Start[] = [{ at: 0, isNew: true }];
  let labels: string[] = [];
  for (let at = rows.indexOf(body[0]); at >= 0 && at < rows.length - 1; at++) {
    if (isLoneCell(block, rows[at])) continue;
    const afterBreak = rows[at] > rows[at - 1] + 1 || isLoneCell(block, rows[at - 1]);
    const label = firstText(block, rows[at]);
    const repeatsOpening = isOpening(rows[at]);
    const mayHead = afterBreak || (!/\d/.test(label) && surelyNamesTotal(labels.at(-1) ?? ''));
    // Under a title that is repeated, the header may be another.
    const headsAnew = (next: number): boolean =>
      next < rows.length && !isOpening(rows[next]) && headsValues(block, next);
    const isNew = repeatsOpening
      ? span(at + 1, at + opening.length - 1).some(headsAnew)
      : mayHead && headsValues(block, at);
    const restarts =
      afterBreak && span(0, SMALLEST_TABLE - 1).every((step) => firstText(block, rows[at + step]) === labels[step]);
    const continuesHeader = starts.length > 1 && labels.length === 0 && holdsNoValues(rows[at]);
    if (labels.length > 1 && (repeatsOpening || isNew || restarts)) {
      starts.push({ at: withTitles(block, at), isNew });
      labels = restarts && !isNew ? [label] : [];
    } else if (!repeatsOpening && !continuesHeader) labels.push(label);
  }
  return starts;
}

/** Lone cells above a header are its titles if a blank row, or their want of a number, parts them from the labels. */
function withTitles(block: Block, header: number): number {
  const { rows } = block;
  let at = header;
  while (isLoneCell(block, rows[at - 1])) {
    at--;
    if (rows[at] > rows[at - 1] + 1) return at;
  }
  const adjoins = rows[header] === rows[header - 1] + 1;
  return at < header && adjoins && !/\d/.test(firstText(block, rows[header - 1])) ? header - 1 : header;
}

/** A header repeated for each page or site goes on with the same table, unless the same finds follow it again. */
function splitDown(block: Block): Block[] {
  const { sheet, rows } = block;
  const starts = tableStarts(block, outlineOf(block));
  if (starts.length === 1) return [block];
  const tables: { names: Outline['names']; rows: number[][]; finds: Set<string> }[] = [];
  starts.forEach(({ at, isNew }, index) => {
    const part = outlineOf(blockOf(sheet, { rows: rows.slice(at, starts[index + 1]?.at) }));
    const last = isNew ? undefined : tables.at(-1);
    const finds = placesOfFinds({ ...part, names: last?.names ?? part.names });
    const isCopy =
      last && finds.size > SMALLEST_COPY * last.finds.size && areKnown(finds, last.finds) && isTableLike(part);
    if (last && !isCopy) {
      last.rows.push(part.block.rows);
      for (const place of finds) last.finds.add(place);
    } else tables.push({ names: last?.names ?? part.names, rows: [part.block.rows], finds: new Set(finds) });
  });
  return tables.map((table) => blockOf(sheet, { rows: table.rows.flat() }));
}

/** Blank columns also part groups of types, so a new table must show labels of its own, or the same names again. */
function splitAcross(block: Block): Block[] {
  const runs = runsOf(block.columns).map(([from, to]) => span(from, to - 1));
  if (runs.length === 1) return [block];
  const { sheet } = block;
  const { names, body } = outlineOf(block);
  const probe = sampled(body, PROBED_LINES);
  const namesOf = (columns: number[]): string[] => columns.flatMap((column) => names.get(column) || []);
  const beginsTable = (run: number[], before: number[]): boolean => {
    if (run.length < 2 || valueColumns(sheet, block.rows, before.slice(1)).length === 0) return false;
    const known = new Set(namesOf(before));
    if (namesOf(run).length > 1 && mostly(namesOf(run), (name) => known.has(name))) return true;
    const corner = names.get(run[0]) ?? '';
    const labels = probe.filter((row) => run.some((column) => textAt(sheet, row, column)));
    const holdsLabels =
      nearlyAll(labels, (row) => isWord(sheet, row, run[0])) &&
      areDistinct(labels.map((row) => textAt(sheet, row, run[0])));
    const headsLabels = !corner || known.has(corner) || namesLabels(corner) || namesAttributes(corner);
    return holdsLabels && headsLabels && valueColumns(sheet, block.rows, run.slice(1)).length > 0;
  };
  const tables = [runs[0]];
  for (const run of runs.slice(1)) {
    if (beginsTable(run, tables[tables.length - 1])) tables.push(run);
    else tables[tables.length - 1].push(...run);
  }
  return tables.map((columns) => blockOf(sheet, { rows: block.rows, columns }));
}

export function findBlocks(whole: Block, { across }: { across: boolean }): Block[] {
  if (whole.rows.length < 2 || whole.sheet.declared || isOwnExport(whole)) return [whole];
  return splitDown(whole).flatMap((block) => (across ? splitAcross(block) : [block]));
}
