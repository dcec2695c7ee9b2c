import { positionsOf } from '../../math/arrays';
import { DEFAULT_SETTINGS } from '../../model/choices/settings';
import { embeddedZeros } from '../../sparse/gaps';
import type { Matrix } from '../../sparse/matrix';
import type { Blocks } from '../../sparse/partition';
import { joinParts } from '../../sparse/parts';
import { boundsFor } from '../3-blocks/bounds';
import { searchBlocks } from '../3-blocks/search';
import type { DatedPart } from '../4-search/chronology';
import { firstAxisOrder, roughAxes } from '../4-search/guides';
import { cutIntoStages } from '../7-stages/divide';
import { tuneModel } from '../date-model/quick-fit/tuning';
import { silent, type Search } from '../evolution';
import type { Finds } from '../values/values';
import { areDistinct, changeAbruptly, type Gradient } from './distinctness';

export interface GroupPremises {
  /** The table passed the shuffle test. */
  structured: boolean;
  /** The classes of step one, if the method has one. */
  blocks: Blocks | null;
  /** They were found by likelihood, with no number of them asked for. */
  blocksAreFree: boolean;
  search: Search;
}

function bestOrder(parts: DatedPart[]): Int32Array {
  return joinParts(parts, ({ chronology }) => chronology?.fit.order);
}

function asGradient(matrix: Matrix, parts: DatedPart[]): Gradient {
  const byCa = joinParts(parts, ({ rows, chronology }) => firstAxisOrder(chronology?.guides[0] ?? [], rows.length));
  const { highestGain = 0, rivalGain = 0 } = parts[0].chronology ?? {};
  // The parts of a disconnected table predict each other's absences, as classes do.
  const wholeGain = parts.length > 1 ? tuneModel(matrix, [bestOrder(parts)]).fit.gain : 0;
  return { gaps: embeddedZeros(matrix.columns, positionsOf(byCa)), gain: Math.max(highestGain, rivalGain, wholeGain) };
}

/**
 * Whether the table falls into distinct groups, and whether the method's own classes are such groups. The first
 * must not depend on the method or on the numbers of classes asked for, so where need be classes are found again.
 */
export function judgeGroups(
  finds: Finds,
  parts: DatedPart[],
  { structured, blocks, blocksAreFree, search }: GroupPremises,
): { grouped: boolean; keepsClasses: boolean } {
  const { matrix, values } = finds;
  const free = boundsFor(matrix, DEFAULT_SETTINGS, true);
  // BLOCKS cannot allow for sample size, and the cut of the order can.
  if (values.amounts) {
    const grouped = structured && changeAbruptly(matrix, cutIntoStages(finds, bestOrder(parts), free.rows));
    return { grouped, keepsClasses: false };
  }
  const gradient = asGradient(matrix, parts);
  const keepsClasses = blocks !== null && areDistinct(matrix, blocks, gradient);
  if (!structured || (blocks && blocksAreFree)) return { grouped: structured && keepsClasses, keepsClasses };
  const quick = silent({ ...search, settings: { ...DEFAULT_SETTINGS, generations: 0 } });
  return { grouped: areDistinct(matrix, searchBlocks(matrix, free, roughAxes(matrix), quick), gradient), keepsClasses };
}
