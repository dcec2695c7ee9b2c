export type Cell = string | number | undefined;

/** The first row is the header. */
export type Rows = Cell[][];

export function withoutEmptyColumns([header, ...rows]: Rows): Rows {
  const isFilled = header.map((_, column) => rows.length === 0 || rows.some((row) => (row[column] ?? '') !== ''));
  return [header, ...rows].map((row) => row.filter((_, column) => isFilled[column]));
}
