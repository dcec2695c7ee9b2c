// What the workbook library drops from an .ods file: hidden lines, fills, strike-through, and formulas without a result.
import { span } from '../lines';
import { addTraits, setText, textAt, usedLines, type CellTraits, type Sheet } from '../sheet';
import { UNSAVED_FORMULA } from '../spellings';
import type { Parts } from './archive';
import { walkXml, type Listener } from './xml';

type Styles = Map<string | undefined, Pick<CellTraits, 'filled' | 'struck'>>;

/** Keeps the style being read up to date with one of its elements. */
function styleReader(styles: Styles): Listener {
  let style: CellTraits = {};
  return (tag, attributes) => {
    const colour = attributes['fo:background-color'];
    const strike = attributes['style:text-line-through-style'];
    if (tag === 'style') {
      style = { ...styles.get(attributes['style:parent-style-name']) };
      styles.set(attributes['style:name'], style);
    } else if (tag === 'table-cell-properties' && colour) style.filled = !/^(transparent|#ffffff)$/i.test(colour);
    else if (tag === 'text-properties' && strike) style.struck = strike !== 'none';
  };
}

/** Follows the columns, rows and cells of one table. Each may stand for a run of like ones, up to the sheet's very end. */
function tableReader(sheet: Sheet, styles: Styles): Listener {
  const used = usedLines(sheet);
  const lastRow = used.rows.at(-1) ?? 0;
  const lastColumn = used.columns.at(-1) ?? 0;
  const columnStyles: (string | undefined)[] = [];
  const next = { declared: 0, row: 0, column: 0 };
  let rows: number[] = [];
  /** The cells of the formula just read, while it shows no result. */
  let unsaved: [row: number, column: number][] = [];
  const take = (counter: keyof typeof next, repeats: string | undefined, last: number): number[] => {
    const from = next[counter];
    next[counter] += Number(repeats ?? 1);
    return span(from, Math.min(next[counter] - 1, last));
  };
  return (tag, attributes) => {
    const hidden = (attributes['table:visibility'] ?? 'visible') !== 'visible';
    const across = attributes['table:number-columns-repeated'];
    // A result that is empty text has no type, but a paragraph.
    if (tag === 'p') for (const [row, column] of unsaved) setText(sheet, row, column, '');
    unsaved = [];
    if (tag === 'table-column') {
      for (const column of take('declared', across, lastColumn)) {
        columnStyles[column] = attributes['table:default-cell-style-name'];
        if (hidden) sheet.hiddenColumns.add(column);
      }
    } else if (tag === 'table-row') {
      rows = take('row', attributes['table:number-rows-repeated'], lastRow);
      next.column = 0;
      if (hidden) for (const row of rows) sheet.hiddenRows.add(row);
    } else if (tag === 'table-cell' || tag === 'covered-table-cell') {
      for (const column of take('column', across, lastColumn)) {
        const style = styles.get(attributes['table:style-name'] ?? columnStyles[column]);
        const lacksResult = attributes['table:formula'] && !attributes['office:value-type'];
        for (const row of rows) {
          if (style?.filled || style?.struck) addTraits(sheet, row, column, style);
          if (!lacksResult || textAt(sheet, row, column)) continue;
          setText(sheet, row, column, UNSAVED_FORMULA);
          unsaved.push([row, column]);
        }
      }
    }
  };
}

export function addOdsFormatting(sheets: Sheet[], parts: Parts): void {
  const styles: Styles = new Map();
  let read = styleReader(styles);
  walkXml(parts.get('styles.xml'), read);
  let tables = 0;
  walkXml(parts.get('content.xml'), (tag, attributes) => {
    if (tag === 'table') read = tables < sheets.length ? tableReader(sheets[tables++], styles) : () => undefined;
    else if (!tag.startsWith('/')) read(tag, attributes);
  });
}
