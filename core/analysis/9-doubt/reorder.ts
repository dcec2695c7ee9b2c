import { Random } from '../../math/random';
import { reweighted, type Matrix } from '../../sparse/matrix';
import { anchorOrder, type Anchor } from '../6-average/anchor';
import { blend } from '../6-average/average';
import { fitDates, type DateModel } from '../date-model/quick-fit/date-fit';
import type { Strands } from '../date-model/strands';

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
