// The attributes that stand for each stage on a plate, and the stages through which they run.
import { groupBy, indexOfLargest, sum } from '../math/arrays';
import { indexById, type Id } from '../model/records/table';
import { remembered } from '../remembered';
import { lineOf, lineTotals, valuesIn } from '../sparse/matrix';
import type { Interpretation } from './interpret';
import { stagesOfBothLevels } from './stage-levels';
import { NO_STRAND, OWN_RATIO } from './strands';
import { holdersInUse } from './year-spans';

/** For each stage. Strands share them out, and each gets at least the fewest. */
const [MOST, FEWEST] = [6, 2];
/** Below this part of its share in its own stage, an attribute is rare in another. */
const RARE = 0.2;

export interface LeadingType {
  column: number;
  /** The stage of which it is most typical. */
  stage: number;
  /** The first and last of the stages through which it runs. */
  first: number;
  last: number;
  /** `NO_STRAND` if it belongs to none alone. */
  strand: number;
  /** Of any stage. One that the user chose need not be. */
  isCharacteristic: boolean;
}

function strandOf({ strands, strandOfRow, objects }: Interpretation, holders: number[]): number {
  const counts = strands.map((_, strand) => holders.filter((row) => strandOfRow[row] === strand).length);
  const strand = counts.length > 0 ? indexOfLargest(counts) : NO_STRAND;
  if (!counts[strand]) return NO_STRAND;
  const size = strands[strand].rows.length;
  const outside = (holders.length - counts[strand]) / (objects.length - size);
  return counts[strand] / size >= OWN_RATIO * outside ? strand : NO_STRAND;
}

const rowWeights = remembered(({ matrix, values, objects }: Interpretation) =>
  values.amounts ? lineTotals(matrix.rows) : objects.map(() => 1),
);

/** In each stage: how many objects hold it, and its share of the objects or, by counts, of the pieces. */
function useOf(result: Interpretation, column: number, holders: number[]): { count: number; share: number }[] {
  const { matrix, stages, stageOfRow, values } = result;
  const [weights, amounts] = [rowWeights(result), valuesIn(matrix.columns, column)];
  const amountIn = new Map(Array.from(lineOf(matrix.columns, column), (row, at) => [row, amounts[at]]));
  const recorded = stages.map(({ from, to }) => sum(weights.slice(from, to)));
  for (const row of lineOf(matrix.columns.unknown, column)) recorded[stageOfRow[row]] -= weights[row];
  const byStage = groupBy(holders, (row) => stageOfRow[row]);
  return stages.map((_, stage) => {
    const own = (byStage.get(stage) ?? []).map((row) => (values.amounts ? (amountIn.get(row) ?? 0) : 1));
    return { count: own.length, share: own.length && sum(own) / recorded[stage] };
  });
}

/** Column → the stages, of either level, that it is characteristic of. */
const stagesMarked = remembered((result: Interpretation) =>
  groupBy(
    stagesOfBothLevels(result).flatMap((stage) => stage.characteristic.map(({ column }) => ({ column, stage }))),
    ({ column }) => column,
  ),
);

/** `null` for an attribute without finds, or with none but residual ones. */
export const leadingTypeOf = remembered((result: Interpretation, column: number): LeadingType | null => {
  const holders = holdersInUse(result, column);
  if (holders.length === 0) return null;
  const use = useOf(result, column, holders);
  const marked = (stagesMarked(result).get(column) ?? []).map(({ stage }) => stage);
  // A stage that it marks comes before a part of a main stage that it marks, and that before any other.
  const standing = result.stages.map((own, at) =>
    use[at].count === 0 ? -1 : marked.includes(own) ? 2 : Number(marked.some(({ id }) => id === own.within)),
  );
  const best = Math.max(...standing);
  // One find is a large share of a tiny stage, so several come first.
  const stage = indexOfLargest(
    use.map(({ count, share }, at) => (standing[at] === best ? Math.min(2, count) + share : 0)),
  );
  const isInUse = use.map(
    ({ count, share }, at) =>
      standing[at] === 2 || (count >= Math.min(2, use[stage].count) && share >= RARE * use[stage].share),
  );
  const [first, last] = [isInUse.indexOf(true), isInUse.lastIndexOf(true)];
  return { column, stage, first, last, strand: strandOf(result, holders), isCharacteristic: best > 0 };
});

/** The strongest few of each stage and strand. A stage gets none that is more typical of another. */
const automatic = remembered((result: Interpretation): LeadingType[] => {
  const most = Math.max(FEWEST, Math.floor(MOST / Math.max(1, result.strands.length)));
  return result.stages.flatMap((stage, at) => {
    const main = result.mainStages.find(({ id }) => id === stage.within);
    const columns = new Set([...stage.characteristic, ...(main?.characteristic ?? [])].map(({ column }) => column));
    const own = [...columns]
      .flatMap((column) => leadingTypeOf(result, column) ?? [])
      .filter((type) => type.stage === at && type.isCharacteristic);
    return [...groupBy(own, ({ strand }) => strand).values()].flatMap((types) =>
      types.slice(0, most).sort((a, b) => a.column - b.column),
    );
  });
});

/** Where those of no one strand stand among the strands: last. */
export function laneOf({ strand }: LeadingType): number {
  return strand === NO_STRAND ? Number.MAX_SAFE_INTEGER : strand;
}

/** By stage, then by strand, and then as `chosen`. An id that is not in the result is passed over. */
export function leadingTypes(result: Interpretation, chosen: readonly Id[] | null): LeadingType[] {
  const columnOf = indexById(result.attributes);
  const types = chosen
    ? [...new Set(chosen)].flatMap((id) => columnOf.get(id) ?? []).flatMap((at) => leadingTypeOf(result, at) ?? [])
    : automatic(result);
  return types.toSorted((a, b) => a.stage - b.stage || laneOf(a) - laneOf(b));
}
