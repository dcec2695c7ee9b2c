import { isWordText } from './cell-text';

/** A quoted cell closes at a cell's end and holds no tab, so a lone quotation mark cannot swallow what follows. */
const QUOTED_CELL = /"([^"\t]*(?:""[^"\t]*)*)"(?=[\t\n]|$)/y;
const PLAIN_CELL = /[^\t\n]*/y;

/**
 * Text divided by tabs. Spreadsheets copy a cell in quotation marks only if it has several lines, and otherwise leave its
 * own marks as they are, which CSV parsers cannot read. Files, unlike the clipboard, may quote any cell.
 */
export function parseClipboard(copied: string, { quotesAny = false } = {}): string[][] {
  const text = copied.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  if (!text.includes('"')) return text.split('\n').map((line) => line.split('\t'));
  const rows: string[][] = [[]];
  for (let at = 0; at <= text.length; at++) {
    QUOTED_CELL.lastIndex = PLAIN_CELL.lastIndex = at;
    const quoted = QUOTED_CELL.exec(text);
    const isQuoted = quoted !== null && (quotesAny || /\n|""/.test(quoted[1]));
    const written = isQuoted ? quoted[0] : (PLAIN_CELL.exec(text)?.[0] ?? '');
    rows[rows.length - 1].push(isQuoted ? quoted[1].replaceAll('""', '"') : written);
    at += written.length;
    if (text[at] === '\n') rows.push([]);
  }
  return rows;
}

/** A cell with a quotation mark is quoted, or a spreadsheet could take the mark for an opening one. */
export function clipboardText(block: string[][]): string {
  const spell = (text: string): string => (text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);
  return block.map((row) => `${row.map(spell).join('\t')}\r\n`).join('');
}

/** Whether copied cells are a table of their own, and not just values with at most their labels at the left. */
export function bringsHeader(block: string[][]): boolean {
  if (block.length < 2 || block.every((row) => row.length < 2)) return false;
  if (block.some((row) => row.slice(1).some(isWordText))) return true;
  // Types may be numbered, under a corner that is blank or a heading.
  const [[corner, ...names], ...body] = block;
  const numbered = names.length > 1 && names.every(Boolean) && new Set(names).size === names.length;
  return (
    numbered &&
    !/\d/.test(corner) &&
    body.every(([label]) => label) &&
    (!corner || body.every(([label]) => /\d/.test(label)))
  );
}
