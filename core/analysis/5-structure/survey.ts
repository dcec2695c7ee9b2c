import { positionsOf } from '../../math/arrays';
import type { Run } from '../../model/result';
import { DEFAULT_SETTINGS } from '../../model/settings';
import { boundsFor } from '../3-blocks/bounds';
import { searchBlocks } from '../3-blocks/search';
import { searchParts, type DatedPart } from '../4-order/chronology';
import { embeddedZeros } from '../4-order/compact';
import { firstAxisOrder, roughAxes } from '../4-order/guides';
import { cutIntoStages } from '../6-stages/divide';
import { strandsAmong, type Strands } from '../date-model/strands';
import { tuneModel } from '../date-model/tuning';
import { silent, type Search } from '../evolution';
import type { Blocks } from '../table/partition';
import { joinParts } from '../table/parts';
import type { Finds } from '../values/values';
import { areDistinct, changeAbruptly } from './distinctness';
import { findStrands } from './find-strands';
import { imposeStrands } from './impose-strands';

/** What kind of table it is, and the best order of each of its parts. */
export interface Survey {
  structure: Run['structure'];
  /** Largest first. Only the largest is fitted with strands. */
  parts: DatedPart[];
  /** The method's own classes are distinct, and can be the stages. */
  keepsClasses: boolean;
}

interface Premises {
  /** The table passed the shuffle test. */
  structured: boolean;
  /** `null` if they are to be found. */
  strands: Strands | null;
  /** The order and the classes of step one, if the method has one. */
  start: Int32Array | null;
  blocks: Blocks | null;
  /** They were found by likelihood, with no number of them asked for. */
  blocksAreFree: boolean;
  search: Search;
}

/** What kind of table it is must not depend on the numbers of classes asked for, so those are found again without. */
function judgeGroups(
  finds: Finds,
  parts: DatedPart[],
  { structured, blocks, blocksAreFree, search }: Premises,
): { grouped: boolean; keepsClasses: boolean } {
  const { matrix, values } = finds;
  const order = joinParts(parts, (part) => part.chronology?.fit.order);
  const free = boundsFor(matrix, DEFAULT_SETTINGS, true);
  // BLOCKS cannot allow for sample size, and the cut of the order can.
  if (values.amounts)
    return {
      grouped: structured && changeAbruptly(matrix, cutIntoStages(finds, order, free.rows)),
      keepsClasses: false,
    };
  const dateGain = (): number => {
    const { highestGain = 0, rivalGain = 0 } = parts[0].chronology ?? {};
    // The parts of a disconnected table predict each other's absences, as classes do.
    return Math.max(highestGain, rivalGain, parts.length > 1 ? tuneModel(matrix, [order]).fit.gain : 0);
  };
  const byCa = joinParts(parts, ({ rows, chronology }) => firstAxisOrder(chronology?.guides[0] ?? [], rows.length));
  const gradient = { gaps: embeddedZeros(matrix.columns, positionsOf(byCa)), gain: dateGain };
  const keepsClasses = blocks !== null && areDistinct(matrix, blocks, gradient);
  if (!structured || (blocks && blocksAreFree)) return { grouped: structured && keepsClasses, keepsClasses };
  const quick = silent({ random: search.random, settings: { ...DEFAULT_SETTINGS, generations: 0 } });
  return { grouped: areDistinct(matrix, searchBlocks(matrix, free, roughAxes(matrix), quick), gradient), keepsClasses };
}

/** Orders the table by dates, and tells distinct groups from a gradient, and a gradient of one strand from several. */
export function surveyTable(finds: Finds, premises: Premises): Survey {
  const { structured, strands, start, search } = premises;
  const parts = searchParts(finds, start, search);
  const [largest, ...others] = parts;
  const { chronology } = largest;
  if (strands && strands.count > 1) {
    const fitted = chronology && imposeStrands(chronology, strandsAmong(strands, largest.rows), search.random);
    const structure = structured ? 'gradient' : 'none';
    return { structure, parts: [{ ...largest, chronology: fitted }, ...others], keepsClasses: false };
  }
  const { grouped, keepsClasses } = judgeGroups(finds, parts, premises);
  if (!structured || grouped) return { structure: structured ? 'groups' : 'none', parts, keepsClasses };
  const fitted = chronology && !strands ? findStrands(chronology, search.random) : chronology;
  return {
    structure: 'gradient',
    parts: [{ ...largest, chronology: fitted }, ...others],
    keepsClasses: keepsClasses && fitted?.fit.strands.count === 1,
  };
}

/** The finds with the strands of the survey. The small parts, which have none, count with the first. */
export function withStrands(finds: Finds, { parts: [{ rows, chronology }] }: Survey): Finds {
  const strandOf = new Int32Array(finds.matrix.rows.size);
  chronology?.fit.strands.strandOf.forEach((strand, row) => (strandOf[rows[row]] = strand));
  return { ...finds, strandOf };
}
