// An order lists the items 0 … n − 1, first to last. It has no direction of its own.
import { orderBy, positionsOf } from './arrays';
import { correlation, kendallTau } from './statistics';

/** The order, reversed if it runs against `model`. */
export function facing(order: Int32Array, model: Int32Array): Int32Array {
  return correlation(positionsOf(order), positionsOf(model)) < 0 ? order.slice().reverse() : order;
}

/** Kendall's τ between two orders, whichever way they run. */
export function orderAgreement(a: Int32Array, b: Int32Array): number {
  const position = positionsOf(b);
  return Math.abs(kendallTau(a.map((item) => position[item])));
}

/** The items by their weighted mean rank. The first order gives the direction, and settles ties. */
export function meanOrder(weighted: [order: Int32Array, weight: number][]): Int32Array {
  const [[first]] = weighted;
  const ranks = new Float64Array(first.length);
  for (const [order, weight] of weighted) facing(order, first).forEach((item, rank) => (ranks[item] += weight * rank));
  return orderBy(Float64Array.from(first, (item) => ranks[item])).map((place) => first[place]);
}

/** The order, cut at the given places (0 and its length included). */
export function slicesAt(order: ArrayLike<number>, places: readonly number[]): number[][] {
  const items = Array.from(order);
  return places.slice(1).map((end, run) => items.slice(places[run], end));
}
