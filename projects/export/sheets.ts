// Plain tables as the sheets of a workbook, with their headings and labels frozen.
import writeExcelFile, { type Cell as StyledCell, type CellObject, type SheetOptions } from 'write-excel-file/node';
import { decimalsIn, type Cell, type Rows } from '../../core/interpretation/rows';
import { message } from '../../core/language/message';
import { clamp, sum } from '../../core/math/arrays';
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
  /** So many of the last rows are totals. */
  totals?: number;
  /** Of all its numbers, if a column is not to have its own. */
  decimals?: number;
}

const EXCEL_COLUMNS = 16_384;
const EXCEL_CHARACTERS = 32_767;
/** A shaded blank takes room in the file, so a larger sheet shades only the cells that hold something. */
const MOST_SHADED = 600_000;
/** Of columns, in characters. */
const WIDTHS = { narrowest: 5, widest: 60, heading: 16, prose: 110, padding: 3 };
/** Of rows, in points. */
const HEIGHTS = { line: 15, letter: 6, most: 409 };
/** These are as wide as two letters. */
const WIDE_SIGNS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** Excel reads `_x0041_` as "A", unless its first sign is written in that way too. */
const ESCAPE_LOOKALIKE = /_(?=x[\da-f]{4}_)/gi;

/**
 * Strings become text cells, never formulas. The library files them in a plain object, where "constructor" is
 * taken already. A control character makes such a key its own, and is dropped when the text is written.
 */
function valueOf(cell: Cell): string | number | undefined {
  if (typeof cell !== 'string') return cell;
  const fitting = cell.length > EXCEL_CHARACTERS ? `${cell.slice(0, EXCEL_CHARACTERS - 1)}…` : cell;
  const text = fitting.replace(ESCAPE_LOOKALIKE, '_x005F_');
  return text in Object.prototype ? `${text}\0` : text || undefined;
}

interface Column {
  width: number;
  /** Of its heading, and of the cells under it. */
  heading: CellObject;
  style: CellObject;
}

function widthOf(cell: Cell, decimals: number | null): number {
  if (typeof cell === 'number') return (decimals === null ? String(cell) : cell.toFixed(decimals)).length;
  return cell?.replace(WIDE_SIGNS, '  ').length ?? 0;
}

/** LibreOffice does not fit a row to its wrapped text. The tallest cell sets the row's height. */
function heightFor(cell: Cell, width: number): Pick<CellObject, 'height'> {
  const paragraphs = String(cell ?? '').split('\n');
  const lines = sum(paragraphs.map((text) => Math.ceil(widthOf(text, null) / (width - WIDTHS.padding)) || 1));
  return lines > 1 ? { height: Math.min(lines * HEIGHTS.line, HEIGHTS.most) } : {};
}

/** Numbers share their decimals and are never grouped, since they may be years. Long texts and headings wrap. */
function columnOf(sheet: Sheet, at: number): Column {
  const { rows, labels = 1, isMatrix } = sheet;
  const widest = rows[0].length > 2 ? WIDTHS.widest : WIDTHS.prose;
  const isNarrow = isMatrix && at >= labels;
  const own = isNarrow ? null : decimalsIn(rows, at);
  const decimals = own === null ? null : (sheet.decimals ?? own);
  const longest = rows.reduce((most, row, line) => (line > 0 ? Math.max(most, widthOf(row[at], decimals)) : most), 0);
  const fitted = (width: number): number => clamp(width + WIDTHS.padding, WIDTHS.narrowest, widest);
  const title = String(rows[0][at] ?? '');
  if (isNarrow) {
    const height = HEIGHTS.line + HEIGHTS.letter * Math.min(widthOf(title, null), WIDTHS.widest);
    return {
      width: fitted(longest),
      heading: { textRotation: 90, align: 'center', height },
      style: { align: 'center' },
    };
  }
  const [whole, ...words] = [title, ...title.split(' ')].map((text) => widthOf(text, null));
  const align =
    decimals === null ? ({ align: 'left', indent: Number(at > 0) } as const) : ({ align: 'right' } as const);
  return {
    width: fitted(
      Math.max(longest, ...words, Math.min(whole, at < labels ? widest : WIDTHS.heading), Math.ceil(whole / 2)),
    ),
    heading: { ...align, wrap: true },
    style: {
      ...align,
      ...(decimals && { format: `0.${'0'.repeat(decimals)}` }),
      ...(longest + WIDTHS.padding > widest && { wrap: true }),
    },
  };
}

function styledRows({ rows: [header, ...body], shading, totals = 0 }: Sheet, columns: Column[]): StyledCell[][] {
  const headings = header.map((cell, at): CellObject => ({
    value: valueOf(cell),
    fontWeight: 'bold',
    bottomBorderStyle: 'thin',
    ...columns[at].heading,
    ...(columns[at].heading.wrap && heightFor(cell, columns[at].width)),
  }));
  const shadesBlanks = header.length * body.length <= MOST_SHADED;
  const cells = body.map((row, line) => {
    const backgroundColor = shading?.[line];
    const ofRow: CellObject = {
      alignVertical: 'top',
      // A fill hides Excel's own grid lines.
      ...(backgroundColor && { backgroundColor, borderStyle: 'thin', borderColor: '#ffffff' }),
      ...(line >= body.length - totals && { fontWeight: 'bold' }),
      ...(line === body.length - totals && { topBorderStyle: 'thin' }),
    };
    return (backgroundColor && shadesBlanks ? Array.from(row) : row).map((cell, at) => {
      const value = valueOf(cell);
      const { format, ...style } = columns[at].style;
      if (value === undefined && !backgroundColor && line < body.length - totals) return undefined;
      return {
        value,
        ...ofRow,
        ...style,
        ...(style.wrap && heightFor(cell, columns[at].width)),
        ...(typeof value === 'number' && { format }),
      };
    });
  });
  return [headings, ...cells];
}

function laidOut(sheet: Sheet): SheetOptions<never> & { data: StyledCell[][] } {
  const { rows, isProse, labels = 1 } = sheet;
  if (isProse)
    return {
      data: rows.map(([cell]) => [{ value: valueOf(cell), wrap: true, ...heightFor(cell, WIDTHS.prose) }]),
      columns: [{ width: WIDTHS.prose }],
    };
  const columns = rows[0].map((_, at) => columnOf(sheet, at));
  return {
    data: styledRows(sheet, columns),
    columns: columns.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
    stickyColumnsCount: labels,
    orientation: 'landscape',
  };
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
  const written = sheets.map(([name, sheet]) => ({ sheet: name, ...laidOut(sheet) }));
  return writeExcelFile(written, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer();
}
