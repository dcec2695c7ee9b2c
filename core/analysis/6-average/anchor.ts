import { Matrix as Dense, solve } from 'ml-matrix';
import { indexOfLargest, orderBy, positionsOf } from '../../math/arrays';
import { orderAgreement } from '../../math/orders';
import { CLEANINGS, firstAxisOrder, type Cleaning, type Guides } from '../4-search/guides';
import type { Fit } from '../date-model/quick-fit/date-fit';

/** Plain CA is the anchor unless a cleaned one agrees this much better with the order (Kendall's τ). */
const PLAIN_PREFERRED = 0.1;

/** The kind of correspondence analysis that an order is averaged with, and compared with under resampling. */
export interface Anchor {
  cleaning: Cleaning;
  /** Strands take up axes of their own, so with them time may lie along any: it is read along this order. */
  along: Int32Array | null;
}

/** The order along the mix of the axes that comes closest to `order`, by least squares. */
function closestDirection(axes: Float64Array[], order: Int32Array): Int32Array {
  const scores = new Dense([...axes, new Float64Array(order.length).fill(1)]).transpose();
  const mix = solve(scores, Dense.columnVector(positionsOf(order)), true);
  return orderBy(scores.mmul(mix).getColumn(0));
}

export function readAxes(axes: Float64Array[], along: Anchor['along'], objects: number): Int32Array {
  return along ? closestDirection(axes, along) : firstAxisOrder(axes, objects);
}

/** Plain CA, unless strays have folded it. */
export function anchorFor(guides: Guides, { order, strands }: Pick<Fit, 'order' | 'strands'>): Anchor {
  const along = strands.count > 1 ? order : null;
  const agreements = CLEANINGS.map((cleaning) =>
    guides[cleaning].length > 0 ? orderAgreement(readAxes(guides[cleaning], along, order.length), order) : 0,
  );
  agreements[0] += PLAIN_PREFERRED;
  return { cleaning: CLEANINGS[indexOfLargest(agreements)], along };
}
