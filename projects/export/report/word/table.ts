import { Table, TableCell, TableRow } from 'docx';
import { sum } from '../../../../core/math/arrays';
import type { TableBlock } from '../blocks';
import { PADDING, type Column } from './columns';
import { twips } from './page';
import { styled } from './text';

/** Their sizes are in eighths of a point. */
const RULE = { style: 'single', size: 6, color: '1A1A1A' } as const;
const HAIRLINE = { style: 'single', size: 2, color: 'D4D4D4' } as const;
const NONE = { style: 'none', size: 0 } as const;
/** A table of no more rows stays on one page. */
const SHORT_TABLE = 16;
/** A row with more letters may be higher than a page, and Word would cut it off if it could not split it. */
const LONG_ROW = 600;

export function wordTable({ rows: [header, ...body], isNumeric, totals }: TableBlock, columns: Column[]): Table {
  const columnWidths = columns.map(({ width }) => Math.floor(twips(width) - 0.5));
  const headings = columns.map(({ index }, at) => {
    const alignment = isNumeric[index] ? 'right' : undefined;
    return new TableCell({
      width: { size: columnWidths[at], type: 'dxa' },
      verticalAlign: 'bottom',
      borders: { bottom: RULE },
      children: [styled('TableHeading', header[index], { alignment, keepNext: true })],
    });
  });
  const rows = body.map((row, at) => {
    const cantSplit = row.join('').length < LONG_ROW;
    const isHeld = body.length <= SHORT_TABLE || at >= body.length - totals - 1;
    const keepNext = (cantSplit && isHeld && at < body.length - 1) || undefined;
    const borders = at === body.length - totals ? { top: RULE } : undefined;
    const cells = columns.map(({ index }) => {
      const text = styled(isNumeric[index] ? 'TableNumber' : 'TableText', row[index], { keepNext });
      return new TableCell({ borders, children: [text] });
    });
    return new TableRow({ cantSplit, children: cells });
  });
  return new Table({
    layout: 'fixed',
    width: { size: sum(columnWidths), type: 'dxa' },
    columnWidths,
    margins: { left: twips(PADDING), right: twips(PADDING), top: twips(1.5), bottom: twips(1.5) },
    borders: { top: RULE, bottom: RULE, insideHorizontal: HAIRLINE, left: NONE, right: NONE, insideVertical: NONE },
    rows: [new TableRow({ tableHeader: true, cantSplit: true, children: headings }), ...rows],
  });
}
