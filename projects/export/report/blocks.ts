// What a report is made of, whichever format it is written in. All of its text is finished, and plain.
import type { Figure } from '../../../core/chart/pages/figure';
import { decimalsIn, withoutEmptyColumns, type Cell, type Rows } from '../../../core/interpretation/rows';
import type { Phrase } from '../../../core/language/message';
import type { Words } from '../../../core/language/words';

export type Level = 1 | 2 | 3;
type Prose = 'paragraph' | 'verdict' | 'warning';

/** "Table 3. Years of graves. Years BC are negative." */
export interface Caption {
  name: string;
  number: number;
  title: string;
  text: string;
}

export interface TableBlock {
  kind: 'table';
  caption: Caption;
  /** The first is the header. */
  rows: string[][];
  isNumeric: boolean[];
  /** So many of the last rows are sums. */
  totals: number;
}

export interface FigureBlock {
  kind: 'figure';
  caption: Caption;
  figure: Figure;
}

export type Block =
  { kind: 'heading'; level: Level; text: string } | { kind: Prose; text: string } | TableBlock | FigureBlock;

export interface Report {
  title: string;
  blocks: Block[];
  /** What the user should know about the file. */
  warnings: Phrase[];
}

function isNumber(cell: Cell): boolean {
  return typeof cell === 'number' || /^[<>]?[\d.,]+\s?%$/.test(cell ?? '');
}

export function captionLabel({ name, number }: Caption): string {
  return `${name} ${number}`;
}

/** What follows its label. */
export function captionText({ title, text }: Pick<Caption, 'title' | 'text'>): string {
  return `${title}${/[.!?:…。]$/.test(title) ? '' : '.'} ${text}`.trim();
}

// Whatever would be empty gives no block.

export function paragraph(text: string, kind: Prose = 'paragraph'): Block[] {
  return text ? [{ kind, text }] : [];
}

export function section(level: Level, text: string, ...parts: Block[][]): Block[] {
  const blocks = parts.flat();
  return blocks.length > 0 ? [{ kind: 'heading', level, text }, ...blocks] : [];
}

interface TableOptions {
  legend?: Phrase;
  totals?: number;
  /** Otherwise a column's numbers have like decimals, and are not grouped: they may be years. */
  write?: (number: number) => string;
}

/** It gets its number once the report is whole. */
export function table({ say }: Words, title: Phrase, rows: Rows, options: TableOptions = {}): TableBlock[] {
  const { legend = '', totals = 0, write } = options;
  const [header, ...body] = rows;
  if (body.length === 0) return [];
  const isNumeric = header.map((_, column) => {
    const filled = body.map((row) => row[column]).filter((cell) => (cell ?? '') !== '');
    return column > 0 && 2 * filled.filter(isNumber).length > filled.length;
  });
  const [decimals, decimalMark] = [header.map((_, column) => decimalsIn(rows, column)), say(0.5)[1]];
  const textOf = (cell: Cell, places: number | null): string => {
    if (typeof cell !== 'number') return cell ?? '';
    return write?.(cell) ?? (places === null ? String(cell) : cell.toFixed(places)).replace('.', decimalMark);
  };
  // Under shares, a sum may be a count.
  const texts = rows.map((row, at) =>
    decimals.map((places, column) => textOf(row[column], at < rows.length - totals ? places : null)),
  );
  const caption = { name: '', number: 0, title: say(title), text: say(legend) };
  return [{ kind: 'table', caption, rows: texts, isNumeric, totals }];
}

export function yearsTable(words: Words, title: Phrase, rows: Rows): TableBlock[] {
  const hasNegative = rows.some((row) => row.some((cell) => typeof cell === 'number' && cell < 0));
  return table(words, title, withoutEmptyColumns(rows), {
    legend: hasNegative ? words.t('report-negative-years') : '',
  });
}

export function withTablesNumbered(blocks: Block[], name: string): Block[] {
  let tables = 0;
  return blocks.map((block) =>
    block.kind === 'table' ? { ...block, caption: { ...block.caption, name, number: ++tables } } : block,
  );
}
