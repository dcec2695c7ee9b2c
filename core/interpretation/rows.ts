export type Cell = string | number | undefined;

/** The first row is the header. */
export type Rows = Cell[][];

export function withoutEmptyColumns([header, ...rows]: Rows): Rows {
  const isFilled = header.map((_, column) => rows.length === 0 || rows.some((row) => (row[column] ?? '') !== ''));
  return [header, ...rows].map((row) => row.filter((_, column) => isFilled[column]));
}

/** Some columns of a table, which stand only if `shown`. */
export interface Columns<Item> {
  shown?: unknown;
  headings: string[];
  cells: (line: Item, index: number) => Cell[] | null | undefined;
}

/** With nothing shown beside the labels, it is only a header. */
export function tableOf<Item>(lines: readonly Item[], columns: Columns<Item>[]): Rows {
  const all = columns.filter((own) => !('shown' in own) || own.shown);
  const rowOf = (line: Item, index: number): Cell[] =>
    all.flatMap(({ headings, cells }) => {
      const values = cells(line, index);
      return headings.map((_, at) => values?.[at]);
    });
  return [all.flatMap(({ headings }) => headings), ...(all.length > 1 ? lines.map(rowOf) : [])];
}

/** A number with more decimals has not been rounded, and is shown with a few. */
const DECIMALS = { most: 9, ofUnrounded: 4 };

/** The decimals that show all of a column's numbers alike; `null` unless it holds numbers and nothing else. */
export function decimalsIn(rows: Rows, column: number): number | null {
  let decimals: number | null = null;
  for (const { [column]: cell = '' } of rows.slice(1)) {
    if (cell === '') continue;
    if (typeof cell === 'string') return null;
    decimals ??= 0;
    while (decimals <= DECIMALS.most && !Number.isInteger(cell) && Number(cell.toFixed(decimals)) !== cell) decimals++;
  }
  return decimals !== null && decimals > DECIMALS.most ? DECIMALS.ofUnrounded : decimals;
}
