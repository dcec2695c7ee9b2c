// What the workbook library drops from an .xlsx file: hidden lines, fills, strike-through, and formulas without a result.
import { posix } from 'node:path';
import * as XLSX from 'xlsx';
import { span } from '../lines';
import { addTraits, setText, textAt, usedLines, type CellTraits, type Sheet } from '../sheet';
import { UNSAVED_FORMULA } from '../spellings';
import type { Parts } from './archive';
import { walkXml, type Attributes } from './xml';

type Style = Pick<CellTraits, 'filled' | 'struck'>;

/** What the library keeps of workbook.xml beyond its declared types. */
interface Index {
  Sheets?: { id?: string }[];
  CalcPr?: { fullCalcOnLoad?: string };
}

const isOn = (flag?: string): boolean => flag === '1' || flag === 'true';

function isWhite({ rgb, theme, tint, indexed }: Attributes): boolean {
  return /FFFFFF$/i.test(rgb ?? '') || (theme === '0' && !Number(tint)) || ['1', '9', '65'].includes(indexed ?? '');
}

function readStyles(xml?: Buffer): Style[] {
  const struckFonts: boolean[] = [];
  const fills: boolean[] = [];
  const styles: Style[] = [];
  let list = '';
  walkXml(xml, (tag, attributes) => {
    if (['fonts', 'fills', 'cellXfs'].includes(tag)) list = tag;
    else if (list === 'fonts' && tag === 'font') struckFonts.push(false);
    else if (list === 'fonts' && tag === 'strike') struckFonts[struckFonts.length - 1] = isOn(attributes.val ?? '1');
    else if (list === 'fills' && tag === 'fill') fills.push(false);
    else if (list === 'fills' && tag === 'patternFill')
      fills[fills.length - 1] = !['none', 'gray125'].includes(attributes.patternType ?? 'none');
    else if (list === 'fills' && tag === 'fgColor' && isWhite(attributes)) fills[fills.length - 1] = false;
    else if (list === 'cellXfs' && tag === 'xf')
      styles.push({ filled: fills[Number(attributes.fillId)], struck: struckFonts[Number(attributes.fontId)] });
    else if (tag === `/${list}`) list = '';
  });
  return styles;
}

function addFormatting(sheet: Sheet, xml: Buffer, styles: Style[], uncalculated: boolean): void {
  const lastColumn = usedLines(sheet).columns.at(-1) ?? 0;
  const formulas: { row: number; column: number; saved: boolean }[] = [];
  let row = -1;
  let column = -1;
  let isText = false;
  walkXml(xml, (tag, attributes) => {
    if (tag === 'row') {
      row = attributes.r === undefined ? row + 1 : Number(attributes.r) - 1;
      column = -1;
      if (isOn(attributes.hidden)) sheet.hiddenRows.add(row);
    } else if (tag === 'c') {
      column = attributes.r ? XLSX.utils.decode_cell(attributes.r).c : column + 1;
      // A formula whose result is empty text has been calculated.
      isText = attributes.t === 'str';
      const style = styles[Number(attributes.s)] as Style | undefined;
      if (column <= lastColumn && (style?.filled || style?.struck)) addTraits(sheet, row, column, style);
    } else if (tag === 'f') formulas.push({ row, column, saved: isText || textAt(sheet, row, column) !== '' });
    else if (tag === 'col' && isOn(attributes.hidden)) {
      const last = Math.min(Number(attributes.max) - 1, lastColumn);
      for (const hidden of span(Number(attributes.min) - 1, last)) sheet.hiddenColumns.add(hidden);
    }
  });
  // Programs that cannot calculate write 0 as every result, and leave the rest to Excel.
  const placeholders = uncalculated && formulas.every((cell) => /^0?$/.test(textAt(sheet, cell.row, cell.column)));
  for (const cell of formulas) {
    const isNumber = sheet.traits.get(cell.row, cell.column)?.number !== undefined;
    if (placeholders || !(cell.saved || isNumber)) setText(sheet, cell.row, cell.column, UNSAVED_FORMULA);
  }
}

export function addXlsxFormatting(sheets: Sheet[], parts: Parts, book: XLSX.WorkBook): void {
  const styles = readStyles(parts.get('xl/styles.xml'));
  const styled = styles.some(({ filled, struck }) => filled || struck);
  const { Sheets, CalcPr } = (book.Workbook ?? {}) as Index;
  const targets = new Map<string | undefined, Buffer | undefined>();
  walkXml(parts.get('xl/_rels/workbook.xml.rels'), (_, { Id, Target }) => {
    if (Target) targets.set(Id, parts.get(posix.resolve('/xl', Target).slice(1)));
  });
  sheets.forEach((sheet, index) => {
    const xml = targets.get(Sheets?.[index]?.id);
    if (xml && (styled || ['hidden=', '</f>', ':f>'].some((sign) => xml.includes(sign))))
      addFormatting(sheet, xml, styles, isOn(CalcPr?.fullCalcOnLoad));
  });
}
