// Subtotals stand after their parts, and parents before their varieties. Either would count each find twice.
import { sum } from '../../../../core/math/arrays';
import { sampled, united } from '../../lines';
import { numberAt } from '../../sheet';
import { namesPeriod } from '../../vocabulary';
import { labelOf, type Area, type Finding } from './finding';
import { oddLabelTest } from './label-shapes';
import { STALE, closestSum, type LineReader, type Sum } from './totals';

const EXACT = 1e-6;

/** Bounds the work: lines on either side of an ordinary line, and crossings at which lines are compared. */
const [LONGEST_RUN, COMPARED_CROSSINGS, MOST_CELLS] = [40, 300, 1e6];

/** An exact sum must add something at this many crossings, and be this many bits less likely than luck among the lines. */
const [LEAST_ADDITIONS, BEYOND_LUCK] = [2, 3.5];

interface Axis {
  lines: number[];
  crossings: number[];
  read: LineReader;
  /** A line whose name already sets it apart needs less proof from its numbers. */
  isSuspect: (line: number, parts: number[]) => boolean;
  /** Numbered like the objects around it, and so one of them whatever its numbers. */
  isRegular: (line: number) => boolean;
}

/** The lines that add up their neighbours: known by name and numbers, by exact numbers alone, or by name and rough numbers. */
function sumsAmong({
  lines,
  crossings: all,
  read,
  isSuspect,
  isRegular,
}: Axis): Record<'named' | 'exact' | 'rough', number[]> {
  const crossings = sampled(all, COMPARED_CROSSINGS);
  const found = { named: [] as number[], exact: [] as number[], rough: [] as number[] };
  const thorough = lines.length * crossings.length <= MOST_CELLS;
  let runStart = 0;
  lines.forEach((line, at) => {
    const odd = isSuspect(line, []);
    if (!odd && (!thorough || isRegular(line))) return;
    const finds = crossings.map((crossing) => read(line, crossing)).filter((value) => value > 0);
    // A count of n is hit by chance about once in n + 1 tries, and the blanks must match too.
    const bits = sum(finds.map((value) => Math.log2(1 + value))) + Math.log2(1 + crossings.length - finds.length);
    const unlikely = bits >= Math.log2(lines.length) + BEYOND_LUCK;
    const reach = odd ? lines.length : LONGEST_RUN;
    const sides = [lines.slice(Math.max(runStart, at - reach), at).reverse(), lines.slice(at + 1, at + 1 + reach)];
    const sums = finds.length < 2 ? [] : sides.flatMap((side) => closestSum(line, side, crossings, read) ?? []);
    const isNamed = ({ error, additions, parts }: Sum): boolean =>
      error <= STALE && (additions > 0 || error <= EXACT) && isSuspect(line, parts);
    const isExact = ({ error, additions }: Sum): boolean => error <= EXACT && unlikely && additions >= LEAST_ADDITIONS;
    const isRough = ({ error, additions }: Sum): boolean => odd && error <= 2 * STALE && additions >= LEAST_ADDITIONS;
    const proof = sums.some(isNamed)
      ? 'named'
      : sums.some(isExact)
        ? 'exact'
        : sums.some(isRough)
          ? 'rough'
          : undefined;
    if (!proof) return;
    found[proof].push(line);
    runStart = at + 1;
  });
  return found;
}

/** "plain" before "plain_a" and "plain_b". "Type 1" is no parent of "Type 10". */
function isParentOf(name: string, varieties: string[]): boolean {
  const stem = name.toLowerCase().replace(/[\s(]+(all|general|gen\.?|allgemein|allg\.?|gesamt)\)?$|s$/, '');
  const extendsStem = (variety: string): boolean =>
    variety.toLowerCase().includes(stem) && !(/\d$/.test(stem) && variety.toLowerCase().split(stem)[1].match(/^\d/));
  return stem.length > 1 && varieties.length > 0 && varieties.every(extendsStem);
}

export function subtotalRows(area: Area, turned: boolean): Finding[] {
  const isOdd = oddLabelTest(area);
  const { named, exact, rough } = sumsAmong({
    lines: area.rows,
    crossings: area.columns,
    read: (row, column) => numberAt(area.block.sheet, row, column),
    isRegular: (row) => !turned && /\d/.test(labelOf(area, row)) && !namesPeriod(labelOf(area, row)),
    isSuspect: (row, parts) => {
      const label = labelOf(area, row);
      const partLabels = parts.map((part) => labelOf(area, part));
      const unlikeParts = namesPeriod(label) && !partLabels.some(namesPeriod);
      return isOdd(row) || (parts.length > 0 && unlikeParts) || (turned && isParentOf(label, partLabels));
    },
  });
  // Where one subtotal is sure, the other rows of its kind are too.
  const [sure, unsure] = named.length > 0 ? [united(named, rough), exact] : [named, united(exact, rough)];
  const finding = { axis: 'rows', sure: false } as const;
  return [
    { ...finding, lines: sure, fate: 'left out', words: 'Left out as subtotals, which add up the rows beside them' },
    { ...finding, lines: unsure, fate: 'data', words: 'Read as data, but may be subtotals of the rows beside them' },
  ];
}

export function subtotalColumns({ block, names, rows, columns }: Area, turned: boolean): Finding[] {
  const nameOf = (column: number): string => names.get(column) ?? '';
  const { named, exact } = sumsAmong({
    lines: columns,
    crossings: rows,
    read: (column, row) => numberAt(block.sheet, row, column),
    isRegular: (column) => turned && /\d/.test(nameOf(column)) && !namesPeriod(nameOf(column)),
    isSuspect: (column, parts) =>
      (!nameOf(column) && columns.some(nameOf)) || isParentOf(nameOf(column), parts.map(nameOf)),
  });
  const words = 'Left out as parents or subtotals, which add up the columns beside them';
  return [{ axis: 'columns', lines: united(named, exact), fate: 'left out', sure: false, words }];
}
