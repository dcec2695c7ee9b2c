// The projects of CombiTab 1 and 2, laid out as a sheet so that they are previewed like any other file.
import * as z from 'zod';
import { listed, message, quoted } from '../../../core/language/message';
import type { Words } from '../../../core/language/words';
import type { Remarks } from '../../../core/model/files/imported';
import { cleanLabel } from '../../../core/model/records/cell-text';
import { colourSchema } from '../../../core/model/records/table';
import { Problem } from '../../../core/problem';
import { checkLimit } from '../limits';
import { span } from '../lines';
import { addTraits, newSheet, type Sheet } from '../sheet';

/** What CombiTab writes where the user has entered nothing, as key and value. */
const UNSET = /^(certainty certain|fragmentation unknown|(contextType|materialGroup) Unassigned)$/;
const FIELDS = [
  { key: 'contextType', name: 'Context type', heading: message('import-name-context-type') },
  { key: 'area', name: 'Area', heading: message('import-name-area') },
];
const NOTED = ['isIndexType', 'isFixed', 'certainty', 'fragmentation', 'countMin', 'countMax', 'inventoryNumbers'];
/** Beside those: the entries that are kept in some other way, or that only repeat what is kept. */
const KEPT = {
  rowMetadata: ['name', 'notes', 'contextType', 'area'],
  columnMetadata: ['name', 'notes', 'materialGroup', 'color'],
  cellAnnotations: ['context', 'type', 'notes'],
};

const textOf = (entry: unknown): string => (entry === false ? '' : [entry].flat().join(', '));

/** Version 1 writes `count_min` where version 2 writes `countMin`. */
const camelCase = (key: string): string => key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

/** A map and not an object, because a row may be called "constructor". */
function byName<T>(schema: z.ZodType<T>): z.ZodType<Map<string, T>> {
  return z
    .record(z.string(), schema)
    .nullish()
    .transform((record) => new Map(Object.entries(record ?? {})));
}

type Line = [at: number, name: string];

/** The order shown may be stale: it may name lines that are gone, and lack new ones. */
function inOrder(all: string[], shown: string[] = []): Line[] {
  const ranks = new Map(shown.map((name, rank) => [name, rank]));
  return [...all.entries()].sort(([, a], [, b]) => (ranks.get(a) ?? shown.length) - (ranks.get(b) ?? shown.length));
}

const names = z.array(z.union([z.string(), z.number().transform(String)]));
const value = z.union([z.number(), z.boolean().transform(Number), z.null()]);
const described = z.record(z.string(), z.unknown()).transform((record) => {
  const all = Object.entries(record).map(([key, entry]) => [camelCase(key), textOf(entry)] as const);
  return new Map(all.filter(([key, text]) => text && !UNSET.test(`${key} ${text}`)));
});
const metadata = byName(described);
const shared = z.object({ rowMetadata: metadata, columnMetadata: metadata, cellAnnotations: metadata });

const version1 = shared
  .extend({ matrix: byName(byName(value)), matrixIndex: names, rowOrder: names.optional(), colOrder: names.optional() })
  .transform((file) => ({
    ...file,
    rows: inOrder(file.matrixIndex, file.rowOrder),
    columns: inOrder([...file.matrix.keys()], file.colOrder),
    cell: ([, row]: Line, [, type]: Line) => ({ key: `${row}_${type}`, value: file.matrix.get(type)?.get(row) }),
  }));

const order = z.object({ rows: names, cols: names }).optional();
const version2 = shared
  .extend({ schemaVersion: z.literal(2), contexts: names, types: names, order })
  .extend({ matrix: z.array(z.array(value)), missingCells: byName(z.unknown()) })
  .refine(
    (file) =>
      file.matrix.length === file.contexts.length && file.matrix.every((row) => row.length === file.types.length),
  )
  .transform((file) => ({
    ...file,
    rows: inOrder(file.contexts, file.order?.rows),
    columns: inOrder(file.types, file.order?.cols),
    cell: ([i]: Line, [j]: Line) => ({
      key: `${i}:${j}`,
      value: file.missingCells.get(`${i}:${j}`) ? null : file.matrix[i][j],
    }),
  }));

function parseJson(text: string): Record<string, unknown> {
  // Python writes a blank cell as NaN, which is not JSON. Strings are matched so that they stay as they are.
  const mended = text.replace(/"[^"\\]*(\\.[^"\\]*)*"|-?Infinity|NaN/g, (found) =>
    found[0] === '"' ? found : 'false',
  );
  try {
    return Object.fromEntries(Object.entries(JSON.parse(mended) ?? {}).map(([key, entry]) => [camelCase(key), entry]));
  } catch {
    throw new Problem(message('import-json-damaged'));
  }
}

function parse(text: string, remarks: Remarks): z.infer<typeof version1 | typeof version2> {
  const json = parseJson(text);
  if (!json.matrix || !(json.schemaVersion || json.matrixIndex)) throw new Problem(message('import-json-foreign'));
  const { data: file, error } = (json.schemaVersion ? version2 : version1).safeParse(json);
  if (error) {
    const [{ code, path }] = error.issues;
    throw new Problem(
      message('import-combitab-unreadable', { cause: code === 'custom' ? 'mismatch' : 'entry', entry: path.join('.') }),
    );
  }
  const inner = shared
    .keyof()
    .options.flatMap((part) =>
      [...file[part].values()].flatMap((line) =>
        [...line.keys()].filter((key) => !NOTED.includes(key) && !KEPT[part].includes(key)),
      ),
    );
  // The lists of groups and of context types are only the program's menus.
  const outer = Object.keys(json).filter(
    (key) => !(key in file) && !/^(materialGroups|contextTypes)$/.test(key) && textOf(json[key]),
  );
  const dropped = [...new Set([...inner, ...outer])].map(quoted);
  if (dropped.length > 0)
    remarks.notes.push(message('import-combitab-dropped', { entries: listed(dropped, dropped.length) }));
  return file;
}

export function readCombiTab(text: string, name: string, remarks: Remarks, words: Words): Sheet {
  const { rows, columns, cell, ...file } = parse(text, remarks);
  checkLimit('cells', rows.length * columns.length);
  checkLimit('columns', columns.length);
  const fields = FIELDS.filter(({ key }) => rows.some(([, row]) => file.rowMetadata.get(row)?.get(key)));
  const first = 1 + fields.length;
  const header = ['Context', ...fields.map((field) => field.name), ...columns.map(([, type]) => cleanLabel(type))];
  const sheet = newSheet(name, [header]);
  const addNote = (row: number, column: number, entries?: Map<string, string>): void => {
    if (!entries) return;
    const said = NOTED.filter((entry) => entries.get(entry)).map((entry) =>
      words.t('import-note-combitab', { entry, text: entries.get(entry) ?? '' }),
    );
    const note = [...said, entries.get('notes')].filter(Boolean).join('; ');
    if (note) addTraits(sheet, row, column, { note });
  };
  columns.forEach(([, type], at) => {
    const entries = file.columnMetadata.get(type);
    const category = cleanLabel(entries?.get('materialGroup') ?? '');
    // A type without a group has the program's default grey, which says nothing.
    const colour = category ? colourSchema.safeParse(entries?.get('color')).data : undefined;
    addTraits(sheet, 0, first + at, { category, colour });
    addNote(0, first + at, entries);
  });
  rows.forEach((row, i) => {
    const entries = file.rowMetadata.get(row[1]);
    addNote(i + 1, 0, entries);
    const values = columns.map((column, j) => {
      const { key, value = 0 } = cell(row, column);
      addNote(i + 1, first + j, file.cellAnnotations.get(key));
      return String(value ?? '?');
    });
    sheet.text.push([...[row[1], ...fields.map(({ key }) => entries?.get(key) ?? '')].map(cleanLabel), ...values]);
  });
  const options = { headerRow: 0, labels: [0], columns: span(first, first + columns.length - 1), transpose: false };
  return {
    ...sheet,
    decimalBy: 'word',
    madeUp: { row: 0, headings: [message('import-name-context'), ...fields.map(({ heading }) => heading)] },
    declared: { options: { ...options, rows: span(1, rows.length) }, fields: span(1, first - 1) },
  };
}
