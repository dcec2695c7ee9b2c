import type { Matrix } from '../../sparse/matrix';
import { isOrderable, partsOf, type Part } from '../../sparse/parts';
import type { DateModel, Fit } from '../date-model/quick-fit/date-fit';
import { tuneModel } from '../date-model/quick-fit/tuning';
import type { Pending, Threads } from '../threads';
import type { Finds } from '../values/values';
import { guideOrders, guidesOf, type Guides } from './guides';

/** What the permutation search needs of a connected table, apart from the result of BLOCKS. */
export interface Groundwork {
  guides: Guides;
  model: DateModel;
  /** The fit from CA's order. */
  near: Fit;
}

export function groundworkFor(evidence: Matrix): Groundwork {
  const guides = guidesOf(evidence);
  const { model, fit } = tuneModel(evidence, guideOrders(guides, evidence.rows.size));
  return { guides, model, near: fit };
}

/** A part too small to order has no groundwork. */
export interface PreparedPart extends Part {
  groundwork: Pending<Groundwork> | null;
}

/** Other threads can lay the groundwork while this one shuffles and runs BLOCKS. */
export function prepareParts({ matrix, values }: Finds, threads: Threads): PreparedPart[] {
  return partsOf(matrix).map((part) => ({
    ...part,
    groundwork: isOrderable(part.matrix) ? threads.start(groundworkFor, [values.evidence(part.matrix)]) : null,
  }));
}
