// Subtotals stand after their parts, and parents before their varieties. Either would count each find twice.
import { largest, sum } from '../../../../core/math/arrays';
import { sampled, shareOf, united, without } from '../../lines';
import { mentions } from '../../words/kinds';
import { PROBED } from '../column-profile';
import { guessed, labelOf, type Area, type Finding } from '../finding';
import { oddLabelTest } from './label-shapes';
import { OFF_BY, additionsIn, axisOf, closestSum, type Axis } from './sums';

/** To bound the work, an ordinary line is compared with this many on either side, and with none among more cells. */
const MOST = { neighbours: 40, cells: 1e6 };

/** By how many bits a sum must be less likely than luck among the lines. A numbered line is hardly ever a subtotal. */
const BEYOND_LUCK = { named: 3.5, numbered: 12 };

interface NamedAxis extends Axis {
  nameOf: (line: number) => string;
  /** Its name breaks the pattern of the others. */
  isOdd: (line: number) => boolean;
  /** Lines anywhere that could be its parts, the likeliest first. */
  scattered: (line: number) => number[];
}

/** Beside its numbers, what showed a line to be a sum: a name that says so, an odd name, or nothing. */
type Proof = 'name' | 'oddness' | 'numbers';

/** "plain" before "plain_a" and "plain_b". "Type 1" is no parent of "Type 10". */
function isParentOf(name: string, varieties: string[]): boolean {
  const stem = name.toLowerCase().replace(/[\s(]+(all|general|gen\.?|allgemein|allg\.?|gesamt)\)?$|s$/, '');
  const extendsStem = (variety: string): boolean =>
    variety.toLowerCase().includes(stem) && !(/\d$/.test(stem) && variety.toLowerCase().split(stem)[1].match(/^\d/));
  return stem.length > 1 && !varieties.includes(name) && varieties.every(extendsStem);
}

function proofOf(axis: NamedAxis, line: number, neighbours: number[]): Proof | undefined {
  const { parts, error } = closestSum(axis, line, neighbours);
  if (error > 2 * OFF_BY.stale) return undefined;
  const finds = axis.numbersOf(line).filter((value) => value > 0);
  if (finds.length < 2) return undefined;
  const [name, partNames, isOdd] = [axis.nameOf(line), parts.map(axis.nameOf), axis.isOdd(line)];
  const additions = additionsIn(axis, parts);
  const isPeriod = mentions(name, 'period') && !partNames.some((part) => mentions(part, 'period'));
  // A phase among numbered graves is no grave, even if its sums miss whole rows.
  const isNear = additions > 0 ? error <= OFF_BY.stale || (isPeriod && isOdd) : error <= OFF_BY.exact;
  if (isNear && (isPeriod || isParentOf(name, partNames) || (!name && isOdd))) return 'name';
  // A count of n is hit once in n + 1 tries, and the blanks must match too.
  const bits = sum([...finds, axis.crossings.length - finds.length].map((count) => Math.log2(1 + count)));
  const least = Math.log2(axis.lines.length) + BEYOND_LUCK[/\d/.test(name) && !isOdd ? 'numbered' : 'named'];
  if (additions < 2 || bits < least) return undefined;
  if (!isOdd) return error <= OFF_BY.exact ? 'numbers' : undefined;
  // Where one type outweighs the rest, any row is roughly the sum of two others. A subtotal has all since the last one.
  const isWholeRun = parts.length > 2 && neighbours.slice(parts.length, parts.length + 1).every(axis.isOdd);
  return error <= OFF_BY[isWholeRun ? 'stale' : 'rounded'] ? 'oddness' : undefined;
}

/** The lines that add up their neighbours. */
function sumsAmong(axis: NamedAxis): Record<Proof, number[]> {
  const { lines, crossings, isOdd } = axis;
  const proven: Record<Proof, number[]> = { name: [], oddness: [], numbers: [] };
  let runStart = 0;
  lines.forEach((line, at) => {
    if (lines.length * crossings.length > MOST.cells && !isOdd(line)) return;
    const reach = isOdd(line) ? lines.length : MOST.neighbours;
    const proof =
      proofOf(axis, line, lines.slice(Math.max(runStart, at - reach), at).reverse()) ??
      proofOf(axis, line, lines.slice(at + 1, at + 1 + reach)) ??
      proofOf(axis, line, axis.scattered(line));
    if (!proof) return;
    proven[proof].push(line);
    runStart = at + 1;
  });
  return proven;
}

/** A first or last line that tops all the others nearly everywhere: codes, or totals that have gone stale. */
function towering({ lines, crossings, read }: Axis): number[] {
  const edges = lines.length < 4 || crossings.length < 3 ? [] : [lines[0], lines[lines.length - 1]];
  return edges.filter((edge) => {
    const others = without(sampled(lines, PROBED), [edge]);
    const leadAt = (at: number): number => read(edge, at) - largest(others.map((other) => read(other, at)));
    return crossings.every((at) => leadAt(at) >= 0) && shareOf(crossings, leadAt) >= 0.6;
  });
}

export function subtotalRows(area: Area): Finding[] {
  const [axis, isOdd] = [axisOf(area, 'rows'), oddLabelTest(area)];
  const nameOf = (row: number): string => labelOf(area, row);
  const { name, oddness, numbers } = sumsAmong({ ...axis, nameOf, isOdd, scattered: () => [] });
  // One odd row may match by luck. Subtotals come in sets, and are most of the odd rows.
  const areSet = name.length + oddness.length > Math.max(1, area.rows.filter(isOdd).length / 2);
  const sure = united(name, areSet ? oddness : []);
  const unsure = without(united(oddness, numbers, towering({ ...axis, lines: without(area.rows, sure) })), sure);
  return [
    guessed('rows', sure, 'left out', 'import-found-subtotal-rows'),
    guessed('rows', unsure, 'data', 'import-found-maybe-totals'),
  ];
}

export function subtotalColumns(area: Area): Finding {
  const axis = axisOf(area, 'columns');
  const { lines, numbersOf } = axis;
  const nameOf = (column: number): string => area.names.get(column) ?? '';
  const headed = lines.some(nameOf);
  const scattered = (whole: number): number[] =>
    (lines.length <= MOST.neighbours ? without(lines, [whole]) : [])
      .filter((part) => numbersOf(part).every((value, at) => value <= numbersOf(whole)[at]))
      .sort((a, b) => sum(numbersOf(b)) - sum(numbersOf(a)));
  const proven = sumsAmong({ ...axis, nameOf, isOdd: (column) => headed && !nameOf(column), scattered });
  return guessed('columns', united(...Object.values(proven)), 'left out', 'import-found-subtotal-columns');
}

/** The few last columns that make up the closing total by themselves, although the types before them hold as much again. */
export function groupSumColumns(area: Area, totals: number[]): Finding {
  const axis = axisOf(area, 'columns');
  const sumOf = (some: number[]): number => sum(some.map((column) => sum(axis.numbersOf(column))));
  const last = area.columns.slice(Math.ceil((2 * area.columns.length) / 3)).reverse();
  const lines = totals.flatMap((total) => {
    const { parts, error } = closestSum(axis, total, total > last[0] ? last : []);
    if (error > OFF_BY.rounded || totals[0] < parts[parts.length - 1]) return [];
    return sumOf(without(area.columns, parts)) >= (1 - OFF_BY.stale) * sumOf([total]) ? parts : [];
  });
  return guessed('columns', united(lines), 'left out', 'import-found-subtotal-columns');
}
