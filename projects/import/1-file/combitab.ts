// The projects of CombiTab 1 and 2, laid out as a sheet so that they are previewed like any other file.
import * as z from 'zod';
import { cleanLabel } from '../../../core/model/records/cell-text';
import { colourSchema } from '../../../core/model/records/table';
import { Problem } from '../../../core/problem';
import { checkLimit } from '../limits';
import { span } from '../lines';
import { addTraits, newSheet, type Sheet } from '../sheet';

const words = z.string().nullish();
const names = z.array(z.union([z.string(), z.number().transform(String)]));
const value = z.union([z.number(), z.boolean().transform(Number), z.null()]);

/** A map and not an object, because a row may be called "constructor". */
function byName<T>(schema: z.ZodType<T>): z.ZodType<Map<string, T>> {
  return z
    .record(z.string(), schema)
    .nullish()
    .transform((record) => new Map(Object.entries(record ?? {})));
}

const rowSchema = z.object({ contextType: words, context_type: words, area: words, notes: words });
const columnSchema = z.object({ materialGroup: words, material_group: words, color: words, notes: words });
const annotationSchema = z.object({ notes: words, certainty: words });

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
    message: 'a name occurs twice',
  })
  .refine(
    ({ contexts, types, matrix }) =>
      matrix.length === contexts.length && matrix.every((row) => row.length === types.length),
    { message: 'its matrix does not match its contexts and types' },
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
    throw new Problem('The JSON file is damaged or cut short. Save it again from the program that made it.');
  }
  const has = (key: string): boolean => typeof json === 'object' && json !== null && key in json;
  if (!has('matrix') || !(has('schemaVersion') || has('matrix_index')))
    throw new Problem(
      'The file is JSON, but no CombiTab project. Save the table as .xlsx or .csv and choose that file.',
    );
  const parsed = (has('schemaVersion') ? version2 : version1).safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const cause = path.length > 0 ? `“${path.join('.')}” is not as CombiTab 1 or 2 writes it` : message;
  throw new Problem(`The CombiTab project cannot be read: ${cause}. Export its table from CombiTab as .csv instead.`);
}

function assigned(text?: string | null): string {
  return text && text !== 'Unassigned' ? cleanLabel(text) : '';
}

export function readCombiTab(text: string, name: string): Sheet {
  const { rows, columns, rowData, columnData, cell } = parse(text);
  checkLimit('cells', rows.length * columns.length);
  checkLimit('columns', columns.length);
  const fields = [
    ['Context type', ...rows.map((row) => assigned(rowData.get(row)?.contextType ?? rowData.get(row)?.context_type))],
    ['Area', ...rows.map((row) => assigned(rowData.get(row)?.area))],
  ].filter((texts) => texts.slice(1).some(Boolean));
  const first = 1 + fields.length;
  const sheet = newSheet(name, [['Context', ...fields.map(([field]) => field), ...columns.map(cleanLabel)]]);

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
      const note = [doubt && `Certainty: ${doubt}`, annotation?.notes].filter(Boolean).join('; ');
      if (note) addTraits(sheet, i + 1, first + j, { note });
      return value === null ? '?' : String(value);
    });
    sheet.text.push([cleanLabel(row), ...fields.map((texts) => texts[i + 1]), ...values]);
  });
  const options = { headerRow: 0, labels: [0], columns: span(first, first + columns.length - 1), transpose: false };
  return {
    ...sheet,
    decimalBy: 'word',
    declared: { options: { ...options, rows: span(1, rows.length) }, fields: span(1, first - 1) },
  };
}
