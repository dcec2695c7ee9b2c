import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as XLSX from 'xlsx';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const examplePath = (name) => join(ROOT, 'projects', 'examples', `${name}.csv`);

export const exampleRows = (name) =>
  readFileSync(examplePath(name), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(',').map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));

export class Scratch {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'petrie-test-')));

  path(name) {
    return join(this.folder, name);
  }

  write(name, content) {
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  /** `sheets` maps names to rows, or to ready-made worksheets. */
  workbook(name, sheets) {
    const book = XLSX.utils.book_new();
    for (const [title, rows] of Object.entries(sheets))
      XLSX.utils.book_append_sheet(book, Array.isArray(rows) ? XLSX.utils.aoa_to_sheet(rows) : rows, title);
    return this.write(name, XLSX.write(book, { type: 'buffer', bookType: name.split('.').at(-1), compression: true }));
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
