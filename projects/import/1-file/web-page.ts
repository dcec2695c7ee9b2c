import { Parser } from 'htmlparser2';
import type { Words } from '../../../core/language/words';
import { checkLimit } from '../limits';
import { addTraits, newSheet, setText, type Sheet } from '../sheet';
import { onOneLine } from './cell-lines';
import { withDecimalSign } from './find-decimal';

interface OpenTable {
  sheet: Sheet;
  row: number;
  column: number;
  /** The text so far of the cell being read. */
  cell: string | null;
  /** For each column, the last row that a cell from above reaches into. */
  coveredTo: number[];
}

function openCell(table: OpenTable, { colspan, rowspan, bgcolor, style = '' }: Record<string, string>): void {
  const extent = (text?: string): number => Math.max(1, Number.parseInt(text ?? '') || 1);
  while (table.coveredTo[table.column] >= table.row) table.column++;
  const [top, left] = [table.row, table.column];
  const bottom = top + extent(rowspan) - 1;
  const right = left + extent(colspan) - 1;
  checkLimit('columns', right + 1);
  for (let column = left; column <= right; column++) table.coveredTo[column] = bottom;
  if (bottom > top || right > left) table.sheet.merges.push({ top, left, bottom, right });
  const colour = bgcolor ?? /background(?:-color)?:\s*([^;]+)/i.exec(style)?.[1];
  if (colour && !/^(white|transparent|none|#fff|#ffffff)$/i.test(colour.trim()))
    addTraits(table.sheet, top, left, { filled: true });
  if (style.includes('line-through')) addTraits(table.sheet, top, left, { struck: true });
  table.cell = '';
}

function closeCell(table: OpenTable): void {
  const { sheet, row, column, cell } = table;
  if (cell !== null) setText(sheet, row, column, onOneLine(sheet, row, column, cell));
  table.cell = null;
}

/** Each table of a web page as a sheet. Cells stay the text that they are: nothing is taken for a date. */
export function readWebPage(html: string, name: string, words: Words): Sheet[] {
  const sheets: Sheet[] = [];
  const open: OpenTable[] = [];
  let inCode = false;
  new Parser({
    onopentag(tag, attributes) {
      const table = open.at(-1);
      inCode = tag === 'script' || tag === 'style';
      if (tag === 'table') {
        sheets.push(newSheet(words.t('import-name-table', { number: String(sheets.length + 1) })));
        open.push({ sheet: sheets[sheets.length - 1], row: -1, column: 0, cell: null, coveredTo: [] });
      } else if (table && tag === 'tr') {
        table.row++;
        table.column = 0;
        checkLimit('rows', table.row + 1);
      } else if (table && table.row >= 0 && (tag === 'td' || tag === 'th')) openCell(table, attributes);
      else if (table && table.cell !== null && ['br', 'p', 'div', 'li'].includes(tag)) table.cell += '\n';
      else if (table && table.cell !== null && ['s', 'strike', 'del'].includes(tag))
        addTraits(table.sheet, table.row, table.column, { struck: true });
    },
    ontext(text) {
      const table = open.at(-1);
      if (table && table.cell !== null && !inCode) table.cell += text.replace(/\s+/g, ' ');
    },
    onclosetag(tag) {
      const table = open.at(-1);
      inCode = false;
      if (tag === 'table') open.pop();
      else if (table && (tag === 'td' || tag === 'th')) closeCell(table);
    },
  }).end(html);
  return sheets.map((sheet) => withDecimalSign(sheets.length === 1 ? { ...sheet, name } : sheet));
}
