// The files that a project was read from, which no export may replace. They are known again when they have been
// edited, renamed or moved, and on another computer.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { message } from '../core/language/message';
import { IMPORT_EXTENSIONS } from '../core/model/files/formats';
import type { SourceFile } from '../core/model/files/sources';
import { Problem } from '../core/problem';
import { realPath } from './files/identity';
import { PLAIN_CORNER } from './import/vocabulary';

/** Petrie's own CSV, JSON and report each have one of these near their beginning. */
const OWN_MARKS = [
  `\ufeff"${PLAIN_CORNER}",`,
  '{"objects":[',
  `content="default-src 'none'; style-src 'unsafe-inline'`,
];
const BEGINNING = 200;
/** A spreadsheet program puts one of these into every workbook that it saves. Petrie's have neither. */
const FOREIGN_PARTS = ['docProps/', 'xl/theme/'];

function hashOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('base64url');
}

/** `null` where there is no file, or a pipe that can be read only once. */
function bytesAt(path: string): Buffer | null {
  try {
    return statSync(path).isFile() ? readFileSync(path) : null;
  } catch {
    return null;
  }
}

export function sourcesAt(paths: string[]): SourceFile[] {
  return paths.flatMap((path) => {
    const bytes = bytesAt(path);
    return bytes ? { name: basename(path), place: hashOf(realPath(path)), digest: hashOf(bytes) } : [];
  });
}

function isOwnExport(bytes: Buffer): boolean {
  if (bytes.includes('xl/workbook.xml')) return !FOREIGN_PARTS.some((part) => bytes.includes(part));
  return OWN_MARKS.some((mark) => bytes.subarray(0, BEGINNING).includes(mark));
}

/** Whether a file of this name could be the source. Letter case counts for nothing on Windows and macOS. */
export function bearsNameOf({ name, place }: SourceFile, fileName: string): boolean {
  const { name: stem, ext } = parse(fileName);
  if (place === null && !IMPORT_EXTENSIONS.includes(ext.slice(1).toLowerCase())) return false;
  const [known, given] = [name, place === null ? stem : fileName].map((text) => text.normalize().toLowerCase());
  return known === given;
}

export function refuseSource(sources: readonly SourceFile[], path: string): void {
  const bytes = sources.length > 0 && bytesAt(path);
  if (!bytes || bytes.length === 0) return;
  const [place, digest, name] = [hashOf(realPath(path)), hashOf(bytes), basename(path)];
  const isThere = sources.some((source) => source.place === place);
  const isLikeOne = sources.some((source) => source.digest === digest || bearsNameOf(source, name));
  if (isThere || (isLikeOne && !isOwnExport(bytes)))
    throw new Problem(message(isThere ? 'file-is-source' : 'file-seems-source', { name }));
}
