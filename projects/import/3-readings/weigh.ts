// Weighs the ways to read a block against each other.
import { clamp, groupBy } from '../../../core/math/arrays';
import type { ImportOptions } from '../../../core/model/files/imported';
import { isOwnExport, type Block } from '../2-blocks/block';
import { valueColumns } from '../2-blocks/header';
import { JUDGED_ROWS, isText } from './column-profile';
import type { LaidOut, Proposal } from './laid-out';
import { proposeFindLists } from './list/find-list';
import { layOutList } from './list/layout';
import { proposeListedTypes } from './list/listed-types';
import { surveyOf, type Survey } from './list/survey';
import { CLEAR, byPoints } from './points';
import { layOutTable } from './table/layout';
import { turningPoints } from './table/turning';
import { uprightPoints } from './table/upright';

/** No list has more columns of numbers than this, and surveying a wide table takes time. */
const WIDEST_LIST = 200;

/** No reading with fewer points is worth offering in place of another layout that is clearly ahead. */
const FAIR = 17;

/** The window shows the first two, and has menus for the rest. The command has none, and prints them all. */
const MOST_RIVALS = 6;

export interface Weighing {
  best: Proposal;
  /** None if the best is clear. */
  rivals: Proposal[];
  /** The best first. */
  proposals: Proposal[];
  laidOut: LaidOut;
}

export function layOut(block: Block, options: ImportOptions): LaidOut {
  return options.long ? layOutList(block, options.long, options) : layOutTable(block, options);
}

/** What a proposal adds to the options. The user's own choices stand. */
export function withProposal(options: ImportOptions, { options: proposed }: Proposal): ImportOptions {
  const { fillDown = proposed.fillDown, split = proposed.split } = options;
  return { ...options, ...proposed, headerRow: options.headerRow, fillDown, split };
}

function surveyIfOpen(block: Block, options: ImportOptions): Survey | undefined {
  const { sheet, rows, columns } = block;
  const saidTable = options.long === false || options.columns || options.labels || options.expand?.length;
  if (saidTable || isOwnExport(block)) return undefined;
  if (columns.length > WIDEST_LIST && valueColumns(sheet, rows, columns).length > WIDEST_LIST) return undefined;
  const survey = surveyOf(block, options);
  return survey.lines.length > 1 ? survey : undefined;
}

/** The objects and types of a list, or else the layout. */
function tableOf({ kind, options: { long } }: Proposal): string {
  return long ? [kind, long.object, long.attribute].join(' ') : kind;
}

/** The readings that are too close to the best to be passed over, each table once. */
function rivalsOf(best: Proposal, proposals: Proposal[], { findings }: LaidOut, survey?: Survey): Proposal[] {
  // The more columns of words a catalogue has, the likelier it is that a wrong one leads by luck.
  const amongColumns = clamp((survey?.profiles.filter(isText).length ?? 0) / 2, CLEAR, 3 * CLEAR);
  const isShaky = findings.some(({ axis, sure, lines }) => axis === 'columns' && !sure && lines.length > 0);
  const isAmount = (other: Proposal): boolean => tableOf(other) === tableOf(best);
  const leadOver = (other: Proposal): number => {
    if (isAmount(other) || !(best.options.long || other.options.long)) return CLEAR;
    if (other.kind === best.kind) return amongColumns;
    return other.points < FAIR ? CLEAR : Math.max(amongColumns, 2 * CLEAR) + (isShaky ? 2 * CLEAR : 0);
  };
  const others = proposals.filter((other) => other !== best);
  const distinct = [...groupBy(others, (other) => (isAmount(other) ? other : tableOf(other))).values()];
  return distinct
    .map(([first]) => first)
    .filter((other) => other.points > best.points - leadOver(other))
    .slice(0, MOST_RIVALS);
}

export function weigh(block: Block, options: ImportOptions): Weighing {
  if (options.long) {
    const laidOut = layOut(block, options);
    const best: Proposal = { kind: laidOut.layout.kind, points: 0, options: {} };
    return { best, rivals: [], proposals: [best], laidOut };
  }
  const survey = surveyIfOpen(block, options);
  const lists = survey ? [...proposeFindLists(survey), ...proposeListedTypes(survey)] : [];
  // A long list is tried as a table on its first rows alone.
  const isLong = lists.length > 0 && block.rows.length > JUDGED_ROWS;
  const tried = isLong ? { ...block, rows: block.rows.slice(0, JUDGED_ROWS) } : block;
  const upright = layOutTable(tried, options);
  const points = lists.length > 0 ? uprightPoints(tried, upright) : 0;
  const { transpose = false } = options;
  const table: Proposal = { kind: upright.layout.kind, points, options: { long: false, transpose } };
  const proposals = [table, ...lists].sort(byPoints);
  if (proposals[0] === table && options.transpose === undefined && !isOwnExport(block)) {
    const lead = turningPoints(tried, upright.layout);
    proposals.push({ kind: 'turned', points: points + lead, options: { long: false, transpose: true } });
    proposals.sort(byPoints);
  }
  // Options that name a table's rows or columns mean an upright one, so there turning is only offered.
  const saidUpright = options.labels || options.columns || options.rows || options.expand?.length;
  const best = saidUpright && proposals[0].kind === 'turned' ? table : proposals[0];
  const laidOut = best === table && !isLong ? upright : layOut(block, withProposal(options, best));
  return { best, rivals: rivalsOf(best, proposals, laidOut, survey), proposals, laidOut };
}
