// Which of a file's blocks is the table that the user came for.
import { listed, message, quoted, type Phrase } from '../../core/language/message';
import { clamp } from '../../core/math/arrays';
import { ANY_BLOCK, type ImportOptions, type Remedy } from '../../core/model/files/imported';
import { describeRange, rangeOf, type Block } from './2-blocks/block';
import { outlineOf } from './2-blocks/outline';
import { repeatsFinds } from './2-blocks/same-finds';
import { mostly, shareOf } from './lines';
import { outcomeOf } from './outcome';
import type { Reading } from './read-block';
import { allRemarks, noRemarks, remedy } from './remarks';
import type { Source } from './sheet';
import { mentions } from './words/kinds';

/** Another table is worth naming if it has this share of the best one's finds. */
const RIVAL_FINDS = 0.2;

/** So many other tables get a button each. */
const MOST_OFFERS = 3;

/** Decimals are shares or measurements, and count for little. */
const WORTH_OF_A_DECIMAL = 0.1;

/** What is left of a block's claim if it is a list, for which any two columns of text pass, or on a hidden sheet. */
const TRUST = { list: 0.5, hidden: 0.01 };

/** Types come and go. A table with hardly a gap may as well describe its objects, and counts for this little. */
const WORTH_WITHOUT_GAPS = 0.05;

/** This many doubts halve a claim, and more take nothing further from it. */
const MOST_DOUBTS = 3;

/** Among blocks without finds, one that holds anything has more to say about why. */
const CLAIM_OF_ANY_CELL = 1e-6;

function wholeFinds({ table }: Reading): number {
  let finds = 0;
  for (const [, , value] of table?.cells ?? []) if (value) finds += Number.isInteger(value) ? 1 : WORTH_OF_A_DECIMAL;
  const gaps = table ? 1 - table.cells.length / (table.objects.length * table.attributes.length) : 0;
  return finds * clamp(10 * gaps, WORTH_WITHOUT_GAPS, 1);
}

/** How likely a block is to be the table that the user came for. */
function claimOf(reading: Reading): number {
  const { layout, block, doubts } = reading;
  if (block.rows.length === 0) return 0;
  let trust = layout?.long ? TRUST.list : 1;
  if (block.sheet.hidden) trust *= TRUST.hidden;
  trust /= 1 + Math.min(1, doubts.length / MOST_DOUBTS);
  return wholeFinds(reading) * trust + CLAIM_OF_ANY_CELL;
}

function repeats(copy: Reading, original: Reading): boolean {
  return repeatsFinds(outlineOf(copy.block), outlineOf(original.block));
}

/** Counts have no decimals, and of percentages at least this share does. */
const WITH_DECIMALS = 0.2;

function holdsShares({ table, block }: Reading): boolean {
  const decimals = shareOf(table?.cells ?? [], ([, , value]) => !Number.isInteger(value ?? 0));
  return decimals > WITH_DECIMALS || [block.sheet.name, outlineOf(block).title].some((name) => mentions(name, 'share'));
}

/** The blocks of a file, each with its reading, in the file's order. */
export class Candidates {
  readonly best: Reading;
  readonly others: Reading[];
  /** Of the others, those that give the best one's finds again as percentages, and those that could have been meant. */
  readonly shares: Reading[];
  readonly rivals: Reading[];

  constructor(
    readonly all: Reading[],
    private readonly source: Source,
    { headerRow }: ImportOptions,
  ) {
    const holdsHeader = ({ block }: Reading): boolean =>
      typeof headerRow !== 'number' || block.rows.includes(headerRow);
    const eligible = all.some(holdsHeader) ? all.filter(holdsHeader) : all;
    const ranked = eligible.toSorted((a, b) => claimOf(b) - claimOf(a));
    // Percentages rounded to whole numbers claim as much as the counts that they follow.
    const original = (copy: Reading): Reading | undefined =>
      ranked.find(
        (other) =>
          other.block.sheet === copy.block.sheet &&
          all.indexOf(other) < all.indexOf(copy) &&
          other.table &&
          repeats(copy, other),
      );
    this.best = original(ranked[0]) ?? ranked[0];
    this.others = all.filter((reading) => reading !== this.best && reading.block.rows.length > 0);
    this.shares = this.others.filter((other) => holdsShares(other) && repeats(other, this.best));
    const objects = new Set(this.best.table?.objects.map(({ label }) => label));
    const sizeOf = ({ table }: Reading): number => table?.cells.length ?? 0;
    // A sheet that describes the objects may be far larger than the list of their finds.
    const weighs = (other: Reading): boolean =>
      other.block.sheet === this.best.block.sheet ||
      sizeOf(other) >= RIVAL_FINDS * sizeOf(this.best) ||
      (other.layout?.kind === 'list' && mostly(other.table?.objects ?? [], ({ label }) => objects.has(label)));
    this.rivals = this.others
      .filter((other) => !this.shares.includes(other) && other.table && weighs(other))
      .sort((a, b) => claimOf(b) - claimOf(a));
  }

  hasNeighbours({ sheet }: Block): boolean {
    return this.all.filter(({ block }) => block.sheet === sheet).length > 1;
  }

  /** The options that choose one block. */
  choosing(block: Block): ImportOptions {
    return {
      sheet: this.source.sheets.length > 1 ? block.sheet.name : undefined,
      range: this.hasNeighbours(block) ? rangeOf(block) : undefined,
    };
  }

  name(block: Block): Phrase {
    const sheet = block.sheet.name;
    if (!this.hasNeighbours(block)) return quoted(sheet);
    const cells = describeRange(rangeOf(block));
    return block.sheet === this.best.block.sheet ? cells : message('import-place-on-sheet', { sheet, cells });
  }

  offer(code: 'import-read-other' | 'import-read-only', { block, layout, table }: Reading): Remedy {
    const outcome = table && layout ? outcomeOf(block.sheet, layout, table) : undefined;
    return {
      ...remedy(message(code, { place: this.name(block) }), { ...ANY_BLOCK, ...this.choosing(block) }),
      outcome,
    };
  }
}

/** The best block's reading, with a word on the others that could have been meant. */
export function withRivals(candidates: Candidates, joinable: boolean): Reading {
  const { best, others, rivals, shares } = candidates;
  const remarks = noRemarks();
  const onSheet = ({ block }: Reading): boolean => block.sheet === best.block.sheet;
  const namesOf = (some: Reading[]): Phrase =>
    listed(
      some.map(({ block }) => candidates.name(block)),
      Infinity,
    );
  const needsSheet = candidates.hasNeighbours(best.block) && !others.every(onSheet);
  const name = candidates.name(best.block);
  const place = needsSheet
    ? message('import-place-range-of-sheet', { range: name, sheet: best.block.sheet.name })
    : name;
  if (rivals.length > 0 && best.table && best.layout) {
    const offers = rivals.slice(0, MOST_OFFERS).map((rival) => candidates.offer('import-read-other', rival));
    const join = joinable ? [remedy(message('import-join-them'), { ...ANY_BLOCK, join: 'all' })] : [];
    const doubt = message('import-other-table', { place, others: namesOf(rivals) });
    remarks.doubts.push({
      message: doubt,
      outcome: outcomeOf(best.block.sheet, best.layout, best.table),
      asRead: candidates.choosing(best.block),
      remedies: [...offers, ...join],
    });
  }
  const unread = others.filter((other) => !shares.includes(other) && !(best.table && rivals.includes(other)));
  if (unread.length > 0 && best.block.rows.length > 0)
    remarks.notes.push(message('import-table-read', { place, others: namesOf(unread) }));
  if (shares.length > 0) remarks.notes.push(message('import-second-table', { places: namesOf(shares) }));
  return { ...best, ...allRemarks(remarks, best), pins: { ...best.pins, ...candidates.choosing(best.block) } };
}
