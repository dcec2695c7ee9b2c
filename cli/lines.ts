import type { Rows } from '../core/interpretation/rows';
import { joined, type Phrase } from '../core/language/message';
import { largest } from '../core/math/arrays';

export function indented(line: Phrase): Phrase {
  return joined(['  ', line], '');
}

/** After an empty line, if there is anything to say. */
export function paragraph(lines: Phrase[]): Phrase[] {
  return lines.length > 0 ? ['', ...lines] : [];
}

/** Numbers stand to the right. A table with only its header gives nothing. */
export function inColumns(rows: Rows): string[] {
  if (rows.length < 2) return [];
  const texts = rows.map((row) => row.map((cell) => String(cell ?? '')));
  const widths = rows[0].map((_, column) => largest(texts.map((row) => row[column].length)));
  const padded = (text: string, column: number): string =>
    typeof rows[1][column] === 'number' ? text.padStart(widths[column]) : text.padEnd(widths[column]);
  return texts.map((row) => row.map(padded).join('  ').trimEnd());
}
