// Plain tables as the sheets of a workbook, with their headings and labels frozen.
import writeExcelFile, { type Cell as StyledCell } from 'write-excel-file/node';
import type { Cell, Rows } from '../../core/interpretation/rows';
import { message } from '../../core/language/message';
import { clamp } from '../../core/math/arrays';
import { Problem } from '../../core/problem';

export interface Sheet {
  rows: Rows;
  /** So many columns stay in sight as the sheet scrolls. */
  labels?: number;
  /** The colour behind each row under the header. */
  shading?: string[];
  /** The headings after the labels stand upright, over narrow columns. */
  isMatrix?: boolean;
  /** It holds sentences, and no header. */
  isProse?: boolean;
}

const EXCEL_COLUMNS = 16_384;
const EXCEL_CHARACTERS = 32_767;
/** A shaded blank takes room in the file, so a larger sheet shades only the cells that hold something. */
const MOST_SHADED = 600_000;
/** Of columns, in characters. */
const WIDTHS = { narrowest: 5, widest: 45, prose: 110, padding: 3 };
/** Enough rows to show how wide a column must be. */
const MEASURED_ROWS = 200;

/** Excel reads `_x0041_` as "A", unless its first sign is written in that way too. */
const ESCAPE_LOOKALIKE = /_(?=x[\da-f]{4}_)/gi;

/**
 * Strings become text cells, never formulas. The library files them in a plain object, where "constructor" is
 * taken already. A control character makes such a key its own, and is dropped when the text is written.
 */
function valueOf(cell: Cell): string | number | undefined {
  if (typeof cell !== 'string') return cell;
  const text = cell.slice(0, EXCEL_CHARACTERS).replace(ESCAPE_LOOKALIKE, '_x005F_');
  return text in Object.prototype ? `${text}\0` : text || undefined;
}

function styledRows({ rows, labels = 1, shading, isMatrix, isProse }: Sheet): StyledCell[][] {
  if (isProse) return rows.map((row) => row.map((cell) => ({ value: valueOf(cell), wrap: true })));
  const [header, ...body] = rows;
  const alignOf = (column: number): 'center' | undefined => (isMatrix && column >= labels ? 'center' : undefined);
  const headings = header.map((cell, column): StyledCell => {
    const turned = alignOf(column) && { textRotation: 90, align: alignOf(column) };
    return { value: valueOf(cell), fontWeight: 'bold', bottomBorderStyle: 'thin', ...turned };
  });
  const shadesBlanks = header.length * body.length <= MOST_SHADED;
  const cells = body.map((row, at) => {
    const backgroundColor = shading?.[at];
    if (!backgroundColor) return row.map(valueOf);
    // A fill hides Excel's own grid lines.
    const style = { backgroundColor, borderStyle: 'thin', borderColor: '#ffffff' } as const;
    return (shadesBlanks ? Array.from(row) : row).map((cell, column) => ({
      value: valueOf(cell),
      ...style,
      align: alignOf(column),
    }));
  });
  return [headings, ...cells];
}

function columnWidths({ rows, labels = 1, isMatrix, isProse }: Sheet): { width: number }[] {
  const sample = rows.slice(0, MEASURED_ROWS);
  return rows[0].map((_, column) => {
    const cells = isMatrix && column >= labels ? sample.slice(1) : sample;
    const longest = Math.max(...cells.map((row) => String(row[column] ?? '').length));
    return { width: isProse ? WIDTHS.prose : clamp(longest + WIDTHS.padding, WIDTHS.narrowest, WIDTHS.widest) };
  });
}

/** Each of the `wanted` that Excel allows, and otherwise the one in its place among the `plain`. */
export function sheetNames(wanted: string[], plain: string[]): string[] {
  const names = wanted.map((name, at) => (/^[^[\]:*?/\\']{1,31}$/.test(name) ? name : plain[at]));
  const areDistinct = new Set(names.map((name) => name.toLowerCase())).size === names.length;
  return areDistinct ? names : plain;
}

export function toBook(sheets: [name: string, sheet: Sheet][]): Promise<Uint8Array> {
  if (sheets.some(([, { rows }]) => rows[0].length > EXCEL_COLUMNS))
    throw new Problem(message('export-too-many-columns'));
  const written = sheets.map(([name, sheet]) => ({
    sheet: name,
    data: styledRows(sheet),
    columns: columnWidths(sheet),
    ...(!sheet.isProse && { stickyRowsCount: 1, stickyColumnsCount: sheet.labels ?? 1 }),
  }));
  return writeExcelFile(written, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
}
