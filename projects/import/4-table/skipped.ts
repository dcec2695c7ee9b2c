// Lines that are hidden, and cells that are struck through.
import type { ImportOptions, Remarks, SheetLayout } from '../../../core/model/files/imported';
import { letters, listed } from '../../../core/wording';
import { among, without } from '../lines';
import { byNumber, raise, remedy } from '../remarks';
import { rowNumbers, textAt, type Sheet } from '../sheet';
import { type Cell, cellsWith, placesOf } from './formatting';

/** The layout without the lines that the options skip. Others that look unwanted are read, and named. */
export function withoutSkipped(
  sheet: Sheet,
  layout: SheetLayout,
  { skip = [] }: ImportOptions,
  remarks: Remarks,
): SheetLayout {
  const dataColumns = layout.long ? [] : layout.columns;
  const hidden = { rows: among(layout.rows, sheet.hiddenRows), columns: among(dataColumns, sheet.hiddenColumns) };
  const written = (cells: Cell[]): Cell[] => cells.filter((cell) => textAt(sheet, ...cell));
  const naming = layout.long && !layout.long.across ? [...layout.labels, ...layout.long.attribute] : layout.labels;
  const struck = {
    labels: written(cellsWith(sheet, 'struck', layout.rows, naming)),
    names: written(cellsWith(sheet, 'struck', layout.headerRows, dataColumns)),
    data: written(cellsWith(sheet, 'struck', layout.rows, without(layout.columns, naming))),
  };

  if (!skip.includes('hidden') && hidden.rows.length + hidden.columns.length > 0) {
    const columns = `${byNumber(hidden.columns, 'column', 'columns')} ${listed(hidden.columns.map(letters))}`;
    const lines = hidden.rows.length > 0 ? [rowNumbers(hidden.rows)] : [];
    if (hidden.columns.length > 0) lines.push(columns);
    const message = `Data that are hidden or filtered out in the spreadsheet are read too: ${lines.join('; ')}.`;
    raise(remarks, message, remedy('Leave them out', { skip: ['hidden'] }));
  }
  const allStruck = Object.values(struck).flat();
  if (!skip.includes('struck') && allStruck.length > 0) {
    const message = `Cells that are struck through are read like any other: ${placesOf(sheet, allStruck)}.`;
    raise(remarks, message, remedy('Leave them out', { skip: ['struck'] }));
  }
  const unwanted = {
    hidden,
    struck: { rows: struck.labels.map(([row]) => row), columns: struck.names.map(([, column]) => column) },
  };
  const skipped = (axis: 'rows' | 'columns'): number[] => skip.flatMap((kind) => unwanted[kind][axis]);
  return {
    ...layout,
    rows: without(layout.rows, skipped('rows')),
    columns: without(layout.columns, skipped('columns')),
  };
}
