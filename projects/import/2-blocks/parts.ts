// Tables as the parts of one larger table, and which of them belong together.
import { sum } from '../../../core/math/arrays';
import { mostly, shareOf } from '../lines';
import { numberAt, textAt } from '../sheet';
import { namesAttributes, namesCounts, namesObjects, namesTotal } from '../vocabulary';
import { atEitherEnd } from '../words/kinds';
import { firstText, type Block } from './block';
import { columnGroups } from './column-names';
import { outlineOf, type Outline } from './outline';
import { areKnown, placesOfFinds } from './same-finds';

/** One table to join, seen upright: `place` finds a cell of it in its own sheet. */
export interface Part {
  outline: Outline;
  turned: boolean;
  names: string[];
  categories: string[];
  /** The names that make it what it is: a table's types, or the headings of a list's main columns. */
  keyNames: string[];
  /** Its lines, which are columns of the sheet if it is turned. */
  lines: number[];
  place: (line: number, at: number) => [row: number, column: number];
}

export function uprightPart(block: Block, keyNames?: string[]): Part {
  const outline = outlineOf(block);
  const { sheet, columns } = block;
  const groups = columnGroups(sheet, outline.header.rows, columns);
  const names = columns.map((column) => outline.names.get(column) ?? '');
  return {
    outline,
    turned: false,
    names,
    keyNames: keyNames ?? names,
    categories: columns.map((column) => groups.get(column) ?? ''),
    lines: outline.body,
    place: (line, at) => [line, columns[at]],
  };
}

/** A table whose types are in rows, named in the column `labels`. */
export function turnedPart(block: Block, labels: number, keyNames: string[]): Part {
  const outline = outlineOf(block);
  const rows = [outline.header.rows.at(-1) ?? -1, ...outline.body];
  return {
    outline,
    turned: true,
    keyNames,
    names: ['Object', ...outline.body.map((row) => textAt(block.sheet, row, labels))],
    categories: [],
    lines: block.columns.filter((column) => column > labels),
    place: (line, at) => [rows[at], line],
  };
}

/** Tables of different sites each lack some types, but share at least this much of the narrower one's names. */
const SHARED_NAMES = 0.5;

export function areAlike(part: Part, lead: Part): boolean {
  const [fewer, more] = [part, lead]
    .map(({ names, keyNames }) => (isOneObject(lead) ? names : keyNames).filter(Boolean))
    .sort((a, b) => a.length - b.length);
  const known = new Set(more);
  return part.lines.length > 0 && shareOf(fewer, (name) => known.has(name)) >= SHARED_NAMES;
}

function labelsOf({ outline, lines, place }: Part): string[] {
  return lines.map((line) => textAt(outline.block.sheet, ...place(line, 0)));
}

/** Other types of the same objects, as when a table is too wide for its page. */
export function addsTypes(part: Part, lead: Part): boolean {
  const known = new Set(labelsOf(lead));
  return (
    known.size === lead.lines.length &&
    !areAlike(part, lead) &&
    shareOf(labelsOf(part), (label) => known.has(label)) > SHARED_NAMES
  );
}

/** With a column of types and none of objects, the table's own name is its one object. */
function isOneObject({ names }: Part): boolean {
  return names.some(namesAttributes) && !names.some(namesObjects) && (names.length <= 2 || names.some(namesCounts));
}

function sumsOf({ outline, names, lines, place }: Part): Map<string, number> {
  const { block } = outline;
  const counted = lines.filter((line) => !namesTotal(textAt(block.sheet, ...place(line, 0))));
  return new Map(
    names.map((name, at) => [name, sum(counted.map((line) => numberAt(block.sheet, ...place(line, at))))]),
  );
}

/** What shows whether two tables hold the same finds. */
interface Contents {
  places: Set<string>;
  sums: Map<string, number>;
}

/** A summary may have been corrected since, so it is enough that more than this share of its sums agree. */
const SAME_SUMS = 0.8;

/** The same finds in other rows, such as one for each phase, leave the sums of the columns as they are. */
function regroups({ sums }: Contents, others: Contents[]): boolean {
  const own = [...sums].slice(1).filter(([name, total]) => total > 1 && others.some((other) => other.sums.has(name)));
  const matches = (some: Contents[]): boolean =>
    shareOf(own, ([name, total]) => total === sum(some.map((other) => other.sums.get(name) ?? 0))) > SAME_SUMS;
  return own.length > 2 && (matches(others) || matches(others.slice(0, 1)));
}

/** The tables that each add other objects: no copy or version of another, no summary of the rest, and not hidden. */
export function furtherParts(lead: Part, others: Part[]): Part[] {
  const sheetNames = new Set([lead, ...others].map(({ outline }) => outline.block.sheet.name));
  const isSummary = ({ outline: { block, body, title } }: Part): boolean =>
    [block.sheet.name, title].some((name) => namesTotal(name) || atEitherEnd(name, 'summary')) ||
    mostly(body, (row) => sheetNames.has(firstText(block, row)));
  if (isSummary(lead)) return [];
  const contentsOf = (part: Part): Contents => ({ places: new Set(placesOfFinds(part.outline)), sums: sumsOf(part) });
  const taken = [contentsOf(lead)];
  return others.filter((part) => {
    if (!areAlike(part, lead) || part.outline.block.sheet.hidden || isSummary(part)) return false;
    if (isOneObject(part)) return true;
    const contents = contentsOf(part);
    const places = [...contents.places];
    if (taken.some((other) => areKnown(places, other.places)) || regroups(contents, taken)) return false;
    taken.push(contents);
    return true;
  });
}

export function nameOfPart({ outline: { block, title } }: Part, all: Part[]): string {
  const onSheet = all.map(({ outline }) => outline.block).filter(({ sheet }) => sheet === block.sheet);
  return onSheet.length === 1 ? block.sheet.name : title || `${block.sheet.name} ${onSheet.indexOf(block) + 1}`;
}
