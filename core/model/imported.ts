import * as z from 'zod';
import type { Entry } from '../analysis/table/matrix';

/** Rows and columns of a sheet count from 0 here; users see letters and numbers from 1. */
const line = z.int().min(0);
const lines = z.array(line);

/** How to read a file. Whatever is left out is detected. */
export const importOptionsSchema = z
  .object({
    sheet: z.string(),
    encoding: z.string(),
    headerRow: z.union([line, z.literal('none')]),
    labels: lines,
    columns: lines,
    rows: lines,
    /** Columns that are neither data nor fields. */
    ignore: lines,
    /** Category columns that become one attribute a value. */
    expand: lines,
    transpose: z.boolean(),
    /** The columns of a find list, or `false` for a table that only looks like one. */
    long: z.union([z.object({ object: line, attribute: line, count: line.optional() }), z.literal(false)]),
    ignoreCase: z.boolean(),
    mergeDuplicates: z.boolean(),
  })
  .partial();

export type ImportOptions = z.infer<typeof importOptionsSchema>;
export type LongColumns = Exclude<ImportOptions['long'], false | undefined>;

/** What each row and column of a sheet was taken for. */
export interface SheetLayout {
  headerRows: number[];
  rows: number[];
  labels: number[];
  columns: number[];
  fields: number[];
  /** In a transposed table, the rows that describe the objects. */
  fieldRows: number[];
  expand: number[];
  long: LongColumns | null;
}

export interface ImportedTable {
  fields: string[];
  objects: { label: string; fields: string[] }[];
  attributes: { label: string; category: string; notes: string }[];
  cells: Entry[];
}

/** Warnings are doubts that the user should settle; notes say what was done. */
export interface Remarks {
  warnings: string[];
  notes: string[];
}

export interface ImportPreview extends Remarks {
  sheets: string[];
  sheet: string;
  /** Of a text file. */
  encoding: string | null;
  /** The first and last rows of the sheet. */
  sample: { row: number; cells: string[] }[];
  width: number;
  layout: SheetLayout | null;
  size: { objects: number; attributes: number; finds: number } | null;
  /** Why the sheet cannot be imported as it is being read. */
  problem: string | null;
}
