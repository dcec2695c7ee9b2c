import type { CellValue } from './table';

const PRESENT = new Set(
  'x × ✕ ✗ ✘ х χ + ✓ ✔ √ ☑ * • ● ■ ◆ y yes true t present ja j wahr vorhanden oui vrai si sí sì sim vero verdadero tak ano da да 有 是'.split(
    ' ',
  ),
);
const ABSENT = new Set(
  '- – — − . · ☐ n no false f absent none nein falsch non faux falso não nie ne nee nej нет 無 无 否'.split(' '),
);
const NOT_RECORDED = new Set(['?', '??', 'na', 'n/a', 'n.a.', '#n/a', '#nv', 'nan', 'null', '<na>']);

export const DECIMAL_SIGNS = ['.', ','] as const;
export type DecimalSign = (typeof DECIMAL_SIGNS)[number];

const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}([,' ’\u00a0\u202f]\d{3})+(\.\d+)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.' ’\u00a0\u202f]\d{3})+(,\d+)?$/,
};
const SEPARATORS = { '.': /[^\d.+-]/g, ',': /[^\d,+-]/g };

/** "1.234" and "1,234" are either about one or over a thousand. */
export const AMBIGUOUS_NUMBER = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** The decimal sign of a number whose thousands are grouped; `null` for any other text. */
function signOfGrouped(text: string, decimal: DecimalSign): DecimalSign | null {
  if (GROUPED[decimal].test(text)) return decimal;
  const other = decimal === '.' ? ',' : '.';
  return GROUPED[other].test(text) && !AMBIGUOUS_NUMBER.test(text) ? other : null;
}

/** `decimal` only settles the spellings that could be read both ways. */
export function parseNumber(text: string, decimal: DecimalSign = '.'): number | undefined {
  const bare = text.replace(/\s*%$/, '').replace(/^−/, '-');
  const sign = signOfGrouped(bare, decimal);
  const plain = (sign ? bare.replace(SEPARATORS[sign], '') : bare).replace(',', '.');
  return PLAIN_NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

/** What trimmed text means in a data cell; `undefined` for any other word. Numbers may be negative. */
export function parseCell(text: string, decimal: DecimalSign = '.'): CellValue | undefined {
  if (text === '' || text === '0') return 0;
  if (text === '1') return 1;
  const word = text.toLowerCase().replace(/\ufe0f/g, '');
  if (PRESENT.has(word)) return 1;
  if (ABSENT.has(word)) return 0;
  return NOT_RECORDED.has(word) ? null : parseNumber(text, decimal);
}

/** What trimmed text means in a project's table; `undefined` if it is no count or mark. */
export function asCell(text: string, decimal: DecimalSign = '.'): CellValue | undefined {
  const value = parseCell(text, decimal);
  return (value ?? 0) < 0 ? undefined : value;
}

export function isWordText(text = ''): boolean {
  return parseCell(text.trim()) === undefined;
}

export function cellText(value: CellValue, decimal: DecimalSign = '.'): string {
  if (value === null) return '?';
  return value === 0 ? '' : String(value).replace('.', decimal);
}

/** Two records of one cell, added up. A find outweighs "not recorded", which outweighs an absence. */
export function addCells(a: CellValue, b: CellValue): CellValue {
  return (a ?? 0) + (b ?? 0) || (a === null || b === null ? null : 0);
}

/** Trimmed, on one line, and with accents in one spelling, so that equal-looking labels are equal. */
export function cleanLabel(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s*[\t\r\n]\s*/g, ' ')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/\p{Cc}/gu, '')
    .trim()
    .normalize('NFC');
}

/** The label, with " (2)", " (3)"… added if it is taken. */
export function unusedLabel(label: string, taken: { has: (label: string) => boolean }, from = 2): string {
  let candidate = label;
  for (let suffix = from; taken.has(candidate); suffix++) candidate = `${label} (${suffix})`;
  return candidate;
}

/** Spreadsheets run text that starts like a formula. An apostrophe in front keeps it text. */
export function guardFormula(text: string): string {
  return /^'*[=+\-@]/.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return /^'+[=+\-@]/.test(text) ? text.slice(1) : text;
}
