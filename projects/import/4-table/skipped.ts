// Lines that are hidden, and cells that are struck through.
import type { ImportOptions, Remarks, SheetLayout } from '../../../core/model/imported';
import { letters, listed } from '../../../core/wording';
import { among, without } from '../lines';
import { raise, remedy } from '../remarks';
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
    const columns = `${hidden.columns.length === 1 ? 'column' : 'columns'} ${listed(hidden.columns.map(letters))}`;
    const lines = [hidden.rows.length > 0 && rowNumbers(hidden.rows), hidden.columns.length > 0 && columns].filter(
      Boolean,
    );
    const message = `Data that are hidden or filtered out in the spreadsheet are read too: ${lines.join('; ')}.`;
    raise(remarks, message, remedy('Leave them out', { skip: ['hidden'] }));
  }
  const allStruck = Object.values(struck).flat();
  if (!skip.includes('struck') && allStruck.length > 0) {
    const message = `Cells that are struck through are read like any other: ${placesOf(sheet, allStruck)}.`;
    raise(remarks, message, remedy('Leave them out', { skip: ['struck'] }));
  }
  const ifSkipped = (kind: (typeof skip)[number], lines: number[]): number[] => (skip.includes(kind) ? lines : []);
  return {
    ...layout,
    rows: without(layout.rows, [
      ...ifSkipped('hidden', hidden.rows),
      ...ifSkipped(
        'struck',
        struck.labels.map(([row]) => row),
      ),
    ]),
    columns: without(layout.columns, [
      ...ifSkipped('hidden', hidden.columns),
      ...ifSkipped(
        'struck',
        struck.names.map(([, column]) => column),
      ),
    ]),
  };
}
