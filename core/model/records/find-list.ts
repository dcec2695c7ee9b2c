// The finds as they were listed: one line each, with all the columns of the file.
import * as z from 'zod';
import { getOrAdd } from '../../math/maps';
import { remembered } from '../../remembered';
import { DECIMAL_SIGNS, addCells, asCell } from './cell-text';
import { cellValueSchema, fieldSchema, idSchema, type CellValue, type Id } from './table';

function holdsTexts(json: string): boolean {
  try {
    const texts: unknown = JSON.parse(json);
    return Array.isArray(texts) && texts.every((text) => typeof text === 'string');
  } catch {
    return false;
  }
}

/** Its `texts` are a JSON array, one for each column: 200,000 strings cross between processes far faster than their parts. */
export const findLineSchema = z.object({ id: idSchema, texts: z.string().refine(holdsTexts) });

/** The project's table is always what these columns give, added up. */
export const findListSchema = z.object({
  /** New ones are only added at the end. One that describes the objects has the id of its field. */
  columns: z.array(fieldSchema),
  /** Joined, they give an object's label. */
  objects: z.array(idSchema).min(1),
  attributes: z.array(idSchema).min(1),
  /** Added up, they give a line's amount. Without any, a line counts 1. */
  measure: z.array(idSchema),
  decimal: z.enum(DECIMAL_SIGNS),
  /** What the import took odd texts in those columns for. */
  meanings: z.array(z.tuple([z.string(), cellValueSchema])),
});

export type FindLine = z.infer<typeof findLineSchema>;
export type FindList = z.infer<typeof findListSchema>;

export function findLine(id: Id, texts: readonly string[]): FindLine {
  return { id, texts: JSON.stringify(texts) };
}

/** It may end before the last column. */
export function textsOf({ texts }: FindLine): string[] {
  return JSON.parse(texts) as string[];
}

export function placeOfColumn({ columns }: FindList, column: Id): number {
  return columns.findIndex(({ id }) => id === column);
}

/** The label that some columns give a line. */
export function keyOf(list: FindList, columns: readonly Id[], texts: readonly string[]): string {
  return joinedKey(columns.map((column) => texts[placeOfColumn(list, column)]));
}

function joinedKey(parts: readonly (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** The different texts of a column, the blank one first, and for each line which of them it has. */
export interface Coded {
  values: string[];
  codes: Int32Array;
}

class Coder implements Coded {
  readonly values = [''];
  readonly codes: Int32Array;
  private readonly known = new Map([['', 0]]);
  private readonly add = (text: string): number => this.values.push(text) - 1;

  constructor(lines: number) {
    this.codes = new Int32Array(lines);
  }

  put(line: number, text: string): void {
    if (text) this.codes[line] = getOrAdd(this.known, text, this.add);
  }
}

/** Undo keeps earlier lists alive, but need not keep what was worked out from them. */
const LATEST = { most: 2 };

const codedColumns = remembered((lines: readonly FindLine[]): Coded[] => {
  const columns: Coder[] = [];
  lines.forEach((line, at) =>
    textsOf(line).forEach((text, place) => (columns[place] ??= new Coder(lines.length)).put(at, text)),
  );
  return columns.map(({ values, codes }) => ({ values, codes }));
}, LATEST);

export function codedColumn(list: FindList, lines: readonly FindLine[], column: Id): Coded {
  return codedColumns(lines)[placeOfColumn(list, column)] ?? new Coder(lines.length);
}

/** The labels that some columns give all the lines. */
export function codedKeys(list: FindList, lines: readonly FindLine[], columns: readonly Id[]): Coded {
  const parts = columns.map((column) => codedColumn(list, lines, column));
  if (parts.length === 1) return parts[0];
  const keys = new Coder(lines.length);
  lines.forEach((_, at) => keys.put(at, joinedKey(parts.map(({ values, codes }) => values[codes[at]]))));
  return keys;
}

/** A word in a column of amounts is not recorded, unless the import knew better. */
export function amountIn({ measure, meanings, decimal }: FindList, column: Id, text = ''): CellValue {
  const meaning = measure.includes(column) ? meanings.find(([known]) => known === text) : undefined;
  const value = meaning ? meaning[1] : asCell(text, decimal);
  return value === undefined ? null : value;
}

/** Gives the amount of the line at a place. */
export function amountReader(
  list: FindList,
  lines: readonly FindLine[],
  columns: readonly Id[],
): (at: number) => CellValue {
  const readers = columns.map((column) => {
    const { values, codes } = codedColumn(list, lines, column);
    const amounts = values.map((text) => amountIn(list, column, text));
    return (at: number): CellValue => amounts[codes[at]];
  });
  if (readers.length < 2) return readers[0] ?? (() => 1);
  // Where all are blank, that means what one blank does.
  const [first, isBlank] = [readers[0], codedKeys(list, lines, columns).codes];
  return (at) => (isBlank[at] === 0 ? first(at) : readers.map((read) => read(at)).reduce(addCells));
}

/** One string is copied to the window several times faster than 200,000 objects. In JSON, a line break is only a space. */
export interface PackedLines {
  ids: Float64Array;
  texts: string;
}

export function packedLines(lines: readonly FindLine[]): PackedLines {
  return {
    ids: Float64Array.from(lines, ({ id }) => id),
    texts: lines.map(({ texts }) => texts.replaceAll('\n', ' ')).join('\n'),
  };
}

export function unpackedLines({ ids, texts }: PackedLines): FindLine[] {
  const lines = texts.split('\n');
  return Array.from(ids, (id, at) => ({ id, texts: lines[at] }));
}
