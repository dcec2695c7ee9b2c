// The projects of CombiTab 1 and 2, laid out as a sheet so that they are previewed like any other file.
import * as z from 'zod';
import { message } from '../../../core/language/message';
import type { Words } from '../../../core/language/words';
import { cleanLabel } from '../../../core/model/records/cell-text';
import { colourSchema } from '../../../core/model/records/table';
import { Problem } from '../../../core/problem';
import { checkLimit } from '../limits';
import { span } from '../lines';
import { addTraits, newSheet, type Sheet } from '../sheet';

const anyText = z.string().nullish();
const names = z.array(z.union([z.string(), z.number().transform(String)]));
const value = z.union([z.number(), z.boolean().transform(Number), z.null()]);

/** A map and not an object, because a row may be called "constructor". */
function byName<T>(schema: z.ZodType<T>): z.ZodType<Map<string, T>> {
  return z
    .record(z.string(), schema)
    .nullish()
    .transform((record) => new Map(Object.entries(record ?? {})));
}

const rowSchema = z.object({ contextType: anyText, context_type: anyText, area: anyText, notes: anyText });
const columnSchema = z.object({ materialGroup: anyText, material_group: anyText, color: anyText, notes: anyText });
const annotationSchema = z.object({ notes: anyText, certainty: anyText });

interface CombiTab {
  rows: string[];
  columns: string[];
  rowData: Map<string, z.infer<typeof rowSchema>>;
  columnData: Map<string, z.infer<typeof columnSchema>>;
  cell: (row: string, column: string) => { value: number | null; annotation?: z.infer<typeof annotationSchema> };
}

/** The order shown may be stale: it may name lines that are gone, and lack new ones. */
function inOrder(all: string[], shown: string[] = []): string[] {
  const known = new Set(all);
  return [...new Set([...shown.filter((name) => known.has(name)), ...all])];
}

const version1 = z
  .object({
    matrix: byName(byName(value)),
    matrix_index: names,
    row_order: names.optional(),
    col_order: names.optional(),
    row_metadata: byName(rowSchema),
    column_metadata: byName(columnSchema),
    cell_annotations: byName(annotationSchema),
  })
  .transform((file): CombiTab => ({
    rows: inOrder(file.matrix_index, file.row_order),
    columns: inOrder([...file.matrix.keys()], file.col_order),
    rowData: file.row_metadata,
    columnData: file.column_metadata,
    cell: (row, column) => {
      const stored = file.matrix.get(column)?.get(row);
      return { value: stored === undefined ? 0 : stored, annotation: file.cell_annotations.get(`${row}_${column}`) };
    },
  }));

const version2 = z
  .object({
    schemaVersion: z.literal(2),
    contexts: names,
    types: names,
    matrix: z.array(z.array(value)),
    order: z.object({ rows: names, cols: names }).optional(),
    missingCells: byName(z.unknown()),
    rowMetadata: byName(rowSchema),
    columnMetadata: byName(columnSchema),
    cellAnnotations: byName(annotationSchema),
  })
  .refine(({ contexts, types }) => [contexts, types].every((all) => new Set(all).size === all.length), {
    message: 'twice',
  })
  .refine(
    ({ contexts, types, matrix }) =>
      matrix.length === contexts.length && matrix.every((row) => row.length === types.length),
    { message: 'mismatch' },
  )
  .transform((file): CombiTab => {
    const [rowOf, columnOf] = [file.contexts, file.types].map((all) => new Map(all.map((name, at) => [name, at])));
    return {
      rows: inOrder(file.contexts, file.order?.rows),
      columns: inOrder(file.types, file.order?.cols),
      rowData: file.rowMetadata,
      columnData: file.columnMetadata,
      cell: (row, column) => {
        const [i = 0, j = 0] = [rowOf.get(row), columnOf.get(column)];
        const key = `${i}:${j}`;
        return {
          value: file.missingCells.get(key) ? null : file.matrix[i][j],
          annotation: file.cellAnnotations.get(key),
        };
      },
    };
  });

function parse(text: string): CombiTab {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Problem(message('import-json-damaged'));
  }
  const has = (key: string): boolean => typeof json === 'object' && json !== null && key in json;
  if (!has('matrix') || !(has('schemaVersion') || has('matrix_index')))
    throw new Problem(message('import-json-foreign'));
  const parsed = (has('schemaVersion') ? version2 : version1).safeParse(json);
  if (parsed.success) return parsed.data;
  // The schema's own checks give the cause as their message.
  const [issue] = parsed.error.issues;
  const cause = issue.code === 'custom' ? issue.message : 'entry';
  throw new Problem(message('import-combitab-unreadable', { cause, entry: issue.path.join('.') }));
}

function assigned(text?: string | null): string {
  return text && text !== 'Unassigned' ? cleanLabel(text) : '';
}

export function readCombiTab(text: string, name: string, words: Words): Sheet {
  const { rows, columns, rowData, columnData, cell } = parse(text);
  checkLimit('cells', rows.length * columns.length);
  checkLimit('columns', columns.length);
  const fields = [
    {
      name: 'Context type',
      heading: message('import-name-context-type'),
      texts: rows.map((row) => assigned(rowData.get(row)?.contextType ?? rowData.get(row)?.context_type)),
    },
    { name: 'Area', heading: message('import-name-area'), texts: rows.map((row) => assigned(rowData.get(row)?.area)) },
  ].filter(({ texts }) => texts.some(Boolean));
  const first = 1 + fields.length;
  const sheet = newSheet(name, [['Context', ...fields.map((field) => field.name), ...columns.map(cleanLabel)]]);

  columns.forEach((column, j) => {
    const data = columnData.get(column);
    const category = assigned(data?.materialGroup ?? data?.material_group);
    // A type without a group has the program's default grey, which says nothing.
    const colour = category ? colourSchema.safeParse(data?.color).data : undefined;
    addTraits(sheet, 0, first + j, { category, colour, note: data?.notes ?? undefined });
  });
  rows.forEach((row, i) => {
    addTraits(sheet, i + 1, 0, { note: rowData.get(row)?.notes ?? undefined });
    const values = columns.map((column, j) => {
      const { value, annotation } = cell(row, column);
      const doubt = annotation?.certainty && annotation.certainty !== 'certain' ? annotation.certainty : '';
      const note = [doubt && words.t('import-note-certainty', { certainty: doubt }), annotation?.notes]
        .filter(Boolean)
        .join('; ');
      if (note) addTraits(sheet, i + 1, first + j, { note });
      return value === null ? '?' : String(value);
    });
    sheet.text.push([cleanLabel(row), ...fields.map(({ texts }) => texts[i]), ...values]);
  });
  const options = { headerRow: 0, labels: [0], columns: span(first, first + columns.length - 1), transpose: false };
  return {
    ...sheet,
    decimalBy: 'word',
    madeUp: { row: 0, headings: [message('import-name-context'), ...fields.map(({ heading }) => heading)] },
    declared: { options: { ...options, rows: span(1, rows.length) }, fields: span(1, first - 1) },
  };
}
