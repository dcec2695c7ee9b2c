/** A file of stratigraphic relations, in the file's own names for the units. */
export interface HarrisMatrix {
  /** The kind of file, in words. */
  format: string;
  /** `source` is where the file says so, in its own words. */
  relations: { earlier: string; later: string; source: string }[];
  /** Units that are equal or contemporary. */
  same: [string, string][];
  /** Unit → a second name, which the table may use instead. */
  names: [string, string][];
  warnings: string[];
}
