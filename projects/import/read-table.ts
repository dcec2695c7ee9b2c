// The importer's steps: a file's sheets (1) hold blocks (2), each of which has a best reading (3) and so a table (4).
import { ENGLISH } from '../../core/language/catalogue';
import { listed, message, quoted } from '../../core/language/message';
import { wordsIn, type Words } from '../../core/language/words';
import {
  ANY_BLOCK,
  withChanges,
  type ImportOptions,
  type ImportedTable,
  type Remedy,
} from '../../core/model/files/imported';
import type { DecimalSign } from '../../core/model/records/cell-text';
import { Problem } from '../../core/problem';
import { candidateBlocks, namesLines } from './2-blocks/choose-blocks';
import { joinParts } from './2-blocks/join';
import { withMarks } from './2-blocks/marks';
import { addsTypes, areAlike, furtherParts, nameOfPart, turnedPart, uprightPart, type Part } from './2-blocks/parts';
import { Candidates, withRivals } from './candidates';
import { readBlock, type Reading } from './read-block';
import { allRemarks, noRemarks, raise, remedy } from './remarks';
import { textAt, type Sheet, type Source } from './sheet';

/** The blocks as parts to join, turned if the best one is. */
function partsOf({ all, best }: Candidates): Map<Reading, Part> {
  const isTurned = best.layout?.kind === 'turned' && best.layout.columns.length > 1;
  const partOf = ({ block, layout, table }: Reading): Part => {
    const types = table?.attributes.map(({ label }) => label) ?? [];
    if (isTurned) return turnedPart(block, layout?.labels.at(-1) ?? block.columns[0], types);
    if (!layout?.long) return uprightPart(block, table ? types : undefined);
    const main = [...layout.labels, ...layout.columns];
    const headings = main.map((column) => textAt(block.sheet, layout.headerRows[0], column));
    return uprightPart(block, headings);
  };
  return new Map(all.filter(({ block }) => block.rows.length > 0).map((reading) => [reading, partOf(reading)]));
}

function readJoined(
  candidates: Candidates,
  parts: Part[],
  leftOut: Reading[],
  options: ImportOptions,
  words: Words,
): Reading {
  const reading = readBlock(withMarks(joinParts(parts), options), options, words);
  const names = listed(parts.map((part) => quoted(nameOfPart(part, parts))));
  const count = parts.length;
  const sameColumns = parts.every(({ names: own }) => own.toSorted().join() === parts[0].names.toSorted().join());
  const remarks = noRemarks();
  if (options.join === 'all' || sameColumns) remarks.notes.push(message('import-joined', { count, names }));
  else
    raise(
      remarks,
      message('import-joined-unlike', { count, names }),
      candidates.offer('import-read-only', candidates.best),
    );
  if (leftOut.length > 0) {
    const places = listed(leftOut.map(({ block }) => candidates.name(block)));
    raise(
      remarks,
      message('import-not-joined', { places }),
      ...leftOut.slice(0, 1).map((other) => candidates.offer('import-read-only', other)),
      ...(options.join === 'all' ? [] : [remedy(message('import-join-all'), { ...ANY_BLOCK, join: 'all' })]),
    );
  }
  return { ...reading, ...allRemarks(remarks, reading), pins: { ...reading.pins, join: options.join ?? 'new' } };
}

function readBest(source: Source, options: ImportOptions, words: Words): Reading {
  const blocks = candidateBlocks(source.sheets, options);
  // Rows and columns that are named along with `join` count in the joined sheet.
  const each = options.join && blocks.length > 1 ? { ...options, ...ANY_BLOCK } : options;
  const candidates = new Candidates(
    blocks.map((block) => readBlock(block, each, words)),
    source,
    each,
  );
  const parts = candidates.others.length > 0 ? partsOf(candidates) : new Map<Reading, Part>();
  const lead = parts.get(candidates.best);
  const others = [...parts].flatMap(([reading, part]) =>
    part === lead || candidates.shares.includes(reading) ? [] : [part],
  );
  const alike = lead ? others.filter((part) => areAlike(part, lead) || addsTypes(part, lead)) : [];
  // Tables are joined unasked only if it is clear which way up they are, and the options leave the layout open.
  const saysLayout = namesLines(options) || options.transpose !== undefined || options.long === false;
  const mayJoin = options.join ?? (!saysLayout && !candidates.best.doubts.some(({ outcome }) => outcome));
  let joined: Part[] = [];
  if (options.join === 'all') joined = alike;
  else if (lead && mayJoin) joined = furtherParts(lead, others);
  if (joined.length > 0) {
    const isTaken = (part?: Part): boolean => part === lead || (part !== undefined && joined.includes(part));
    const leftOut = candidates.rivals.filter((reading) => !isTaken(parts.get(reading)));
    return readJoined(candidates, [...parts.values()].filter(isTaken), leftOut, options, words);
  }
  if (options.join && blocks.length > 1) throw new Problem(message(`import-nothing-to-join-${options.join}`));
  return withRivals(candidates, alike.length > 0);
}

/** A remedy that names rows or columns would end the guesses that it builds on, so it takes them along. */
function pinned(offer: Remedy, pins: ImportOptions): Remedy {
  const { changes } = offer;
  const buildsOnLayout = namesLines(changes) || changes.split !== undefined;
  if ('join' in changes || !(buildsOnLayout || 'transpose' in changes || 'long' in changes)) return offer;
  const { sheet, range, join } = pins;
  return { ...offer, changes: { ...(offer.outcome ? { sheet, range, join } : pins), ...changes } };
}

function withSignSettled(sheet: Sheet, { decimal }: ImportOptions, system: DecimalSign): Sheet {
  if (decimal) return { ...sheet, decimal, decimalBy: 'word' };
  return sheet.decimalBy === 'system' && sheet.decimal !== system ? { ...sheet, decimal: system } : sheet;
}

/**
 * The command leaves the `system`'s decimal sign a point, so that a file gives the same result on every computer.
 * `words` are for the labels, fields and notes that have to be made up.
 */
export function readTable(
  source: Source,
  options: ImportOptions,
  system: DecimalSign = '.',
  words: Words = wordsIn(ENGLISH),
): Reading {
  const sheets = source.sheets.map((sheet) => withSignSettled(sheet, options, system));
  const reading = readBest({ ...source, sheets }, options, words);
  const pins = withChanges({}, reading.pins);
  const { doubts, notes } = allRemarks(source, reading);
  return {
    ...reading,
    pins,
    notes,
    doubts: doubts.map((doubt) => ({ ...doubt, remedies: doubt.remedies.map((offer) => pinned(offer, pins)) })),
  };
}

/** The table to import, with its lines if it was a find list. */
export function requireTable({ table, problem, readList }: Reading): ImportedTable {
  if (!table) throw new Problem(problem ?? message('import-no-table'));
  return readList ? { ...table, list: readList() } : table;
}
