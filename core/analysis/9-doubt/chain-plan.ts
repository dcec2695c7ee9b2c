import type { Precedence } from '../../math/precedence';
import { FEWEST_PIECES } from '../../model/results/guidance';
import { isOrderable, partsOf, restricted, type Part } from '../../sparse/parts';
import { guideOrders, guidesOf } from '../4-search/guides';
import { anchorFor } from '../6-average/anchor';
import { tuneModel } from '../date-model/quick-fit/tuning';
import { sampledFinds } from '../date-model/sampler/date-sampler';
import { singleStrand, strandsAmong, type Strands } from '../date-model/strands';
import { trustIn } from '../guide/guide';
import { statementsAmong, type Statement } from '../guide/statements';
import type { Finds } from '../values/values';
import type { ChainPlan, ShownPart } from './chain';

/** The result whose certainty is asked for. */
export interface Shown {
  finds: Finds;
  order: Int32Array;
  /** Only the largest part's count, and all its objects have one. */
  strands: Strands;
  modelShare: number;
  precedence: Precedence;
  /** The knowledge that moved the order. */
  statements: Statement[];
}

function shownPart(shown: Shown, part: Part, strands: Strands): ShownPart {
  const { rows, matrix } = part;
  const statements = statementsAmong(shown.statements, part);
  const { values } = shown.finds;
  const evidence = values.evidence(matrix);
  const order = restricted(shown.order, rows);
  const guides = guidesOf(evidence);
  const { pairs, contemporaries } = shown.precedence.among(rows);
  return {
    finds: sampledFinds(matrix, values),
    matrix: values.damped(matrix),
    order,
    strands,
    model: tuneModel(evidence, [order, ...guideOrders(guides, rows.length)]).model,
    anchor: anchorFor(guides, { order, strands }),
    modelShare: shown.modelShare,
    following: statements.length < FEWEST_PIECES ? null : { statements, trust: trustIn(shown.modelShare) },
    relations: { pairs, contemporaries },
  };
}

export function chainPlanFor(shown: Shown): ChainPlan {
  const parts = partsOf(shown.finds.matrix).map((part, index) => {
    const { rows, matrix } = part;
    const strands = index === 0 ? strandsAmong(shown.strands, rows) : singleStrand(rows.length);
    return { rows, shown: isOrderable(matrix) ? shownPart(shown, part, strands) : null };
  });
  return { objects: shown.order.length, parts };
}
