import { facing } from '../../math/orders';
import { Random } from '../../math/random';
import { anchorFor, anchorOrder } from '../4-order/anchor';
import { blend } from '../4-order/average';
import type { Guides } from '../4-order/guides';
import { fitDates, type DateModel } from '../date-model/date-fit';
import type { Strands } from '../date-model/strands';
import { reweighted, type Matrix } from '../table/matrix';
import type { Finds } from '../values/values';

const PASSES = 4;

/** An order of a connected table, with what it was made from. */
export interface Ordered {
  finds: Finds;
  order: Int32Array;
  strands: Strands;
  guides: Guides;
  model: DateModel;
  modelShare: number;
}

/** Orders the table again and again, by a short form of the method, each time with its attributes weighted at random. */
export function reorderings(ordered: Ordered, count: number, random: Random): Int32Array[] {
  const { finds, order, strands, guides, model, modelShare } = ordered;
  const anchor = anchorFor(guides, order, strands);
  return Array.from({ length: count }, () => {
    const seed = random.below(2 ** 32);
    const weigh = (matrix: Matrix): Matrix => reweighted(matrix, new Random(seed));
    const byCa = anchorOrder(finds, anchor, weigh);
    const byModel = fitDates({ ...model, matrix: weigh(model.matrix) }, byCa, PASSES, strands).order;
    return facing(blend(byModel, byCa, modelShare), order);
  });
}
