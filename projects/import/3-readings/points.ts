// Every choice of the importer is made by points, of which only differences count.
import { clamp, largest, sum } from '../../../core/math/arrays';
import { connectedParts, createMatrix, findsIn, type Entry } from '../../../core/sparse/matrix';

/** A choice is clear if it leads by this much. A telling name is worth 2 or 3, and a good table about 15. */
export const CLEAR = 2;

export type Sign = [points: number, holds: boolean | number];

/** Adds up the points of the signs, each as far as it holds. */
export function pointsOf(signs: Sign[]): number {
  return sum(signs.map(([points, holds]) => points * Number(holds)));
}

export function byPoints(a: { points: number }, b: { points: number }): number {
  return b.points - a.points;
}

/** More objects or types than this make a table no likelier. */
const BROAD = 32;

/** How well finds would seriate, each given as the numbers of its object and its type, or as −1 if it lacks one. */
export function tablePoints(objects: number[], types: number[]): number {
  const seen: Set<number>[] = [];
  objects.forEach((object, at) => {
    if (object >= 0 && types[at] >= 0) (seen[object] ??= new Set()).add(types[at]);
  });
  const cells = seen.flatMap((held, object) => [...held].map((type): Entry => [object, type, 1]));
  if (cells.length === 0) return -Infinity;
  const matrix = createMatrix(seen.length, 1 + largest(cells.map(([, type]) => type)), cells);
  const [rows, columns] = [matrix.rows, matrix.columns].map((side) =>
    Array.from({ length: side.size }, (_, line) => findsIn(side, line)),
  );
  const inCompany = (finds: number[]): number => sum(finds.filter((count) => count > 1)) / cells.length;
  const breadth = (finds: number[]): number => Math.log2(clamp(finds.filter(Boolean).length - 1, 0.5, BROAD));
  const linked = largest(connectedParts(matrix).map((part) => sum(part.rows.map((row) => rows[row]))));
  return pointsOf([
    [4, inCompany(rows)],
    [4, inCompany(columns)],
    [2, linked / cells.length],
    [-1, cells.length / rows.filter(Boolean).length / columns.filter(Boolean).length],
    [0.7, breadth(rows) + breadth(columns)],
  ]);
}

/** Numbers the texts in the order in which they appear, and a blank as −1. */
export function coded(texts: string[]): number[] {
  const codes = new Map([['', -1]]);
  return texts.map((text) => codes.get(text) ?? codes.set(text, codes.size - 1).size - 2);
}
