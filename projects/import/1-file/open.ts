import { readFileSync, statSync } from 'node:fs';
import { extname, parse } from 'node:path';
import { ENGLISH } from '../../../core/language/catalogue';
import { message } from '../../../core/language/message';
import { wordsIn, type Words } from '../../../core/language/words';
import { IMPORT_EXTENSIONS, WORKBOOK_EXTENSIONS } from '../../../core/model/files/formats';
import type { Remarks } from '../../../core/model/files/imported';
import { Problem } from '../../../core/problem';
import { fileProblem } from '../../files/problems';
import { checkLimit } from '../limits';
import { noRemarks } from '../remarks';
import type { Sheet, Source } from '../sheet';
import { readDelimited } from './delimited';
import { decode, encodingOf } from './encoding';
import { asPastFile } from './past';

const OTHER_FORMATS: [start: RegExp, kind: string][] = [
  [/^%PDF/, 'pdf'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'picture'],
  [/^SQLite format 3/, 'database'],
  [/^\x1f\x8b/, 'archive'], // eslint-disable-line no-control-regex
  [/^\{\\rtf/, 'document'],
];

const MARKUP = /^\s*<(!doctype|!--|\?xml|html|head|meta|style|body|div|table)\b/i;

/** Databases "export to Excel" by writing a web page. Under any other name it is more likely a failed download. */
const MARKUP_EXTENSIONS = ['xls', 'html', 'htm', 'xml'];

export const extensionOf = (path: string): string => extname(path).slice(1).toLowerCase();

export function readBytes(path: string): Buffer {
  try {
    checkLimit('fileSize', statSync(path).size);
    return readFileSync(path);
  } catch (error) {
    throw fileProblem(error, 'read', path);
  }
}

const notASpreadsheet = (kind: string): Problem => new Problem(message('import-no-spreadsheet', { kind }));

function containerOf(bytes: Buffer): 'zip' | 'compound' | 'bare' | undefined {
  const head = bytes.toString('latin1', 0, 4);
  if (head === 'PK\x03\x04') return 'zip';
  if (head === '\xd0\xcf\x11\xe0') return 'compound';
  // Excel 2 to 4 wrote their records bare, beginning with a "start of file" record.
  const bare = bytes[0] === 9 && [0, 2, 4, 8].includes(bytes[1]) && bytes[2] >= 4 && bytes[2] <= 16 && bytes[3] === 0;
  return bare ? 'bare' : undefined;
}

async function readText(text: string, path: string, remarks: Remarks, words: Words): Promise<Sheet[]> {
  const [name, extension] = [parse(path).name, extensionOf(path)];
  if (text.includes('\0')) throw new Problem(message('import-file-binary'));
  if (MARKUP.test(text)) {
    if (!MARKUP_EXTENSIONS.includes(extension) || !/<(\w+:)?table\b/i.test(text)) throw notASpreadsheet('markup');
    return text.includes('urn:schemas-microsoft-com:office:spreadsheet') && /<(\w+:)?Workbook\b/.test(text)
      ? (await import('./workbook')).readXmlWorkbook(text)
      : (await import('./web-page')).readWebPage(text, name, words);
  }
  if (extension === 'json' || /^\s*\{\s*"/.test(text))
    return [(await import('./combitab')).readCombiTab(text, name, remarks, words)];
  return [asPastFile(readDelimited(text, name, remarks))];
}

/** Reads a file by what it holds, and refuses one whose name promises something else. */
export async function openSource(
  path: string,
  chosenEncoding?: string,
  words: Words = wordsIn(ENGLISH),
): Promise<Source> {
  const bytes = readBytes(path);
  if (bytes.length === 0) throw new Problem(message('import-file-empty'));
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(bytes.toString('latin1', 0, 64)));
  if (other) throw notASpreadsheet(other[1]);

  const extension = extensionOf(path);
  const container = containerOf(bytes);
  const namedWorkbook = WORKBOOK_EXTENSIONS.includes(extension);
  if (container && !namedWorkbook && IMPORT_EXTENSIONS.includes(extension))
    throw new Problem(message('import-misnamed-workbook', { extension, proper: container === 'zip' ? 'xlsx' : 'xls' }));
  // The workbook library is large, so text files do not wait for it to load.
  if (container)
    return { sheets: (await import('./workbook')).readWorkbook(bytes, container), encoding: null, ...noRemarks() };
  // Excel opens text named .xls, so programs write it. It does not open text under the other names.
  if (namedWorkbook && extension !== 'xls') throw new Problem(message('import-misnamed-text', { extension }));
  const remarks = noRemarks();
  const encoding = chosenEncoding ?? (await encodingOf(bytes, remarks));
  return { sheets: await readText(decode(bytes, encoding), path, remarks, words), encoding, ...remarks };
}

/** Cells copied from a spreadsheet. */
export function pastedSource(text: string, words: Words = wordsIn(ENGLISH)): Source {
  const remarks = noRemarks();
  return { sheets: [readDelimited(text, words.t('import-name-clipboard'), remarks, '\t')], encoding: null, ...remarks };
}
