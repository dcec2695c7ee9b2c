import { afterAll } from 'vitest';
import { withChanges } from '../../core/model/files/imported';
import { openSource } from '../../projects/import/1-file/open';
import { readTable } from '../../projects/import/read-table';
import { say } from './english';
import { Scratch } from './files';

export const files = new Scratch();
afterAll(() => files.remove());

/** The reading of a file, with its table spelled out: labels, and rows of values. */
export async function read(path, options = {}) {
  const reading = readTable(await openSource(path, options.encoding), options);
  if (!reading.table) throw new Error(say(reading.problem));
  const { objects, attributes, cells } = reading.table;
  const values = objects.map(() => attributes.map(() => 0));
  for (const [row, column, value] of cells) values[row][column] = value;
  const plain = {
    objects: objects.map(({ label }) => label),
    attributes: attributes.map(({ label }) => label),
    values,
  };
  const warnings = reading.doubts.map(({ message }) => say(message));
  return {
    ...reading,
    path,
    options,
    ...plain,
    plain,
    warnings,
    warned: warnings.join('\n'),
    noted: reading.notes.map(say).join('\n'),
  };
}

export const readText = (content, options = {}) => read(files.write('table.csv', content), options);
export const readRows = (rows, options = {}) => read(files.workbook('table.xlsx', { Sheet: rows }), options);

/** A slash starts a new line. */
export const readLines = (lines, options = {}) => readText(`${lines.replaceAll('/', '\n')}\n`, options);

/** The reading after the remedy with this label. */
export function remedied({ doubts, path, options }, label) {
  const offers = doubts.flatMap(({ remedies }) => remedies);
  const remedy = offers.find((offer) => say(offer.label) === label);
  if (!remedy) throw new Error(`“${label}” is not among: ${offers.map((offer) => say(offer.label)).join(' | ')}`);
  return read(path, withChanges(options, remedy.changes));
}
