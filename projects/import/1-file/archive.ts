import { unzipSync, zipSync, type UnzipFileInfo, type Unzipped } from 'fflate';
import { message } from '../../../core/language/message';
import { sum } from '../../../core/math/arrays';
import { Problem } from '../../../core/problem';
import { checkLimit } from '../limits';

export const DAMAGED = message('import-workbook-damaged');
export const PROTECTED = message('import-workbook-protected');

/** Less padding than this is read sooner than it is removed. */
const WORTH_TRIMMING = 1 << 20;

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function unzip(bytes: Buffer, wanted: (name: string, size: number) => boolean): Unzipped {
  try {
    return unzipSync(bytes, { filter: ({ name, originalSize }) => wanted(name, originalSize) });
  } catch {
    throw new Problem(DAMAGED);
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
  return lastValue > 0 && to - from > WORTH_TRIMMING
    ? Buffer.concat([sheet.subarray(0, from), sheet.subarray(to)])
    : sheet;
}

export type PartReader = (name: string) => Buffer | undefined;

interface Archive {
  format: 'xlsx' | 'ods';
  bytes: Buffer;
  part: PartReader;
}

/** One file of any zip archive; `undefined` if it has no such file, or is no archive. */
export function archivePart(bytes: Buffer, wanted: string): Buffer | undefined {
  const filter = ({ name, originalSize }: UnzipFileInfo): boolean => {
    if (name === wanted) checkLimit('unpackedSize', originalSize);
    return name === wanted;
  };
  try {
    return Object.values(unzipSync(bytes, { filter })).map(asBuffer)[0];
  } catch (error) {
    if (error instanceof Problem) throw error;
    return undefined;
  }
}

function archiveOf(format: Archive['format'], bytes: Buffer): Archive {
  const part: PartReader = (wanted) => Object.values(unzip(bytes, (name) => name === wanted)).map(asBuffer)[0];
  return { format, bytes, part };
}

/** Refuses an archive that is no workbook or is too large, by its table of contents, and returns it ready to read. */
export function checkedArchive(bytes: Buffer): Archive {
  const sizes = new Map<string, number>();
  unzip(bytes, (name, size) => {
    sizes.set(name, size);
    return false;
  });
  checkLimit('unpackedSize', sum([...sizes.values()]));

  if (sizes.has('content.xml')) {
    const parts = unzip(bytes, (name) => name === 'content.xml' || name === 'META-INF/manifest.xml');
    if (asBuffer(parts['META-INF/manifest.xml'] ?? new Uint8Array()).includes('encryption-data'))
      throw new Problem(PROTECTED);
    checkRepeats(asBuffer(parts['content.xml']));
    return archiveOf('ods', bytes);
  }
  if (sizes.has('encrypted-package')) throw new Problem(PROTECTED);
  if (![...sizes.keys()].some((name) => /^xl[/\\]/i.test(name))) {
    const kind = sizes.has('word/document.xml') ? 'word' : 'zip';
    throw new Problem(message('import-no-workbook', { kind }));
  }
  const large = [...sizes].flatMap(([name, size]) =>
    name.startsWith('xl/worksheets/') && size > WORTH_TRIMMING ? [name] : [],
  );
  if (large.length === 0) return archiveOf('xlsx', bytes);
  const parts: Record<string, Uint8Array> = unzip(bytes, () => true);
  for (const name of large) parts[name] = withoutEmptyTail(asBuffer(parts[name]));
  return archiveOf('xlsx', asBuffer(zipSync(parts, { level: 0 })));
}
