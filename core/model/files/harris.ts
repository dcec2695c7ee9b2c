import type { Phrase } from '../../language/message';

/** A file of stratigraphic relations, in the file's own names for the units. */
export interface HarrisMatrix {
  /** The kind of file, in words. */
  format: Phrase;
  /** `source` is where the file says so, in its own words. */
  relations: { earlier: string; later: string; source: Phrase }[];
  /** Units that are equal or contemporary. */
  same: [string, string][];
  /** Unit → a second name, which the table may use instead. */
  names: [string, string][];
  warnings: Phrase[];
}
