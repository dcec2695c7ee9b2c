import type { ImportOptions, LayoutKind, Remarks, SheetLayout } from '../../../core/model/files/imported';

export interface LaidOut extends Remarks {
  layout: SheetLayout;
}

/** One way to read a block, with the options that ask for it and the remarks on the guesses behind it. */
export interface Proposal extends Remarks {
  kind: LayoutKind;
  /** Only differences count: see `CLOSE`. */
  points: number;
  options: ImportOptions;
}

/** Adds up the points of the signs that hold. A name is worth 2 or 3, and a hint from the cells' pattern 1 or 2. */
export function pointsOf(signs: [points: number, holds: boolean][]): number {
  return signs.reduce((total, [points, holds]) => total + (holds ? points : 0), 0);
}
