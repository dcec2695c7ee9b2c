// The importer's steps: a file's sheets (1) hold blocks (2), each of which has a best reading (3) and so a table (4).
import { ANY_BLOCK, type ImportOptions, type ImportedTable, type Remedy } from '../../core/model/imported';
import { Problem } from '../../core/problem';
import { counted, listed, quoted } from '../../core/wording';
import { describeRange, outlineOf, rangeOf, repeatsFinds, type Block } from './2-blocks/block';
import { candidateBlocks, namesLines } from './2-blocks/choose-blocks';
import { areAlike, furtherParts, joinParts, nameOfPart, turnedPart, uprightPart, type Part } from './2-blocks/join';
import { withMarks } from './2-blocks/marks';
import { shareOf } from './lines';
import { describeTable, readBlock, type Reading } from './read-block';
import { allRemarks, noRemarks, raise, remedy } from './remarks';
import { textAt, type Source } from './sheet';
import { namesShares } from './vocabulary';

/** Another table is worth naming if it has this share of the best one's finds. */
const RIVAL_FINDS = 0.2;

/** So many other tables get a button each. */
const MOST_OFFERS = 3;

/** Decimals are shares or measurements, and count for little. */
function wholeFinds({ table }: Reading): number {
  return (table?.cells ?? []).reduce(
    (total, [, , value]) => total + (!value ? 0 : Number.isInteger(value) ? 1 : 0.1),
    0,
  );
}

/** How likely a block is to be the table that the user came for. Any two columns of text pass for a find list. */
function claimOf(reading: Reading): number {
  const { layout, block, doubts } = reading;
  const trust = ((layout?.long ? 0.5 : 1) * (block.sheet.hidden ? 0.01 : 1)) / (1 + Math.min(3, doubts.length) / 3);
  return wholeFinds(reading) * trust + Math.min(1, block.rows.length) / 1e6;
}

/** The blocks of a file, each with its reading, in the file's order. */
class Candidates {
  readonly best: Reading;
  readonly others: Reading[];

  constructor(
    readonly all: Reading[],
    private readonly source: Source,
    { headerRow }: ImportOptions,
  ) {
    const holdsHeader = ({ block }: Reading): boolean =>
      typeof headerRow !== 'number' || block.rows.includes(headerRow);
    const ranked = [...(all.some(holdsHeader) ? all.filter(holdsHeader) : all)].sort((a, b) => claimOf(b) - claimOf(a));
    // Percentages rounded to whole numbers claim as much as the counts that they follow.
    const original = (copy: Reading): Reading | undefined =>
      ranked.find(
        (other) =>
          other.block.sheet === copy.block.sheet &&
          all.indexOf(other) < all.indexOf(copy) &&
          other.table &&
          this.repeats(copy, other),
      );
    this.best = original(ranked[0]) ?? ranked[0];
    this.others = all.filter((reading) => reading !== this.best && reading.block.rows.length > 0);
  }

  repeats(copy: Reading, original: Reading): boolean {
    return repeatsFinds(outlineOf(copy.block), outlineOf(original.block));
  }

  sharesSheet({ sheet }: Block): boolean {
    return this.all.filter(({ block }) => block.sheet === sheet).length > 1;
  }

  /** The options that choose one block. */
  choosing(block: Block): ImportOptions {
    return {
      sheet: this.source.sheets.length > 1 ? block.sheet.name : undefined,
      range: this.sharesSheet(block) ? rangeOf(block) : undefined,
    };
  }

  name(block: Block): string {
    const [sheet, range] = [quoted(block.sheet.name), describeRange(rangeOf(block))];
    if (!this.sharesSheet(block)) return sheet;
    return block.sheet === this.best.block.sheet ? range : `${sheet}!${range}`;
  }

  offer(label: string, { block, table }: Reading): Remedy {
    const outcome = table ? describeTable(table) : undefined;
    return { ...remedy(`${label} ${this.name(block)}`, { ...ANY_BLOCK, ...this.choosing(block) }), outcome };
  }
}

/** The blocks as parts to join, turned if the best one is. */
function partsOf({ all, best }: Candidates): Map<Reading, Part> {
  const isTurned = best.layout?.kind === 'turned' && best.layout.columns.length > 1;
  const partOf = ({ block, layout, table }: Reading): Part => {
    const types = table?.attributes.map(({ label }) => label) ?? [];
    if (isTurned) return turnedPart(block, layout?.labels.at(-1) ?? block.columns[0], types);
    if (!layout?.long) return uprightPart(block, table ? types : undefined);
    const main = [...layout.labels, ...layout.columns];
    return uprightPart(
      block,
      main.map((column) => textAt(block.sheet, layout.headerRows[0], column)),
    );
  };
  return new Map(all.filter(({ block }) => block.rows.length > 0).map((reading) => [reading, partOf(reading)]));
}

function readJoined(candidates: Candidates, parts: Part[], options: ImportOptions): Reading {
  const reading = readBlock(withMarks(joinParts(parts), options), options);
  const names = listed(parts.map((part) => quoted(nameOfPart(part, parts))));
  const words = `${counted(parts.length, 'table')} that are laid out alike are read as one: ${names}.`;
  const sameColumns = parts.every(({ names: own }) => own.toSorted().join() === parts[0].names.toSorted().join());
  const remarks = noRemarks();
  if (options.join || sameColumns) remarks.notes.push(words);
  else
    raise(
      remarks,
      `${words} A type that one of them lacks counts as absent there.`,
      candidates.offer('Read only', candidates.best),
    );
  return { ...reading, ...allRemarks(remarks, reading), pins: { ...reading.pins, join: true } };
}

/** The best block's reading, with a word on the others that could have been meant. */
function withRivals(candidates: Candidates, joinable: boolean): Reading {
  const { best, others } = candidates;
  const remarks = noRemarks();
  const onSheet = ({ block }: Reading): boolean => block.sheet === best.block.sheet;
  const isShares = (other: Reading): boolean =>
    (shareOf(other.table?.cells ?? [], ([, , value]) => !Number.isInteger(value ?? 0)) > 0.2 ||
      [other.block.sheet.name, outlineOf(other.block).title].some(namesShares)) &&
    candidates.repeats(other, best);
  const shares = others.filter(isShares);
  const rivals = others
    .filter(
      (other) =>
        !shares.includes(other) &&
        other.table &&
        (onSheet(other) || wholeFinds(other) >= RIVAL_FINDS * wholeFinds(best)),
    )
    .sort((a, b) => claimOf(b) - claimOf(a));
  const namesOf = (some: Reading[]): string => listed(some.map(({ block }) => candidates.name(block)));
  const read = `The table in ${candidates.name(best.block)}${candidates.sharesSheet(best.block) && !others.every(onSheet) ? ` of ${quoted(best.block.sheet.name)}` : ''} is read`;
  if (rivals.length > 0 && best.table) {
    const offers = rivals.slice(0, MOST_OFFERS).map((rival) => candidates.offer('Read', rival));
    const join = joinable ? [remedy('Read all that are alike as one', { ...ANY_BLOCK, join: true })] : [];
    const message = `${read}, but there is another table in ${namesOf(rivals)}.`;
    remarks.doubts.push({ message, outcome: describeTable(best.table), remedies: [...offers, ...join] });
  } else if (others.length > 0 && best.block.rows.length > 0) remarks.notes.push(`${read}.`);
  if (shares.length > 0)
    remarks.notes.push(`Left out as a second table of the same finds, in shares or weights: ${namesOf(shares)}.`);
  return { ...best, ...allRemarks(remarks, best), pins: { ...best.pins, ...candidates.choosing(best.block) } };
}

function readBest(source: Source, options: ImportOptions): Reading {
  const blocks = candidateBlocks(source.sheets, options);
  // Rows and columns that are named along with `join` count in the joined sheet.
  const each = options.join && blocks.length > 1 ? { ...options, ...ANY_BLOCK } : options;
  const candidates = new Candidates(
    blocks.map((block) => readBlock(block, each)),
    source,
    each,
  );
  const parts = candidates.others.length > 0 ? partsOf(candidates) : new Map<Reading, Part>();
  const lead = parts.get(candidates.best);
  const others = [...parts.values()].filter((part) => part !== lead);
  const alike = lead ? others.filter((part) => areAlike(part, lead)) : [];
  // Tables are joined unasked only once it is clear which way up they are.
  const isSettled = !namesLines(options) && !candidates.best.doubts.some(({ outcome }) => outcome);
  const joined = options.join ? alike : lead && isSettled ? furtherParts(lead, others) : [];
  if (joined.length > 0)
    return readJoined(
      candidates,
      [...parts.values()].filter((part) => part === lead || joined.includes(part)),
      options,
    );
  if (options.join && blocks.length > 1)
    throw new Problem(
      'No other table shares the columns of the main one, so there is nothing to join. Choose one sheet or range.',
    );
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

export function readTable(source: Source, options: ImportOptions): Reading {
  const reading = readBest(source, options);
  const pins = Object.fromEntries(Object.entries(reading.pins).filter(([, value]) => value !== undefined));
  const { doubts, notes } = allRemarks(source, reading);
  return {
    ...reading,
    pins,
    notes,
    doubts: doubts.map((doubt) => ({ ...doubt, remedies: doubt.remedies.map((offer) => pinned(offer, pins)) })),
  };
}

export function requireTable({ table, problem }: Reading): ImportedTable {
  if (!table) throw new Problem(problem ?? 'The sheet holds no table.');
  return table;
}
