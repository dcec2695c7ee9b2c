// Lines that are hidden or of another length, and cells that are struck through.
import { message, type Message } from '../../../core/language/message';
import type { ImportOptions, Remarks, SheetLayout } from '../../../core/model/files/imported';
import { among, without } from '../lines';
import { raise, remedy } from '../remarks';
import { columnLetters, rowNumbers, textAt, type Lines, type Sheet } from '../sheet';
import { type Cell, cellsWith, placesOf } from './formatting';

function describeLines(lines: Lines): Message {
  const rows = rowNumbers(lines.rows);
  if (lines.columns.length === 0) return rows;
  const columns = columnLetters(lines.columns);
  return lines.rows.length === 0 ? columns : message('import-rows-and-columns', { rows, columns });
}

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
    raise(
      remarks,
      message('import-hidden', { lines: describeLines(hidden) }),
      remedy(message('import-leave-out'), { skip: ['hidden'] }),
    );
  }
  const allStruck = Object.values(struck).flat();
  if (!skip.includes('struck') && allStruck.length > 0) {
    const doubt = message('import-struck', { places: placesOf(sheet, allStruck) });
    raise(remarks, doubt, remedy(message('import-leave-out'), { skip: ['struck'] }));
  }
  const uneven = among(layout.rows, sheet.unevenRows);
  if (uneven.length > 0) {
    const offer = remedy(message('import-leave-lines-out'), { rows: without(layout.rows, uneven) });
    raise(remarks, message('import-uneven-lines', { rows: rowNumbers(uneven) }), offer);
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
