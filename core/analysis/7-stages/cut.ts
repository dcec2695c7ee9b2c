import { slicesAt } from '../../math/orders';
import type { Matrix } from '../../sparse/matrix';
import type { Bounds } from '../../sparse/partition';
import { runCosts } from './run-costs';
import { candidateCuts, cheapestRuns } from './runs';

/** More than any stage can cost. */
const LAST_RESORT = 1e9;

export interface CutRules {
  /** The highest `min` of the bounds that will be asked for. */
  fewest: number;
  /** Places that no stage crosses. */
  required?: readonly number[];
  /** Each object's strand. Strands have a mix each, so that a chance run of men makes no stage. */
  strandOf?: Int32Array;
}

/** The places of the cuts, 0 and the order's length included. No stage has under `least` objects, if the bounds leave a way. */
export type Cutter = (bounds: Bounds, least?: number) => number[];

/** Weighs all the stages that an order could be cut into, which then serves for any bounds. */
export function stageCutter(matrix: Matrix, order: Int32Array, rules: CutRules): Cutter {
  const { fewest, required = [], strandOf = new Int32Array(order.length) } = rules;
  const cuts = candidateCuts(order.length, fewest, required);
  const costs = runCosts(matrix, slicesAt(order, cuts), strandOf);
  for (const place of required) {
    const barrier = cuts.indexOf(place);
    for (let a = 0; a < barrier; a++) costs[a].fill(Infinity, barrier + 1);
  }
  return (bounds, least = 1) => {
    const penalised = costs.map((row) => row.slice());
    cuts.forEach((from, a) => {
      for (let b = a + 1; b < cuts.length && cuts[b] - from < least; b++) penalised[a][b] += LAST_RESORT;
    });
    return cheapestRuns(cuts, penalised, bounds);
  };
}
