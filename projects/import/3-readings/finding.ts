// What rows and columns were taken for, and the remarks that name them all.
import { listed, message, type Code, type Message, type Phrase } from '../../../core/language/message';
import type { Remarks, SheetLayout } from '../../../core/model/files/imported';
import { firstText, type Block } from '../2-blocks/block';
import { columnNames } from '../2-blocks/column-names';
import { among, united, without } from '../lines';
import { noRemarks, raise, remedy } from '../remarks';
import { columnLetters, describeColumn, isWord, rowNumbers, textAt, textWithPlace } from '../sheet';
import { LABELS } from './column-profile';

/** A table in the making: its block, the rows and columns that still count as data, and what the others are. */
export interface Area {
  block: Block;
  names: Map<number, string>;
  labels: number[];
  rows: number[];
  columns: number[];
  findings: Finding[];
}

export interface Finding {
  axis: 'rows' | 'columns';
  lines: number[];
  fate: 'data' | 'field' | 'left out';
  /** The remark, which goes on to name the lines. */
  remark: Extract<Code, `import-found-${string}`>;
  /** If not, the user is offered the opposite. */
  sure: boolean;
}

type Found = [Finding['axis'], Finding['lines'], Finding['fate'], Finding['remark']];

export function found(...[axis, lines, fate, remark]: Found): Finding {
  return { axis, lines, fate, remark, sure: true };
}

export function guessed(...what: Found): Finding {
  return { ...found(...what), sure: false };
}

export function linesOf(findings: Finding[], axis: Finding['axis'], ...fates: Finding['fate'][]): number[] {
  return united(...findings.filter((one) => one.axis === axis && fates.includes(one.fate)).map(({ lines }) => lines));
}

export function narrowed(area: Area, ...findings: Finding[]): Area {
  const left = (axis: Finding['axis']): number[] => without(area[axis], linesOf(findings, axis, 'field', 'left out'));
  return { ...area, rows: left('rows'), columns: left('columns'), findings: [...area.findings, ...findings] };
}

export function labelOf({ block, labels }: Pick<Area, 'block' | 'labels'>, row: number): string {
  return labels
    .map((column) => textAt(block.sheet, row, column))
    .join(' ')
    .trim();
}

/** Labels stand in the first few columns, after a number or a site at most. */
export const LABEL_REACH = 4;

export function leadingWords({ sheet, columns }: Block, row: number): string[] {
  return columns
    .slice(0, LABEL_REACH)
    .flatMap((column) => (isWord(sheet, row, column) ? [textAt(sheet, row, column)] : []));
}

/** More lines than this are named by their places alone. A column that is wrongly set aside must be seen. */
const MOST_NAMED = { rows: 6, columns: 40, kept: 12 };

function describeLines(block: Block, { labels, headerRows }: SheetLayout, { axis, lines, remark }: Finding): Phrase {
  const most = MOST_NAMED[remark === 'import-found-kept' ? 'kept' : axis];
  if (lines.length > most) return axis === 'rows' ? rowNumbers(lines) : columnLetters(lines);
  const describeRow = (row: number): Message => {
    const label = labelOf({ block, labels }, row) || leadingWords(block, row).join(' ') || firstText(block, row);
    const shown = label.length > LABELS.letters ? `${label.slice(0, LABELS.letters)}…` : label;
    return textWithPlace(shown, rowNumbers([row]));
  };
  if (axis === 'rows') return listed(lines.map(describeRow));
  const names = columnNames(block.sheet, headerRows, block.columns);
  const columns = lines.map((column) => describeColumn({ column, name: names.get(column) ?? '' }));
  return listed(columns, most);
}

/** Whatever has no role in the layout, and no finding names. */
function remainder(block: Block, layout: SheetLayout, findings: Finding[]): Finding[] {
  const { headerRows, rows, fieldRows, headings, labels, columns, fields, expand } = layout;
  const used = { rows: [headerRows, rows, fieldRows, headings], columns: [labels, columns, fields, expand] };
  return (['rows', 'columns'] as const).map((axis) => {
    const lines = without(block[axis], [...used[axis].flat(), ...linesOf(findings, axis, 'field', 'left out')]);
    return found(axis, lines, 'left out', 'import-found-left-out');
  });
}

export function remarksOn(block: Block, layout: SheetLayout, findings: Finding[]): Remarks {
  const remarks = noRemarks();
  for (const finding of [...findings, ...remainder(block, layout, findings)]) {
    const { axis, fate } = finding;
    // A later finding may have taken out what an earlier one only doubted.
    const lines = fate === 'data' ? among(finding.lines, layout[axis]) : finding.lines;
    const count = lines.length;
    if (count === 0) continue;
    const text = message(finding.remark, { lines: describeLines(block, layout, { ...finding, lines }), count });
    const label = message(fate === 'data' ? `import-exclude-${axis}` : `import-include-${axis}`, { count });
    const data = (fate === 'data' ? without : united)(layout[axis], lines);
    const labels = layout.labels.length > 0 ? layout.labels : undefined;
    if (finding.sure) remarks.notes.push(text);
    else raise(remarks, text, remedy(label, axis === 'rows' ? { rows: data } : { labels, columns: data }));
  }
  return remarks;
}
