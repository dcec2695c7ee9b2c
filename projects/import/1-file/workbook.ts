import * as XLSX from 'xlsx';
import * as codePages from 'xlsx/dist/cpexcel.full.mjs';
import { cleanLabel } from '../../../core/model/records/cell-text';
import { Problem } from '../../../core/problem';
import { checkLimit } from '../limits';
import { addTraits, newSheet, setText, type Sheet } from '../sheet';
import { UNSAVED_FORMULA } from '../spellings';
import { DAMAGED, PROTECTED, checkedArchive } from './archive';
import { onOneLine } from './cell-lines';
import { withDecimalSign } from './find-decimal';
import { addOdsFormatting } from './ods-formatting';
import { addXlsxFormatting } from './xlsx-formatting';

XLSX.set_cptable(codePages);

/** The 1904 date system starts this many days after the usual one. */
const DAYS_TO_1904 = 1462;

/** Nobody types a date this soon after 1900: it is a count in a cell that was formatted for dates. */
const EARLIEST_TYPED_DATE = 1000;

function parse(data: Buffer | string, options: XLSX.ParsingOptions): XLSX.WorkBook {
  // The library prints remarks on number formats that mean nothing to users.
  const print = console.error;
  console.error = () => undefined;
  try {
    const type = typeof data === 'string' ? 'string' : 'buffer';
    return XLSX.read(data, { type, dense: true, cellNF: true, cellHTML: false, ...options });
  } catch (error) {
    throw new Problem(/password|encrypt/i.test(String(error)) ? PROTECTED : DAMAGED);
  } finally {
    console.error = print;
  }
}

/** What the user sees in a cell. Whatever else it holds goes to its traits. */
function readCell(sheet: Sheet, row: number, column: number, cell: XLSX.CellObject, epoch: number): string {
  const note = cell.c?.map(({ t }) => t.trim()).join('\n');
  if (note) addTraits(sheet, row, column, { note });
  const fill = cell.s as { patternType?: string; fgColor?: { rgb?: string } } | undefined;
  if (fill?.patternType && fill.patternType !== 'none' && fill.fgColor?.rgb !== 'FFFFFF')
    addTraits(sheet, row, column, { filled: true });
  if (cell.t === 'e') return cell.w ?? '#VALUE!';
  if (cell.f !== undefined && cell.v === undefined) return UNSAVED_FORMULA;
  if (cell.t !== 'n' || typeof cell.v !== 'number')
    return onOneLine(sheet, row, column, cell.w ?? String(cell.v ?? ''));
  const number = cell.v;
  const format = cell.z ?? 'General';
  const shown = cleanLabel(cell.w ?? '');
  if (format === 'General' && Number.isInteger(number) && !/^0\d/.test(shown)) return String(number);
  const isDate = XLSX.SSF.is_date(format) as boolean;
  if (isDate && Number.isInteger(number) && number < EARLIEST_TYPED_DATE) return String(number);
  addTraits(sheet, row, column, isDate ? { date: number + epoch } : { number });
  return shown || (number ? String(number) : '');
}

function toSheets(book: XLSX.WorkBook): Sheet[] {
  const epoch = book.Workbook?.WBProps?.date1904 ? DAYS_TO_1904 : 0;
  return book.SheetNames.map((name, index) => {
    const source = book.Sheets[name] as XLSX.WorkSheet | undefined;
    if (!source) throw new Problem(DAMAGED);
    const hiddenAmong = (lines: { hidden?: boolean }[] = []): Set<number> =>
      new Set(lines.flatMap((line, at) => (line?.hidden ? [at] : [])));
    const sheet: Sheet = {
      ...newSheet(name),
      merges: (source['!merges'] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c })),
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      hiddenRows: hiddenAmong(source['!rows']),
      hiddenColumns: hiddenAmong(source['!cols']),
    };
    const rows = (source['!data'] ?? []) as (XLSX.CellObject | undefined)[][];
    rows.forEach((cells, row) => {
      cells.forEach((cell, column) => {
        const text = cell && readCell(sheet, row, column, cell, epoch);
        if (text) setText(sheet, row, column, text);
      });
    });
    checkLimit('rows', sheet.text.length);
    sheet.text.forEach((cells) => checkLimit('columns', cells?.length ?? 0));
    return withDecimalSign(sheet);
  });
}

/** The library knows the fills and hidden lines of the older formats. Those of zipped ones are read separately. */
const WITH_FORMATTING = { cellStyles: true, sheetStubs: true };

/** A compound file is made of whole sectors. */
const SMALLEST_SECTOR = 64;

/** A bare file closes with this record, and perhaps some bytes of padding. */
const END_OF_FILE = Buffer.from([10, 0, 0, 0]);
const MOST_PADDING = 512;

export function readWorkbook(bytes: Buffer, container: 'zip' | 'compound' | 'bare'): Sheet[] {
  if (container === 'compound' && bytes.length % SMALLEST_SECTOR !== 0) throw new Problem(DAMAGED);
  if (container === 'bare' && !bytes.subarray(-MOST_PADDING).includes(END_OF_FILE)) throw new Problem(DAMAGED);
  if (container !== 'zip') return toSheets(parse(bytes, WITH_FORMATTING));

  const { bytes: checked, parts } = checkedArchive(bytes);
  const book = parse(checked, {});
  const sheets = toSheets(book);
  if (parts.has('content.xml')) addOdsFormatting(sheets, parts);
  else addXlsxFormatting(sheets, parts, book);
  return sheets;
}

/** The XML format of Excel 2003. */
export const readXmlWorkbook = (text: string): Sheet[] => toSheets(parse(text, WITH_FORMATTING));
