import * as z from 'zod';
import type { Message, Phrase } from '../../language/message';
import type { Nouns } from '../../language/nouns';
import type { Entry } from '../../sparse/matrix';
import type { Contents } from '../contents';
import { DECIMAL_SIGNS, type DecimalSign } from '../records/cell-text';
import { cellValueSchema, type CellValue } from '../records/table';

/** Rows and columns of a sheet count from 0 here; users see letters and numbers from 1. */
const line = z.int().min(0);
const lines = z.array(line);

export const rangeSchema = z.object({ top: line, left: line, bottom: line, right: line });

const listColumnsSchema = z.object({
  /** Joined, they name the object. The same column as the attribute's means that objects are heading lines. */
  object: lines.min(1),
  /** Joined, they name the attribute. */
  attribute: lines.min(1),
  count: lines,
  /** Each attribute column names a find of its own, as in "Find 1, Find 2", with a count column each or none. */
  across: z.boolean().optional(),
});

export const DATE_SPELLINGS = ['d-m', 'm-d', 'd/m', 'm/d', 'd.m', 'm.d'] as const;
export const JOININGS = ['new', 'all'] as const;
export const SKIPPABLE = ['hidden', 'struck'] as const;

/** How to read a file. Whatever is left out is detected. */
export const importOptionsSchema = z
  .object({
    encoding: z.string(),
    sheet: z.string(),
    range: rangeSchema,
    /** Read several tables as one: those that add new objects under the same columns, or all that share columns or objects. */
    join: z.enum(JOININGS),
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
    long: z.union([listColumnsSchema, z.literal(false)]),
    /** In a find list, a line without an object belongs to the one above. */
    fillDown: z.boolean(),
    /** In a find list, the signs between several attributes in one cell. */
    split: z.string(),
    /** What a text means in a data cell. A later entry overrules an earlier one. */
    cell: z.array(z.tuple([z.string(), cellValueSchema])),
    /** Settles whether 1.250 is about one or over a thousand. */
    decimal: z.enum(DECIMAL_SIGNS),
    skip: z.array(z.enum(SKIPPABLE)),
    /** A blank data cell with a fill colour is a find. */
    coloured: z.boolean(),
    /** How to write the labels that a spreadsheet turned into dates. */
    dateLabels: z.enum(DATE_SPELLINGS),
    ignoreCase: z.boolean(),
    mergeDuplicates: z.boolean(),
    mergeSimilar: z.boolean(),
    mergeDoubtful: z.boolean(),
  })
  .partial();

export type ImportOptions = z.infer<typeof importOptionsSchema>;
export type Range = z.infer<typeof rangeSchema>;
export type ListColumns = z.infer<typeof listColumnsSchema>;

/** The ways to read a block of cells. */
export type LayoutKind = 'table' | 'turned' | 'list' | 'listed';

/** What each row and column of a sheet was taken for. */
export interface SheetLayout {
  kind: LayoutKind;
  headerRows: number[];
  rows: number[];
  labels: number[];
  columns: number[];
  fields: number[];
  /** Rows that describe the columns: fields of the objects in a turned table, notes of the attributes otherwise. */
  fieldRows: number[];
  /** Rows that head a section of the table, or the finds of one object in a list. */
  headings: number[];
  expand: number[];
  long: ListColumns | null;
  fillDown: boolean;
  split: string;
}

export const NO_LAYOUT: SheetLayout = {
  kind: 'table',
  headerRows: [],
  rows: [],
  labels: [],
  columns: [],
  fields: [],
  fieldRows: [],
  headings: [],
  expand: [],
  long: null,
  fillDown: false,
  split: '',
};

/** The lines of a find list, which add up to the table that they come with. Columns are named by their places here. */
export interface ImportedList {
  /** One that describes the objects has the name of its field. */
  columns: string[];
  lines: string[][];
  objects: number[];
  attributes: number[];
  measure: number[];
  decimal: DecimalSign;
  meanings: [text: string, value: CellValue][];
}

export interface ImportedTable {
  list?: ImportedList;
  fields: string[];
  objects: { label: string; fields: string[]; notes: string }[];
  attributes: { label: string; category: string; notes: string; colour: string | null }[];
  cells: Entry[];
  cellNotes: [row: number, column: number, note: string][];
}

/** A sheet as the user sees it, with its rows and columns in their places. */
export interface PlainSheet {
  name: string;
  rows: string[][];
}

/** The table that a reading gives, in the nouns that suit it. */
export interface Outcome {
  /** "320 deposits × 255 classes, counting lines". */
  size: Message;
  /** The first few labels, and in a list the column that they come from. */
  objects: Message;
  attributes: Message;
}

/** A way to settle a doubt: a button in the window, and options to type on the command line. */
export interface Remedy {
  /** A command, such as "Leave them out". */
  label: Message;
  /** An option set to `undefined` is detected again. */
  changes: ImportOptions;
  /** Of a rival reading. Rivals come in the order of their likelihood. */
  outcome?: Outcome;
}

/** A guess that could be wrong, with its cause. */
export interface ImportDoubt {
  message: Phrase;
  remedies: Remedy[];
  /** Beside rival readings: the table as it is read now, and the options that say so. */
  outcome?: Outcome;
  asRead?: ImportOptions;
}

export const LIST_ROLES = ['object', 'attribute', 'count'] as const;
export type ListRole = (typeof LIST_ROLES)[number];

/** A column, or several together, that could take one role in a find list. */
export interface ColumnChoice {
  /** The column's heading and letter, or "Count the lines". */
  name: Phrase;
  /** What it would give beside the other two roles as they are: "320 × 255", or for an amount "4,210 in all". */
  size: Phrase;
  isChosen: boolean;
  isLikely: boolean;
  changes: ImportOptions;
}

/** Doubts are for the user to settle; notes say what was done. */
export interface Remarks {
  doubts: ImportDoubt[];
  notes: Phrase[];
}

export interface ImportPreview extends Remarks {
  sheets: string[];
  /** `null` when several are joined. */
  sheet: string | null;
  /** Of a text file. */
  encoding: string | null;
  height: number;
  width: number;
  layout: SheetLayout | null;
  /** The options that hold this reading in place while single rows or columns change their role. */
  pins: ImportOptions;
  /** The changes that lead to each layout. */
  layouts: Partial<Record<LayoutKind, ImportOptions>>;
  /** Of a find list: the columns for each role, the likely ones first. */
  menus: Record<ListRole, ColumnChoice[]> | null;
  size: { objects: number; attributes: number; contents: Contents } | null;
  /** What the sheet suggests calling its objects and attributes. */
  nouns: Nouns;
  /** Why the sheet cannot be imported as it is being read. */
  problem: Message | null;
}

/** Forgets how a block's rows and columns are read. */
export const ANY_LAYOUT: ImportOptions = {
  headerRow: undefined,
  labels: undefined,
  columns: undefined,
  rows: undefined,
  ignore: undefined,
  expand: undefined,
  transpose: undefined,
  long: undefined,
  fillDown: undefined,
  split: undefined,
};

/** Forgets which block is read, too. */
export const ANY_BLOCK: ImportOptions = { ...ANY_LAYOUT, sheet: undefined, range: undefined, join: undefined };

/** Meanings of cells and things to skip add up; any other option is replaced. */
export function withChanges(options: ImportOptions, changes: ImportOptions): ImportOptions {
  const changed: ImportOptions = {
    ...options,
    ...changes,
    cell: changes.cell ? [...(options.cell ?? []), ...changes.cell] : options.cell,
    skip: changes.skip ? [...new Set([...(options.skip ?? []), ...changes.skip])] : options.skip,
  };
  return Object.fromEntries(Object.entries(changed).filter(([, value]) => value !== undefined));
}
