export type Cell = string | number | undefined;

/** The first row is the header. */
export type Rows = Cell[][];
