/** Kinds of objects that run through time side by side, such as women and men. */
export interface Strands {
  readonly count: number;
  /** Each object's strand, or `UNKNOWN`. */
  readonly strandOf: Int32Array;
  /** The strands that the user gave, which no fit may change; `UNKNOWN` for the other objects. */
  readonly given: Int32Array;
}

export const UNKNOWN = -1;

export function unknownStrands(objects: number, count: number): Strands {
  const given = new Int32Array(objects).fill(UNKNOWN);
  return { count, strandOf: given, given };
}

export function singleStrand(objects: number): Strands {
  return { ...unknownStrands(objects, 1), strandOf: new Int32Array(objects) };
}

/** Of the given objects only, numbered from 0. */
export function strandsAmong({ count, strandOf, given }: Strands, rows: number[]): Strands {
  const among = (all: Int32Array): Int32Array => Int32Array.from(rows, (row) => all[row]);
  return { count, strandOf: among(strandOf), given: among(given) };
}

/** Each strand's objects, in the given order. */
export function strandMembers({ count, strandOf }: Omit<Strands, 'given'>, order: Int32Array): number[][] {
  const members = Array.from({ length: count }, (): number[] => []);
  for (const row of order) members[strandOf[row]]?.push(row);
  return members;
}

export function anyGiven({ given }: Strands): boolean {
  return given.some((strand) => strand !== UNKNOWN);
}
