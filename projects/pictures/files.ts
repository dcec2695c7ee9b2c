// Pictures from files and folders.
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Labelled } from '../../core/edits/records/pictures';
import { listed, message, quoted, type Message } from '../../core/language/message';
import { getOrAdd } from '../../core/math/maps';
import { MEGABYTE, PICTURE_LIMITS, megabytesOf, type ReadPictures } from '../../core/model/records/pictures';
import type { Id } from '../../core/model/records/table';
import { Problem, messageOf } from '../../core/problem';
import { compareLabels } from '../../core/wording';
import { fileProblem } from '../files/problems';
import { hasPictureName, matcher } from './match';
import type { ReadPicture } from './read';
import { HEAD_BYTES, kindOf } from './signature';

const SYSTEM_FILE = /^(\..*|thumbs\.db|desktop\.ini)$/i;

async function reading<T>(path: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw fileProblem(error, 'read', path);
  }
}

function firstBytes(path: string, count: number): Promise<Buffer> {
  return reading(path, buffer(createReadStream(path, { end: count - 1 })));
}

async function isFolder(path: string): Promise<boolean> {
  return (await reading(path, stat(path))).isDirectory();
}

/** Whether some dropped files are meant as drawings. A PDF is more likely a table that cannot be imported. */
export async function arePictures(paths: string[]): Promise<boolean> {
  for (const path of paths) {
    if (await isFolder(path)) return true;
    const kind = kindOf(await firstBytes(path, HEAD_BYTES));
    if (kind ? kind !== 'PDF' : hasPictureName(path)) return true;
  }
  return false;
}

/** A folder stands for what lies directly in it. */
export async function filesAt(paths: string[]): Promise<string[]> {
  const files: string[] = [];
  for (const path of paths) {
    const names = (await isFolder(path)) ? await reading(path, readdir(path)) : null;
    files.push(...(names?.filter((name) => !SYSTEM_FILE.test(name)).map((name) => join(path, name)) ?? [path]));
  }
  return files.sort((a, b) => compareLabels(a, b));
}

async function readFile(path: string): Promise<ReadPicture> {
  // One byte more shows that a file is too large.
  const bytes = await firstBytes(path, PICTURE_LIMITS.file * MEGABYTE + 1);
  return (await import('./read')).readPicture(bytes, basename(path));
}

/** For one attribute, whatever the file is called. */
export async function readPictureFor(attribute: Id, path: string): Promise<ReadPictures> {
  const { image, warnings } = await readFile(path);
  return { isChosen: true, found: [{ attribute, name: basename(path), image }], unmatched: [], refusals: [], warnings };
}

/** Those that can be read, so that a TIFF beside its PNG does no harm. */
async function usable(paths: string[], refusals: Message[]): Promise<(ReadPicture & { name: string })[]> {
  const read = [];
  for (const path of paths) {
    try {
      read.push({ ...(await readFile(path)), name: basename(path) });
    } catch (error) {
      refusals.push(messageOf(error));
    }
  }
  return read;
}

/** Reads the files that are named after an attribute. Every other one is accounted for. */
export async function readPicturesByName(files: string[], holders: Labelled[]): Promise<ReadPictures> {
  const all: ReadPictures = { isChosen: false, found: [], unmatched: [], refusals: [], warnings: [] };
  const match = matcher(holders);
  const matches = files.map((path) => ({ path, name: basename(path), ...match(basename(path)) }));
  const exactlyNamed = new Set(matches.flatMap(({ isExact, named }) => (isExact ? named : [])));
  const claims = new Map<Labelled, string[]>();
  for (const { path, name, named, isExact } of matches) {
    const labels = listed(named.map(({ label }) => quoted(label)));
    if (named.length > 1) all.refusals.push(message('picture-fits-several', { name, labels }));
    else if (named.length === 0 || (!isExact && exactlyNamed.has(named[0]))) all.unmatched.push(name);
    else getOrAdd(claims, named[0], () => []).push(path);
  }
  for (const [{ id, label }, paths] of claims) {
    const read = await usable(paths, all.refusals);
    if (read.length === 1) {
      const [{ name, image, warnings }] = read;
      all.found.push({ attribute: id, name, image });
      all.warnings.push(...warnings);
    }
    if (read.length > 1)
      all.refusals.push(message('picture-rivals', { label, names: listed(read.map(({ name }) => quoted(name))) }));
    if (megabytesOf(all.found.map(({ image }) => image)) > PICTURE_LIMITS.project)
      throw new Problem(message('picture-no-room', { most: PICTURE_LIMITS.project }));
  }
  return all;
}
