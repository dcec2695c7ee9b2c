import { listed, message, type Code, type Message, type Phrase } from '../../../../core/language/message';
import type { ImportOptions, Remarks, SheetLayout } from '../../../../core/model/files/imported';
import type { Block } from '../../2-blocks/block';
import { united, without } from '../../lines';
import { noRemarks, raise, remedy } from '../../remarks';
import { describeColumn, isWord, rowNumbers, textAt, textWithPlace } from '../../sheet';

/** A table in the making: its block, and the rows and columns that still count as data. */
export interface Area {
  block: Block;
  names: Map<number, string>;
  labels: number[];
  rows: number[];
  columns: number[];
}

export type FindingCode = Extract<Code, `import-found-${string}`>;

/** What some rows or columns were taken for. Unless it is `sure`, the user is offered the opposite. */
export interface Finding {
  axis: 'rows' | 'columns';
  lines: number[];
  fate: 'data' | 'field' | 'left out';
  sure: boolean;
  /** The remark, which goes on to name the lines. */
  remark: FindingCode;
}

export function withoutFound(area: Area, findings: Finding[]): Area {
  const gone = (axis: Finding['axis']): number[] =>
    findings.flatMap((finding) => (finding.axis === axis && finding.fate !== 'data' ? finding.lines : []));
  return { ...area, rows: without(area.rows, gone('rows')), columns: without(area.columns, gone('columns')) };
}

export function labelOf({ block, labels }: Area, row: number): string {
  return labels
    .map((column) => textAt(block.sheet, row, column))
    .join(' ')
    .trim();
}

/** Labels stand in the first few columns, after a number or a site at most. */
export const LABEL_REACH = 4;

export function leadingWords({ block: { sheet, columns } }: Area, row: number): string[] {
  return columns
    .slice(0, LABEL_REACH)
    .flatMap((column) => (isWord(sheet, row, column) ? [textAt(sheet, row, column)] : []));
}

/** Enough of a row's label to know it by. */
const SHOWN_LETTERS = 40;
/** Any column that is wrongly set aside must be seen, so a long list is not cut short soon. */
const LISTED_COLUMNS = 40;

function describeLines(area: Area, { axis, lines }: Finding): Phrase {
  const describeRow = (row: number): Message => {
    const label = (labelOf(area, row) || leadingWords(area, row).join(' ')).slice(0, SHOWN_LETTERS);
    return label ? textWithPlace(label, rowNumbers([row])) : rowNumbers([row]);
  };
  if (axis === 'rows') return listed(lines.map(describeRow));
  const columns = lines.map((column) => describeColumn({ column, name: area.names.get(column) ?? '' }));
  return listed(columns, LISTED_COLUMNS);
}

/** The options that add lines to the data, or take them away, and leave the rest of the layout as it is. */
function withData(layout: SheetLayout, axis: Finding['axis'], lines: number[], included: boolean): ImportOptions {
  const data = included ? united(layout[axis], lines) : without(layout[axis], lines);
  return axis === 'rows'
    ? { rows: data }
    : { labels: layout.labels.length > 0 ? layout.labels : undefined, columns: data };
}

export function remarksOn(area: Area, layout: SheetLayout, findings: Finding[]): Remarks {
  const remarks = noRemarks();
  for (const finding of findings.filter(({ lines }) => lines.length > 0)) {
    const { axis, lines, fate } = finding;
    const count = lines.length;
    const text = message(finding.remark, { lines: describeLines(area, finding), count });
    const opposite = remedy(
      message(fate === 'data' ? `import-exclude-${axis}` : `import-include-${axis}`, { count }),
      withData(layout, axis, lines, fate !== 'data'),
    );
    if (finding.sure) remarks.notes.push(text);
    else raise(remarks, text, opposite);
  }
  return remarks;
}
