// Compares a row or a column with the sums of its neighbours.
import { numberAt, type Sheet } from '../../sheet';

/** A sum of decimals is exact if it is off by no more than this share. */
export const EXACT = 1e-6;

/** Totals typed by hand drift from their parts as cells are corrected, but seldom by more than this share. */
export const STALE = 0.25;

/** A run of lines that a line may add up. */
export interface Sum {
  parts: number[];
  /** What the line and the sum differ by, as a share of the line. */
  error: number;
  /** Crossings at which two parts or more were added. A match without any is only a twin. */
  additions: number;
}

/** A line's numbers other than 0, and their places among the crossings. */
interface Numbers {
  places: number[];
  values: number[];
  total: number;
}

/** Rows compared at some columns, or columns at some rows. Each is read once, and costs only as much as it has finds. */
export class LineSums {
  private readonly lines = new Map<number, Numbers>();
  /** For each crossing, what the parts so far leave of the line being compared. */
  private readonly left: number[];

  constructor(
    private readonly sheet: Sheet,
    private readonly axis: 'rows' | 'columns',
    readonly crossings: number[],
  ) {
    this.left = crossings.map(() => 0);
  }

  /** The line's numbers other than 0. */
  valuesOf(line: number): number[] {
    return this.numbersOf(line).values;
  }

  totalOf(line: number): number {
    return this.numbersOf(line).total;
  }

  /** Whether `part` is nowhere larger than `whole`. */
  fitsInto(part: number, whole: number): boolean {
    return this.crossings.every((crossing) => this.read(part, crossing) <= this.read(whole, crossing));
  }

  /**
   * The run of two or more of the `neighbours`, nearest first, whose sum comes closest to the line, unless its error is
   * over `most`.
   */
  closestSum(line: number, neighbours: number[], most: number): Sum | undefined {
    const whole = this.numbersOf(line);
    const size = whole.total;
    this.left.fill(0);
    // The excess is what the parts hold beyond the line, where they hold more.
    let excess = this.add(whole, 1);
    let balance = size;
    let bestLength = 0;
    let bestError = Infinity;
    for (let length = 1; length <= neighbours.length && size > 0; length++) {
      const part = this.numbersOf(neighbours[length - 1]);
      excess += this.add(part, -1);
      balance -= part.total;
      const missing = balance + excess;
      const error = (missing + excess) / size;
      if (length > 1 && error < bestError) {
        bestLength = length;
        bestError = error;
      }
      // More lines only add to the excess.
      if (excess > size * most || excess >= size * bestError) break;
    }
    if (bestError > most) return undefined;
    const parts = neighbours.slice(0, bestLength);
    return { parts, error: bestError, additions: this.additionsIn(parts) };
  }

  /** Adds a line to what is left, or takes it away. Returns by how much the negative remainders grow. */
  private add({ places, values }: Numbers, sign: 1 | -1): number {
    const { left } = this;
    let growth = 0;
    for (let at = 0; at < places.length; at++) {
      const before = left[places[at]];
      const after = before + sign * values[at];
      left[places[at]] = after;
      if (before < 0) growth += before;
      if (after < 0) growth -= after;
    }
    return growth;
  }

  private additionsIn(parts: number[]): number {
    const added = this.crossings.map(() => 0);
    for (const part of parts) for (const place of this.numbersOf(part).places) added[place]++;
    return added.filter((times) => times > 1).length;
  }

  private read(line: number, crossing: number): number {
    return this.axis === 'rows' ? numberAt(this.sheet, line, crossing) : numberAt(this.sheet, crossing, line);
  }

  private numbersOf(line: number): Numbers {
    const known = this.lines.get(line);
    if (known) return known;
    const numbers: Numbers = { places: [], values: [], total: 0 };
    for (let place = 0; place < this.crossings.length; place++) {
      const value = this.read(line, this.crossings[place]);
      if (value === 0) continue;
      numbers.places.push(place);
      numbers.values.push(value);
      numbers.total += value;
    }
    this.lines.set(line, numbers);
    return numbers;
  }
}
