// Subtotals stand after their parts, and parents before their varieties. Either would count each find twice.
import { largest, smallest, sum } from '../../../../core/math/arrays';
import { sampled, united } from '../../lines';
import { mentions } from '../../words/kinds';
import { guessed, labelOf, type Area, type Finding } from '../finding';
import { oddLabelTest } from './label-shapes';
import { EXACT, LineSums, STALE, type Sum } from './line-sums';

/** Where one type outweighs the rest, any row is roughly the sum of two others, so a match must be this near. */
const ROUNDED = 0.05;
/** A phase among numbered graves is no grave, even if its sums miss whole rows. No sum may be further off. */
const VERY_STALE = 2 * STALE;

/** To bound the work, an ordinary line is compared with this many on either side, at this many crossings. */
const LONGEST_RUN = 40;
const COMPARED_CROSSINGS = 300;
/** Among more cells than this, only the lines with odd names are compared. */
const MOST_CELLS = 1e6;

/** An exact sum must add something at this many crossings. */
const LEAST_ADDITIONS = 2;

/** By how many bits an exact sum must be less likely than luck among the lines. A numbered line is hardly ever a subtotal. */
const BEYOND_LUCK = { named: 3.5, numbered: 12 };

interface Axis {
  lines: number[];
  sums: LineSums;
  nameOf: (line: number) => string;
  /** Its name breaks the pattern of the others. */
  isOdd: (line: number) => boolean;
  /** Lines anywhere that could be its parts, the likeliest first. */
  scattered?: (line: number) => number[];
}

/** How a line showed itself to be a sum: by its name and numbers, by odd name and numbers, or by exact numbers alone. */
type Proof = 'name' | 'oddness' | 'numbers';

/** How unlikely a line's numbers are to be matched by luck. A count of n is hit once in n + 1 tries, and the blanks must match too. */
function bitsOf(finds: number[], crossings: number): number {
  return sum(finds.map((value) => Math.log2(1 + value))) + Math.log2(1 + crossings - finds.length);
}

function proofOf(
  { nameOf, isOdd, lines, sums }: Axis,
  line: number,
  { parts, error, additions }: Sum,
): Proof | undefined {
  const finds = sums.valuesOf(line).filter((value) => value > 0);
  if (finds.length < 2) return undefined;
  const name = nameOf(line);
  const partNames = parts.map(nameOf);
  const isPeriod = mentions(name, 'period') && !partNames.some((part) => mentions(part, 'period'));
  const tells = isPeriod || isParentOf(name, partNames) || (!name && isOdd(line));
  const leeway = isPeriod && isOdd(line) ? VERY_STALE : STALE;
  if (tells && error <= (additions > 0 ? leeway : EXACT)) return 'name';
  const surprise = bitsOf(finds, sums.crossings.length) - Math.log2(lines.length);
  if (additions < LEAST_ADDITIONS || surprise < BEYOND_LUCK.named) return undefined;
  if (isOdd(line)) {
    // A subtotal has all the lines since the last one as its parts.
    const [first, last] = [smallest(parts), largest(parts)].map((part) => lines.indexOf(part));
    const isWholeRun =
      parts.length > 2 && [first - 1, last + 1].every((at) => lines[at] === undefined || isOdd(lines[at]));
    return error <= (isWholeRun ? STALE : ROUNDED) ? 'oddness' : undefined;
  }
  return error <= EXACT && (!/\d/.test(name) || surprise >= BEYOND_LUCK.numbered) ? 'numbers' : undefined;
}

/** The lines that add up their neighbours. */
function sumsAmong(axis: Axis): Record<Proof, number[]> {
  const { lines, sums, isOdd, scattered } = axis;
  const proven: Record<Proof, number[]> = { name: [], oddness: [], numbers: [] };
  const thorough = lines.length * sums.crossings.length <= MOST_CELLS;
  let runStart = 0;
  lines.forEach((line, at) => {
    const odd = isOdd(line);
    if (!thorough && !odd) return;
    const reach = odd ? lines.length : LONGEST_RUN;
    const before = lines.slice(Math.max(runStart, at - reach), at).reverse();
    const after = lines.slice(at + 1, at + 1 + reach);
    const proofBy = (neighbours: number[]): Proof | undefined => {
      const closest = sums.closestSum(line, neighbours, VERY_STALE);
      return closest && proofOf(axis, line, closest);
    };
    const proof = proofBy(before) ?? proofBy(after) ?? (scattered && proofBy(scattered(line)));
    if (!proof) return;
    proven[proof].push(line);
    runStart = at + 1;
  });
  return proven;
}

/** "plain" before "plain_a" and "plain_b". "Type 1" is no parent of "Type 10". */
function isParentOf(name: string, varieties: string[]): boolean {
  const stem = name.toLowerCase().replace(/[\s(]+(all|general|gen\.?|allgemein|allg\.?|gesamt)\)?$|s$/, '');
  const extendsStem = (variety: string): boolean =>
    variety.toLowerCase().includes(stem) && !(/\d$/.test(stem) && variety.toLowerCase().split(stem)[1].match(/^\d/));
  return stem.length > 1 && varieties.length > 0 && !varieties.includes(name) && varieties.every(extendsStem);
}

export function subtotalRows(area: Area): Finding[] {
  const isOdd = oddLabelTest(area);
  const { name, oddness, numbers } = sumsAmong({
    lines: area.rows,
    sums: new LineSums(area.block.sheet, 'rows', sampled(area.columns, COMPARED_CROSSINGS)),
    nameOf: (row) => labelOf(area, row),
    isOdd,
  });
  // One odd row may match by luck. Subtotals come in sets, and are most of the odd rows.
  const areSet = name.length + oddness.length > Math.max(1, area.rows.filter(isOdd).length / 2);
  const [sure, unsure] = areSet ? [united(name, oddness), numbers] : [name, united(oddness, numbers)];
  return [
    guessed('rows', sure, 'left out', 'import-found-subtotal-rows'),
    guessed('rows', unsure, 'data', 'import-found-maybe-subtotals'),
  ];
}

export function subtotalColumns({ block, names, rows, columns }: Area): Finding {
  const nameOf = (column: number): string => names.get(column) ?? '';
  const headed = columns.some(nameOf);
  const sums = new LineSums(block.sheet, 'columns', sampled(rows, COMPARED_CROSSINGS));
  const scattered = (whole: number): number[] =>
    columns
      .filter((column) => column !== whole && sums.fitsInto(column, whole))
      .map((column) => ({ column, size: sums.totalOf(column) }))
      .sort((a, b) => b.size - a.size)
      .map(({ column }) => column);
  const proven = sumsAmong({
    lines: columns,
    sums,
    scattered: columns.length <= LONGEST_RUN ? scattered : undefined,
    nameOf,
    isOdd: (column) => headed && !nameOf(column),
  });
  return guessed('columns', united(...Object.values(proven)), 'left out', 'import-found-subtotal-columns');
}

/** The few columns before a named total that make it up by themselves, although the types before them hold as much again. */
export function groupSumColumns({ block, rows, columns }: Area, totals: number[]): Finding {
  const sums = new LineSums(block.sheet, 'columns', sampled(rows, COMPARED_CROSSINGS));
  const sumOf = (some: number[]): number => sum(some.map((column) => sums.totalOf(column)));
  const lines = totals.flatMap((total) => {
    const before = columns.filter((column) => column < total).reverse();
    const parts = sums.closestSum(total, before.slice(0, before.length / 3), ROUNDED)?.parts;
    if (!parts) return [];
    const endsTable = total > columns[columns.length - 1] && !totals.some((other) => other < parts[parts.length - 1]);
    return endsTable && sumOf(before.slice(parts.length)) >= (1 - STALE) * sumOf([total]) ? parts : [];
  });
  return guessed('columns', united(lines), 'left out', 'import-found-group-sums');
}
