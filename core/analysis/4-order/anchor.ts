import { Matrix as Dense, solve } from 'ml-matrix';
import { indexOfLargest, orderBy, positionsOf } from '../../math/arrays';
import { meanOrder, orderAgreement } from '../../math/orders';
import type { Strands } from '../date-model/strands';
import type { Matrix } from '../table/matrix';
import type { Finds } from '../values/values';
import { CLEANINGS, firstAxisOrder, guideAxes, type Cleaning, type Guides } from './guides';

/** Plain CA is the anchor unless a cleaned one agrees this much better with the order (Kendall's τ). */
const PLAIN_PREFERRED = 0.1;

/** The kind of correspondence analysis that an order is averaged with, and compared with under resampling. */
export interface Anchor {
  cleaning: Cleaning;
  /** Reads an order off the axes of such an analysis. */
  read: (axes: Float64Array[]) => Int32Array;
}

/** The order along the mix of the axes that comes closest to `order`, by least squares. */
function closestDirection(axes: Float64Array[], order: Int32Array): Int32Array {
  const scores = new Dense([...axes, new Float64Array(order.length).fill(1)]).transpose();
  const mix = solve(scores, Dense.columnVector(positionsOf(order)), true);
  return orderBy(scores.mmul(mix).getColumn(0));
}

/** Plain CA, unless strays have folded it. Strands take up axes of their own, so with them time may lie along any. */
export function anchorFor(guides: Guides, order: Int32Array, strands: Strands): Anchor {
  const read = (axes: Float64Array[]): Int32Array =>
    strands.count > 1 ? closestDirection(axes, order) : firstAxisOrder(axes, order.length);
  const agreements = CLEANINGS.map((cleaning) =>
    guides[cleaning].length > 0 ? orderAgreement(read(guides[cleaning]), order) : 0,
  );
  agreements[0] += PLAIN_PREFERRED;
  return { cleaning: CLEANINGS[indexOfLargest(agreements)], read };
}

/** The anchor's order of a connected table. `weigh` may change each view of the table first. */
export function anchorOrder(
  { matrix, values }: Finds,
  { cleaning, read }: Anchor,
  weigh = (view: Matrix): Matrix => view,
): Int32Array {
  return meanOrder(values.views(matrix).map((view) => [read(guideAxes(weigh(view), cleaning)), 1]));
}
