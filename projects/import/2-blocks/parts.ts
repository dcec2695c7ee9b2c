// Tables as the parts of one larger table, and which of them belong together.
import { sum } from '../../../core/math/arrays';
import { remembered } from '../../../core/remembered';
import { mostly, shareOf } from '../lines';
import { numberAt, textAt } from '../sheet';
import { namesAttributes, namesCounts, namesObjects, namesTotal } from '../vocabulary';
import { atEitherEnd } from '../words/kinds';
import { firstText, nearlyAll, type Block } from './block';
import { columnGroups } from './column-names';
import { outlineOf, type Outline } from './outline';
import { repeatsFinds } from './same-finds';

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

/** Tables of different sites each lack some types, but share half of the narrower one's names. */
export function areAlike(part: Part, lead: Part): boolean {
  const [fewer, more] = [part, lead]
    .map(({ names, keyNames }) => (isOneObject(lead) ? names : keyNames).filter(Boolean))
    .sort((a, b) => a.length - b.length);
  const known = new Set(more);
  return part.lines.length > 0 && shareOf(fewer, (name) => known.has(name)) >= 0.5;
}

function labelsOf({ outline, lines, place }: Part): string[] {
  return lines.map((line) => textAt(outline.block.sheet, ...place(line, 0)));
}

/** Other types of the same objects, as when a table is too wide for its page. */
export function addsTypes(part: Part, lead: Part): boolean {
  const known = new Set(labelsOf(lead));
  return (
    known.size === lead.lines.length && !areAlike(part, lead) && mostly(labelsOf(part), (label) => known.has(label))
  );
}

/** With a column of types and none of objects, the table's own name is its one object. */
function isOneObject({ names }: Part): boolean {
  return names.some(namesAttributes) && !names.some(namesObjects) && (names.length <= 2 || names.some(namesCounts));
}

/** By the name of each column after the labels. */
const sumsOf = remembered(({ outline: { block }, names, lines, place }: Part): Map<string, number> => {
  const counted = lines.filter((line) => !namesTotal(textAt(block.sheet, ...place(line, 0))));
  const sumAt = (at: number): number => sum(counted.map((line) => numberAt(block.sheet, ...place(line, at))));
  return new Map(names.slice(1).map((name, at) => [name, sumAt(at + 1)]));
});

/** The same finds in other rows, such as one for each phase, leave the sums of the columns as they are. */
function regroups(part: Part, others: Part[]): boolean {
  const known = others.map(sumsOf);
  const own = [...sumsOf(part)].filter(([name, total]) => total > 1 && known.some((sums) => sums.has(name)));
  return own.length > 2 && nearlyAll(own, ([name, total]) => total === sum(known.map((sums) => sums.get(name) ?? 0)));
}

/** The tables that each add other objects: no copy or version of another, no summary of the rest, and not hidden. */
export function furtherParts(lead: Part, others: Part[]): Part[] {
  const sheetNames = new Set([lead, ...others].map(({ outline }) => outline.block.sheet.name));
  const isSummary = ({ outline: { block, body, title } }: Part): boolean =>
    [block.sheet.name, title].some((name) => namesTotal(name) || atEitherEnd(name, 'summary')) ||
    mostly(body, (row) => sheetNames.has(firstText(block, row)));
  if (isSummary(lead)) return [];
  const taken = [lead];
  const isKnown = (part: Part): boolean =>
    taken.some(({ outline }) => repeatsFinds(part.outline, outline)) || regroups(part, taken) || regroups(part, [lead]);
  for (const part of others) {
    if (!areAlike(part, lead) || part.outline.block.sheet.hidden || isSummary(part)) continue;
    if (isOneObject(part) || !isKnown(part)) taken.push(part);
  }
  return taken.slice(1);
}

export function nameOfPart({ outline: { block, title } }: Part, all: Part[]): string {
  const onSheet = all.map(({ outline }) => outline.block).filter(({ sheet }) => sheet === block.sheet);
  return onSheet.length === 1 ? block.sheet.name : title || `${block.sheet.name} ${onSheet.indexOf(block) + 1}`;
}
