import { message, type Message, type Phrase } from '../../language/message';

/** How the units named stand to the unit whose record it is. */
export type Sense = 'later' | 'earlier' | 'same';

/** What the columns of a table mean. `null` is a question that the user has yet to answer. */
export interface RelationColumns {
  unit: number | null;
  senses: (Sense | 'ignore' | null)[];
}

/** A sheet in no program's format: one column names a unit, and others name those that it is related to. */
export interface RelationTable {
  name: string;
  headings: string[];
  /** `number` is the row's in the file. */
  rows: { number: number; cells: string[] }[];
  /** What the headings settle. */
  preset: RelationColumns;
}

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
  /** In place of the relations, if columns must be chosen first. The likeliest sheet comes first. */
  tables?: RelationTable[];
}

export function emptyMatrix(format: Message): HarrisMatrix {
  return { format, relations: [], same: [], names: [], warnings: [] };
}

/** What all the formats have in common: the record of one unit names others, under a word that says how they stand to it. */
export function addRecord(matrix: HarrisMatrix, unit: string, word: string, sense: Sense, others: string[]): void {
  for (const other of others) {
    const source = message('harris-source-record', { unit, other, heading: word });
    if (sense === 'same') matrix.same.push([unit, other]);
    else if (sense === 'later') matrix.relations.push({ earlier: unit, later: other, source });
    else matrix.relations.push({ earlier: other, later: unit, source });
  }
}
