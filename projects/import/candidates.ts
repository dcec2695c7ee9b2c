// Which of a file's blocks is the table that the user came for.
import { listed, message, quoted, type Phrase } from '../../core/language/message';
import { ANY_BLOCK, type ImportOptions, type Remedy } from '../../core/model/files/imported';
import { remembered } from '../../core/remembered';
import { describeRange, rangeOf, type Block } from './2-blocks/block';
import { outlineOf } from './2-blocks/outline';
import { repeatsFinds } from './2-blocks/same-finds';
import { pointsOf } from './3-readings/points';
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

/** Counts have no decimals, and of percentages at least this share does. */
const WITH_DECIMALS = 0.2;

/** Decimals are shares or measurements. */
function shareOfDecimals({ table }: Reading): number {
  return shareOf(table?.cells ?? [], ([, , value]) => !Number.isInteger(value ?? 0));
}

/** Types come and go. A table with hardly a gap may as well describe its objects. */
function lacksGaps({ table }: Reading): boolean {
  return table !== null && table.cells.length > 0.95 * table.objects.length * table.attributes.length;
}

/** For being the table that the user came for. Twice the finds are worth one point. */
const claimOf = remembered((reading: Reading): number => {
  const { table, layout, block, doubts } = reading;
  // Among blocks without finds, one that holds anything has more to say about why.
  if (!table) return block.rows.length > 0 ? -100 : -200;
  return pointsOf([
    [1, Math.log2(table.cells.filter(([, , value]) => value).length)],
    [-3, shareOfDecimals(reading)],
    [-4, lacksGaps(reading)],
    // Any two columns of text pass for a list.
    [-1, Boolean(layout?.long)],
    [-7, block.sheet.hidden],
    [-1, Math.min(1, doubts.length / 3)],
  ]);
});

function repeats(copy: Reading, original: Reading): boolean {
  return repeatsFinds(outlineOf(copy.block), outlineOf(original.block));
}

function holdsShares(reading: Reading): boolean {
  const names = [reading.block.sheet.name, outlineOf(reading.block).title];
  return shareOfDecimals(reading) > WITH_DECIMALS || names.some((name) => mentions(name, 'share'));
}

/** Whether a reading is a find list for the objects of another. */
function listsFindsOf({ layout, table }: Reading, other: Reading): boolean {
  const objects = new Set(other.table?.objects.map(({ label }) => label));
  return layout?.kind === 'list' && mostly(table?.objects ?? [], ({ label }) => objects.has(label));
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
    const [first] = ranked;
    // Percentages rounded to whole numbers claim as much as the counts that they follow.
    const isOriginal = (other: Reading): boolean =>
      other.block.sheet === first.block.sheet && all.indexOf(other) < all.indexOf(first) && repeats(first, other);
    // A sheet that describes the objects may be far larger than the list of their finds.
    const isDescribed = (other: Reading): boolean =>
      first.layout?.long === null && lacksGaps(first) && !other.block.sheet.hidden && listsFindsOf(other, first);
    const best = ranked.find((other) => other.table && (isOriginal(other) || isDescribed(other))) ?? first;
    const sizeOf = ({ table }: Reading): number => table?.cells.length ?? 0;
    const weighs = (other: Reading): boolean =>
      other.block.sheet === best.block.sheet ||
      sizeOf(other) >= RIVAL_FINDS * sizeOf(best) ||
      listsFindsOf(other, best);
    this.best = best;
    this.others = all.filter((reading) => reading !== best && reading.block.rows.length > 0);
    this.shares = this.others.filter((other) => holdsShares(other) && repeats(other, best));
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
    const label = message(code, { place: this.name(block) });
    const outcome = table && layout ? outcomeOf(block.sheet, layout, table) : undefined;
    return { label, changes: { ...ANY_BLOCK, ...this.choosing(block) }, outcome };
  }
}

/** The best block's reading, with a word on the others that could have been meant. */
export function withRivals(candidates: Candidates, joinable: boolean): Reading {
  const { best, others, rivals, shares } = candidates;
  const remarks = noRemarks();
  const namesOf = (some: Reading[]): Phrase[] => some.map(({ block }) => candidates.name(block));
  const [range, sheet] = [candidates.name(best.block), best.block.sheet.name];
  const needsSheet = candidates.hasNeighbours(best.block) && others.some(({ block }) => block.sheet.name !== sheet);
  const place = needsSheet ? message('import-place-range-of-sheet', { range, sheet }) : range;
  if (rivals.length > 0 && best.table && best.layout) {
    const offers = rivals.slice(0, MOST_OFFERS).map((rival) => candidates.offer('import-read-other', rival));
    const join = joinable ? [remedy(message('import-join-them'), { ...ANY_BLOCK, join: 'all' })] : [];
    const doubt = message('import-other-table', { place, others: listed(namesOf(rivals), Infinity) });
    remarks.doubts.push({
      message: doubt,
      outcome: outcomeOf(best.block.sheet, best.layout, best.table),
      asRead: candidates.choosing(best.block),
      remedies: [...offers, ...join],
    });
  }
  const unread = others.filter((other) => !shares.includes(other) && !(best.table && rivals.includes(other)));
  if (unread.length > 0 && best.block.rows.length > 0)
    remarks.notes.push(message('import-table-read', { place, others: listed(namesOf(unread), Infinity) }));
  if (shares.length > 0) remarks.notes.push(message('import-second-table', { places: listed(namesOf(shares)) }));
  return { ...best, ...allRemarks(remarks, best), pins: { ...best.pins, ...candidates.choosing(best.block) } };
}
