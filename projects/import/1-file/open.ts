import { readFileSync, statSync } from 'node:fs';
import { extname, parse } from 'node:path';
import { IMPORT_EXTENSIONS, WORKBOOK_EXTENSIONS } from '../../../core/model/files/formats';
import type { Remarks } from '../../../core/model/files/imported';
import { Problem } from '../../../core/problem';
import { fileProblem } from '../../files/problems';
import { checkLimit } from '../limits';
import { noRemarks } from '../remarks';
import type { Sheet, Source } from '../sheet';
import { readDelimited } from './delimited';
import { decodeText } from './encoding';
import { asPastFile } from './past';

const OTHER_FORMATS: [RegExp, string][] = [
  [/^%PDF/, 'a PDF document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture'],
  [/^SQLite format 3/, 'a database (a Petrie project must end in .petrie)'],
  [/^\x1f\x8b/, 'a compressed archive'], // eslint-disable-line no-control-regex
  [/^\{\\rtf/, 'a text document'],
];

const MARKUP = /^\s*<(!doctype|!--|\?xml|html|head|meta|style|body|div|table)\b/i;

/** Databases "export to Excel" by writing a web page. Under any other name it is more likely a failed download. */
const MARKUP_EXTENSIONS = ['xls', 'html', 'htm', 'xml'];

export function readBytes(path: string): Buffer {
  try {
    checkLimit('fileSize', statSync(path).size);
    return readFileSync(path);
  } catch (error) {
    throw fileProblem(error, 'read', path);
  }
}

function notASpreadsheet(kind: string): Problem {
  return new Problem(`The file is ${kind}, not a spreadsheet. Save the table as .xlsx or .csv and choose that file.`);
}

function containerOf(bytes: Buffer): 'zip' | 'compound' | 'bare' | undefined {
  const head = bytes.toString('latin1', 0, 4);
  if (head === 'PK\x03\x04') return 'zip';
  if (head === '\xd0\xcf\x11\xe0') return 'compound';
  // Excel 2 to 4 wrote their records bare, beginning with a "start of file" record.
  const bare = bytes[0] === 9 && [0, 2, 4, 8].includes(bytes[1]) && bytes[2] >= 4 && bytes[2] <= 16 && bytes[3] === 0;
  return bare ? 'bare' : undefined;
}

async function readText(text: string, name: string, extension: string, remarks: Remarks): Promise<Sheet[]> {
  if (text.includes('\0'))
    throw new Problem(
      'The file is not a table: it holds binary data. Save it from your spreadsheet program as .xlsx or .csv.',
    );
  if (MARKUP.test(text)) {
    if (!MARKUP_EXTENSIONS.includes(extension) || !/<(\w+:)?table\b/i.test(text))
      throw notASpreadsheet('a web page or XML file');
    return text.includes('urn:schemas-microsoft-com:office:spreadsheet') && /<(\w+:)?Workbook\b/.test(text)
      ? (await import('./workbook')).readXmlWorkbook(text)
      : (await import('./web-page')).readWebPage(text, name);
  }
  if (extension === 'json' || /^\s*\{\s*"/.test(text)) return [(await import('./combitab')).readCombiTab(text, name)];
  return [asPastFile(readDelimited(text, name, remarks))];
}

/** Reads a file by what it holds, and refuses one whose name promises something else. */
export async function openSource(path: string, chosenEncoding?: string): Promise<Source> {
  const bytes = readBytes(path);
  if (bytes.length === 0)
    throw new Problem('The file is empty (0 bytes). Save the table again and choose the new file.');
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(bytes.toString('latin1', 0, 64)));
  if (other) throw notASpreadsheet(other[1]);

  const extension = extname(path).slice(1).toLowerCase();
  const container = containerOf(bytes);
  const namedWorkbook = WORKBOOK_EXTENSIONS.includes(extension);
  if (container && !namedWorkbook && IMPORT_EXTENSIONS.includes(extension)) {
    throw new Problem(
      `The file is named .${extension} but is a workbook or archive. Rename it to .${container === 'zip' ? 'xlsx' : 'xls'} and try again.`,
    );
  }
  // The workbook library is large, so text files do not wait for it to load.
  if (container)
    return { sheets: (await import('./workbook')).readWorkbook(bytes, container), encoding: null, ...noRemarks() };
  // Excel opens text named .xls, so programs write it. It does not open text under the other names.
  if (namedWorkbook && extension !== 'xls') {
    throw new Problem(
      `The file is named .${extension} but is not a workbook. If it is a text table, rename it to .csv; otherwise it is damaged.`,
    );
  }
  const { text, encoding, ...remarks } = await decodeText(bytes, chosenEncoding);
  return { sheets: await readText(text, parse(path).name, extension, remarks), encoding, ...remarks };
}

/** Cells copied from a spreadsheet. */
export function pastedSource(text: string): Source {
  const remarks = noRemarks();
  return { sheets: [readDelimited(text, 'The clipboard', remarks, '\t')], encoding: null, ...remarks };
}
