import * as XLSX from 'xlsx';
import * as codePages from 'xlsx/dist/cpexcel.full.mjs';
import { cleanLabel } from '../../../core/model/cell-text';
import { Problem } from '../../../core/problem';
import { listed, quoted } from '../../../core/wording';
import { DAMAGED, PROTECTED, checkedArchive } from './archive';
import { checkLimit } from '../limits';
import { address, type Sheet, type Source } from '../sheet';

XLSX.set_cptable(codePages);

function parse(bytes: Buffer): XLSX.WorkBook {
  // The library prints remarks on number formats that mean nothing to users.
  const print = console.error;
  console.error = () => undefined;
  try {
    return XLSX.read(bytes, { type: 'buffer', dense: true, cellNF: true, cellHTML: false });
  } catch (error) {
    throw new Problem(/password|encrypt/i.test(String(error)) ? PROTECTED : DAMAGED);
  } finally {
    console.error = print;
  }
}

function toSheet(name: string, source: XLSX.WorkSheet, hidden: boolean, unusable: string[]): Sheet {
  const merges = (source['!merges'] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c }));
  const sheet: Sheet = { name, text: [], numbers: new Map(), merges, decimal: '.', decimalGuessed: true, hidden };
  const data = (source['!data'] ?? []) as (XLSX.CellObject | undefined)[][];
  data.forEach((cells, row) => {
    cells.forEach((cell, column) => {
      if (!cell) return;
      const broken = cell.t === 'e' || (cell.f !== undefined && cell.v === undefined);
      if (broken && cell.w !== '#N/A') unusable.push(`${quoted(name)}!${address(row, column)}`);
      const general =
        cell.t === 'n' && (cell.z ?? 'General') === 'General' && Number.isInteger(cell.v) && !/^0\d/.test(cell.w ?? '');
      const text = broken ? '#N/A' : general ? String(cell.v) : cleanLabel(cell.w ?? String(cell.v ?? ''));
      // A date is stored as a number, but is no count.
      const isCount =
        cell.t === 'n' && typeof cell.v === 'number' && !general && !XLSX.SSF.is_date(cell.z ?? 'General');
      if (isCount)
        sheet.numbers.set(row, (sheet.numbers.get(row) ?? new Map<number, number>()).set(column, Number(cell.v)));
      if (text || (isCount && cell.v)) (sheet.text[row] ??= [])[column] = text || String(cell.v);
    });
  });
  checkLimit('rows', sheet.text.length);
  sheet.text.forEach((cells) => checkLimit('columns', cells?.length ?? 0));
  return sheet;
}

export function readWorkbook(bytes: Buffer, container: 'zip' | 'compound' | 'bare'): Source {
  if (container === 'compound' && bytes.includes(Buffer.from('EncryptedPackage', 'utf16le')))
    throw new Problem(PROTECTED);
  // A compound file is made of whole sectors, and a bare one closes with an "end of file" record.
  if (container === 'compound' && bytes.length % 64 !== 0) throw new Problem(DAMAGED);
  if (container === 'bare' && !bytes.subarray(-512).includes(Buffer.from([10, 0, 0, 0]))) throw new Problem(DAMAGED);
  const book = parse(container === 'zip' ? checkedArchive(bytes) : bytes);
  const unusable: string[] = [];
  const sheets = book.SheetNames.map((name, index) => {
    const source = book.Sheets[name] as XLSX.WorkSheet | undefined;
    if (!source) throw new Problem(DAMAGED);
    return toSheet(name, source, Boolean(book.Workbook?.Sheets?.[index]?.Hidden), unusable);
  });
  const warnings =
    unusable.length > 0
      ? [`Formulas with an error or without a saved result count as not recorded: ${listed(unusable, 4)}.`]
      : [];
  return { sheets, encoding: null, warnings, notes: [] };
}
