import { Random } from '../../math/random';
import { reweighted, type Matrix } from '../../sparse/matrix';
import { guideAxes } from '../4-search/guides';
import { readAxes, type Anchor } from '../6-average/anchor';
import { blend } from '../6-average/average';
import { PASSES, fitDates, type DateModel } from '../date-model/quick-fit/date-fit';
import type { Strands } from '../date-model/strands';

/** How a connected table was ordered. */
export interface Ordered {
  /** Damped. */
  matrix: Matrix;
  model: DateModel;
  strands: Strands;
  anchor: Anchor;
  modelShare: number;
}

/** Orders the table again by a short form of the method, with its attributes weighted at random. */
export function reordering({ matrix, model, strands, anchor, modelShare }: Ordered, seed: number): Int32Array {
  const weigh = (table: Matrix): Matrix => reweighted(table, new Random(seed));
  const byCa = readAxes(guideAxes(weigh(matrix), anchor.cleaning), anchor.along, matrix.rows.size);
  const byModel = fitDates({ ...model, matrix: weigh(model.matrix) }, byCa, PASSES.rough, strands).order;
  return blend(byModel, byCa, modelShare);
}
