import * as z from 'zod';
import { importOptionsSchema } from './imported';

/** Each row's texts, in the order of the `headings`. */
const rowsSchema = z.array(z.array(z.string()));

/** How the project's table was last read from a file, so that a corrected one can be read alike. */
export const lastReadingSchema = z.object({
  /** The user's, with the role of every column pinned. They name no rows, because a file grows. */
  options: importOptionsSchema,
  /** Of each column of the sheet. The options' columns are found again by these. */
  headings: z.array(z.string()),
  headerRows: z.array(z.int().min(0)),
  /** How many headers like it stood above it. */
  headersAbove: z.int().min(0),
  /** Of a turned table, whose headings are its objects: the names of its attributes. */
  rowHeadings: z.array(z.string()),
  /** Where the user overruled what was detected. */
  leftOut: rowsSchema,
  broughtIn: rowsSchema,
});

export type LastReading = z.infer<typeof lastReadingSchema>;
