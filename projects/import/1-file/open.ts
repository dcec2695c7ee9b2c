import { readFileSync, statSync } from 'node:fs';
import { extname, parse } from 'node:path';
import { IMPORT_EXTENSIONS, WORKBOOK_EXTENSIONS } from '../../../core/model/formats';
import { Problem } from '../../../core/problem';
import { fileProblem } from '../../files/problems';
import { readDelimited } from './delimited';
import { checkLimit } from '../limits';
import type { Source } from '../sheet';

const OTHER_FORMATS: [RegExp, string][] = [
  [/^%PDF/, 'a PDF document'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture'],
  [/^SQLite format 3/, 'a database (a Petrie project must end in .petrie)'],
  [/^.\x8b/, 'a compressed archive'],
  [/^\{\\rtf/, 'a text document'],
  [/^(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml|table)/i, 'a web page or XML file'],
];

function readBytes(path: string): Buffer {
  try {
    checkLimit('fileSize', statSync(path).size);
    return readFileSync(path);
  } catch (error) {
    throw fileProblem(error, 'read', path);
  }
}

/** Reads a file by what it holds, and refuses one whose name promises something else. */
export async function openSource(path: string, encoding?: string): Promise<Source> {
  const bytes = readBytes(path);
  if (bytes.length === 0)
    throw new Problem('The file is empty (0 bytes). Save the table again and choose the new file.');
  const head = bytes.toString('latin1', 0, 64);
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(head));
  if (other)
    throw new Problem(
      `The file is ${other[1]}, not a spreadsheet. Save the table as .xlsx or .csv and choose that file.`,
    );

  const extension = extname(path).slice(1).toLowerCase();
  const zipped = head.startsWith('PK\x03\x04');
  const compound = head.startsWith('\xd0\xcf\x11\xe0');
  // Excel 2 to 4 wrote their records bare, beginning with a "start of file" record.
  const bare = bytes[0] === 9 && [0, 2, 4, 8].includes(bytes[1]) && bytes[2] >= 4 && bytes[3] === 0 && bytes[2] <= 16;
  const isWorkbook = zipped || compound || bare;
  const namedWorkbook = WORKBOOK_EXTENSIONS.includes(extension);
  if (isWorkbook && !namedWorkbook && IMPORT_EXTENSIONS.includes(extension)) {
    throw new Problem(
      `The file is named .${extension} but is a workbook or archive. Rename it to .${zipped ? 'xlsx' : 'xls'} and try again.`,
    );
  }
  if (!isWorkbook && namedWorkbook) {
    throw new Problem(
      `The file is named .${extension} but is not a workbook. If it is a text table, rename it to .csv; otherwise it is damaged.`,
    );
  }
  // The workbook library is large, so text files do not wait for it to load.
  return isWorkbook
    ? (await import('./workbook')).readWorkbook(bytes, zipped ? 'zip' : compound ? 'compound' : 'bare')
    : readDelimited(bytes, parse(path).name, encoding);
}
