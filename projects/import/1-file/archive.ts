import { unzipSync, zipSync, type UnzipFileInfo } from 'fflate';
import { message, type Message } from '../../../core/language/message';
import { Problem } from '../../../core/problem';
import { checkLimit } from '../limits';

export const DAMAGED = message('import-workbook-damaged');
export const PROTECTED = message('import-workbook-protected');

/** Less padding than this is read sooner than it is removed. */
const WORTH_TRIMMING = 1 << 20;

/** The files of a zip archive, by name. */
export type Parts = Map<string, Buffer>;

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export function unzip(bytes: Buffer, whenDamaged: Message): Parts {
  let size = 0;
  const filter = ({ originalSize }: UnzipFileInfo): boolean => {
    size += originalSize;
    checkLimit('unpackedSize', size);
    return true;
  };
  try {
    return new Map(Object.entries(unzipSync(bytes, { filter })).map(([name, part]) => [name, asBuffer(part)]));
  } catch (error) {
    throw error instanceof Problem ? error : new Problem(whenDamaged);
  }
}

/** OpenDocument can say "this cell, a billion times" in a few bytes. */
function checkRepeats(content: Buffer): void {
  const repeats = (tag: string, what: string): number =>
    Number(new RegExp(`number-${what}-repeated="(\\d+)"`).exec(tag)?.[1] ?? 1);
  let cells = 0;
  let rows = 1;
  for (const [tag, kind] of content.toString('latin1').matchAll(/<table:table-(row|cell)\b[^>]*>/g)) {
    if (kind === 'row') rows = repeats(tag, 'rows');
    else if (!tag.endsWith('/>') || tag.includes('value-type')) cells += rows * repeats(tag, 'columns');
    checkLimit('cells', cells);
  }
}

/** Formatting a whole column leaves a million rows that hold nothing, and the reader would go through them all. */
function withoutEmptyTail(sheet: Buffer): Buffer {
  const lastValue = Math.max(...['</v>', '</is>', '</f>'].map((tag) => sheet.lastIndexOf(tag)));
  const from = sheet.indexOf('</row>', lastValue) + '</row>'.length;
  const to = sheet.lastIndexOf('</sheetData>');
  if (lastValue < 0 || to - from < WORTH_TRIMMING) return sheet;
  return Buffer.concat([sheet.subarray(0, from), sheet.subarray(to)]);
}

/** Refuses an archive that is no workbook or is too large, and returns it ready to read. */
export function checkedArchive(bytes: Buffer): { bytes: Buffer; parts: Parts } {
  const parts = unzip(bytes, DAMAGED);
  if (parts.has('encrypted-package') || parts.get('META-INF/manifest.xml')?.includes('encryption-data'))
    throw new Problem(PROTECTED);
  const content = parts.get('content.xml');
  if (content) checkRepeats(content);
  else if (![...parts.keys()].some((name) => /^xl[/\\]/i.test(name)))
    throw new Problem(message('import-no-workbook', { kind: parts.has('word/document.xml') ? 'word' : 'zip' }));
  const sheets = [...parts].filter(([name]) => name.startsWith('xl/worksheets/'));
  for (const [name, sheet] of sheets) parts.set(name, withoutEmptyTail(sheet));
  const isWhole = sheets.every(([name, sheet]) => parts.get(name) === sheet);
  return { bytes: isWhole ? bytes : asBuffer(zipSync(Object.fromEntries(parts), { level: 0 })), parts };
}
