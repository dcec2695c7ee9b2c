/** More columns than a sheet or a table may have, so that a row and a column fit one number. */
const ROW_STRIDE = 2 ** 16;

/** Something about a few of a sheet's cells. */
export class CellMap<T> {
  private readonly values = new Map<number, T>();

  get size(): number {
    return this.values.size;
  }

  get(row: number, column: number): T | undefined {
    return this.values.size === 0 ? undefined : this.values.get(row * ROW_STRIDE + column);
  }

  set(row: number, column: number, value: T): void {
    this.values.set(row * ROW_STRIDE + column, value);
  }

  *[Symbol.iterator](): Generator<[row: number, column: number, value: T]> {
    for (const [key, value] of this.values) yield [Math.floor(key / ROW_STRIDE), key % ROW_STRIDE, value];
  }
}
