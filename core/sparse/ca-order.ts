import { orderBy } from '../math/arrays';
import { correspondenceAxes } from './correspondence';
import type { Matrix } from './matrix';
import { joinParts, partsOf } from './parts';
import { withUnknownsFilled } from './unknowns';

/** The order of the first axis, part by part. */
export function caOrder(matrix: Matrix): Int32Array {
  return joinParts(partsOf(matrix), (part) => {
    const [axis] = correspondenceAxes(withUnknownsFilled(part.matrix), 1);
    return axis && orderBy(axis.rows);
  });
}
