import { Random } from '../../math/random';
import { anchorOrder, type Anchor } from '../4-order/anchor';
import { blend } from '../4-order/average';
import { fitDates, type DateModel } from '../date-model/quick-fit/date-fit';
import type { Strands } from '../date-model/strands';
import { reweighted, type Matrix } from '../table/matrix';

const PASSES = 4;

/** How a connected table was ordered. */
export interface Ordered {
  /** See `Values.views`. */
  views: Matrix[];
  model: DateModel;
  strands: Strands;
  anchor: Anchor;
  modelShare: number;
}

/** Orders the table again by a short form of the method, with its attributes weighted at random. */
export function reordering({ views, model, strands, anchor, modelShare }: Ordered, seed: number): Int32Array {
  const weigh = (matrix: Matrix): Matrix => reweighted(matrix, new Random(seed));
  const byCa = anchorOrder(views.map(weigh), anchor);
  const byModel = fitDates({ ...model, matrix: weigh(model.matrix) }, byCa, PASSES, strands).order;
  return blend(byModel, byCa, modelShare);
}
