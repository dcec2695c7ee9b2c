// Weighs the ways to read a block against each other.
import { sum } from '../../../core/math/arrays';
import type { ImportOptions } from '../../../core/model/files/imported';
import { isOwnExport, type Block } from '../2-blocks/block';
import { allRemarks, noRemarks } from '../remarks';
import { fullness, isText, tellsRowsApart } from './column-profile';
import { pointsOf, type LaidOut, type Proposal } from './laid-out';
import { proposeFindList } from './list/find-list';
import { couldCount, inventoryOf, type Inventory } from './list/inventory';
import { layOutList } from './list/layout';
import { proposeListedTypes } from './list/listed-types';
import { layOutTable } from './table/layout';
import { turningPoints } from './table/turning';

/** A reading that trails the best by less than one telling name is a rival. */
const CLOSE = 2;

/** The points of a list whose objects recur and whose column of types is named as such. */
const NAMED_LIST = 5;

/** The points of a table that has nothing but columns of counts. */
const ALL_COUNTS = 6;
/** A column without gaps may be a measure, and is worth only this much of one with them. */
const WITHOUT_GAPS = 0.7;

/** No list has more columns than this, and surveying a wide table takes time. */
const WIDEST_LIST = 100;

export interface Weighing {
  best: Proposal;
  rival?: Proposal;
  /** Every reading that the block allows. */
  proposals: Proposal[];
  laidOut: LaidOut;
}

function byPoints(a: Proposal, b: Proposal): number {
  return b.points - a.points;
}

/** A table's sign is many columns of counts, above all with gaps. A list has one such column at most. */
function tablePoints({ profiles, block }: Inventory, list: Proposal): number {
  const long = list.options.long || undefined;
  const taken = [...(long?.object ?? []), ...(long?.attribute ?? [])];
  const counts = profiles.filter((profile) => couldCount(profile) && !taken.includes(profile.column));
  const unused = block.columns.length - profiles.length;
  if (profiles.slice(1).every(isText) && unused === 0) return -Infinity;
  const others = counts.filter(
    ({ column, percentages }) => !long?.count.includes(column) && !(percentages && counts.length <= 2),
  );
  const share = sum(others.map((profile) => (fullness(profile) < 1 ? 1 : WITHOUT_GAPS))) / profiles.length;
  const labelled = profiles.slice(0, 3).some((profile) => tellsRowsApart(profile) && taken.includes(profile.column));
  return (
    1 +
    ALL_COUNTS * share +
    pointsOf([
      [2, labelled && others.length > 0],
      [1, others.length > 2],
      [-2, counts.length === 1 && others.length === 0],
      [-2, !labelled && list.points >= NAMED_LIST && others.length < profiles.length / 2],
    ])
  );
}

function proposalsFor(block: Block, options: ImportOptions): Proposal[] {
  const table: Proposal = { kind: 'table', points: 0, options: { long: false }, ...noRemarks() };
  const saidTable = options.long === false || options.columns || options.labels || options.expand?.length;
  if (saidTable || isOwnExport(block) || block.columns.length > WIDEST_LIST) return [table];
  const inventory = inventoryOf(block, options);
  if (inventory.lines.length < 2 || inventory.profiles.length === 0) return [table];
  const lists = [proposeFindList(inventory), proposeListedTypes(inventory)].filter((list) => list !== undefined);
  if (lists.length === 0) return [table];
  return [{ ...table, points: tablePoints(inventory, lists.toSorted(byPoints)[0]) }, ...lists];
}

export function layOut(block: Block, options: ImportOptions): LaidOut {
  return options.long ? layOutList(block, options.long, options) : layOutTable(block, options);
}

/** What a proposal adds to the options. The user's own choices stand. */
export function withProposal(options: ImportOptions, proposal: Proposal): ImportOptions {
  const { fillDown, split } = options;
  return {
    ...options,
    ...proposal.options,
    fillDown: fillDown ?? proposal.options.fillDown,
    split: split ?? proposal.options.split,
  };
}

export function weigh(block: Block, options: ImportOptions): Weighing {
  if (options.long) {
    const laidOut = layOut(block, options);
    const best: Proposal = { kind: laidOut.layout.kind, points: 0, options: {}, ...noRemarks() };
    return { best, proposals: [best], laidOut };
  }
  const proposals = proposalsFor(block, options);
  const [table] = proposals;
  proposals.sort(byPoints);
  let upright: LaidOut | undefined;

  if (proposals[0] === table && options.transpose === undefined && !isOwnExport(block)) {
    upright = layOut(block, withProposal(options, table));
    const points = table.points + turningPoints(block, upright.layout);
    table.options.transpose = false;
    proposals.push({ kind: 'turned', points, options: { long: false, transpose: true }, ...noRemarks() });
    proposals.sort(byPoints);
  }
  // Options that name a table's rows or columns mean an upright one, so there turning is only offered.
  const saidUpright = options.labels || options.columns || options.rows || options.expand?.length;
  const best = saidUpright && proposals[0].kind === 'turned' ? table : proposals[0];
  const rival = proposals.find((other) => other !== best && other.points > best.points - CLOSE);
  const { layout, ...remarks } = best === table && upright ? upright : layOut(block, withProposal(options, best));
  return { best, rival, proposals, laidOut: { layout, ...allRemarks(best, remarks) } };
}
