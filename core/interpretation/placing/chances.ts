// How well a set of finds suits each step of the order. A find is of its object's time, or older, or a stray.
import { indexOfLargest, largest, sum, sumsBefore, tabulated } from '../../math/arrays';
import { logSumExp } from '../../math/statistics';
import { remembered } from '../../remembered';
import type { Interpretation } from '../interpret';
import { NO_STRAND } from '../strands';
import { curveOf, curvesOf, type Holding } from './curves';

/** How much of an object's finds may be older than it, each with its chance: a closed find, a grave with an heirloom, a fill. */
const OLDER_SHARES = [
  [0.02, 0.6],
  [0.15, 0.3],
  [0.5, 0.1],
];
/** Far rarer than an heirloom, so that one early and one late type make a late grave. */
const STRAY = 0.005;
/** No number of sherds says more than so many independent finds. */
const MOST_EVIDENCE = 50;
/** The standard error of a place, as a share of the order, for each unit that the stability falls short of 1. */
const ERROR_BY_DOUBT = 0.2;
/** A run of format 1 did not measure it. */
const USUAL_STABILITY = 0.75;

export interface Find {
  column: number;
  amount: number;
}

export interface Question {
  finds: Find[];
  /** 1 if the order runs oldest first, −1 if youngest first, and 0 if that is not known. */
  sign: number;
  /** For an object of the result itself, which must not vouch for its own place. */
  ownRow?: number;
  /** The index of its strand, if that is known. */
  strand?: number;
}

/** Of one strand, or of all objects if there are none. */
interface Mix {
  /** Its share of the objects. */
  share: number;
  /** For each attribute, how much commoner it is here than in all. */
  liking: Float64Array;
  /** All finds at each step. */
  totals: Float64Array;
}

const mixesOf = remembered((result: Interpretation): Mix[] => {
  const [{ holdings, heights, steps }, { strands, strandOfRow, objects }] = [curvesOf(result), result];
  const weightIn = (own: Holding[], strand: number): number =>
    sum(own.map(([row, weight]) => (strand === NO_STRAND || strandOfRow[row] === strand ? weight : 0)));
  const whole = holdings.map((own) => weightIn(own, NO_STRAND));
  return (strands.length > 0 ? [...strands.keys()] : [NO_STRAND]).map((strand) => {
    const inside = holdings.map((own) => weightIn(own, strand));
    const usual = sum(inside) / sum(whole) || 1;
    const liking = tabulated(whole.length, (at) => (inside[at] / usual + 1) / (whole[at] + 1));
    const totals = new Float64Array(steps);
    heights.forEach((curve, column) => curve.forEach((height, step) => (totals[step] += height * liking[column])));
    return { share: (strands[strand]?.rows.length ?? objects.length) / objects.length, liking, totals };
  });
});

/** The chance that a find is of one attribute, at each step. */
interface Odds {
  /** If it is of its object's time. */
  timely: Float64Array;
  /** Its logarithm if it may be older or a stray, for each of the `OLDER_SHARES`. */
  logs: Float64Array[];
}

/** Without a direction, an older find can come from anywhere. */
const oddsOf = remembered((heights: Float64Array, { liking, totals }: Mix, column: number, sign: number): Odds => {
  const timely = heights.map((height, step) => (height * liking[column]) / (totals[step] || 1));
  const [passed, steps] = [sumsBefore(timely), timely.length];
  const anywhere = passed[steps] / steps;
  const older = tabulated(steps, (step) => {
    if (sign === 0) return anywhere;
    return sign > 0 ? passed[step + 1] / (step + 1) : (passed[steps] - passed[step]) / (steps - step);
  });
  const logs = OLDER_SHARES.map(([share]) =>
    timely.map((chance, step) => Math.log((1 - share - STRAY) * chance + share * older[step] + STRAY * anywhere)),
  );
  return { timely, logs };
});

export interface Weighed {
  /** For each step. They add up to 1. */
  chances: Float64Array;
  /** For each strand, or one: by the finds alone. */
  strands: number[];
  /** How common each find's attribute is at each step, in its own or the likeliest strand. */
  timely: Float64Array[];
  /** How much each find counted. */
  weights: number[];
}

/** `null` if none of the finds is known elsewhere in the result. */
export function weighFinds(result: Interpretation, { finds, sign, ownRow, strand }: Question): Weighed | null {
  const { steps, weightOf, holdings, heights } = curvesOf(result);
  const curves = finds.map(({ column }) =>
    ownRow === undefined
      ? heights[column]
      : curveOf(
          result,
          holdings[column].filter(([row]) => row !== ownRow),
        ),
  );
  const counted = finds.map(({ amount }, at) => (sum(curves[at]) > 0 ? weightOf(amount) : 0));
  if (sum(counted) === 0) return null;
  const damping = 1 + (sum(counted) - 1) / MOST_EVIDENCE;
  const weights = counted.map((weight) => weight / damping);

  const mixes = mixesOf(result);
  const odds = mixes.map((mix) => finds.map(({ column }, at) => oddsOf(curves[at], mix, column, sign)));
  const logs = mixes.map(({ share }, mix) =>
    OLDER_SHARES.map(([, prior], kind) => {
      const log = new Float64Array(steps).fill(Math.log(share * prior));
      weights.forEach((weight, at) => {
        const own = odds[mix][at].logs[kind];
        if (weight > 0) for (let step = 0; step < steps; step++) log[step] += weight * own[step];
      });
      return log;
    }),
  );
  const byStrand = logs.map((own) => {
    const best = largest(own.map((log) => largest(log)));
    const heights = tabulated(steps, (step) => sum(own.map((log) => Math.exp(log[step] - best))));
    const total = sum(heights);
    return { chances: heights.map((height) => height / total), log: best + Math.log(total) };
  });
  const whole = logSumExp(byStrand.map(({ log }) => log));
  const strands = byStrand.map(({ log }) => Math.exp(log - whole));
  const taken = strands.map((chance, mix) => (strand === undefined ? chance : Number(mix === strand)));
  return {
    chances: tabulated(steps, (step) => sum(byStrand.map(({ chances }, mix) => taken[mix] * chances[step]))),
    strands,
    timely: odds[indexOfLargest(taken)].map(({ timely }) => timely),
    weights,
  };
}

/** An order is itself only so exact, and the less stable it is, the less. */
export function blurred({ run }: Interpretation, chances: Float64Array): Float64Array {
  const steps = chances.length;
  const spread = steps * ERROR_BY_DOUBT * (1 - (run.stability ?? USUAL_STABILITY));
  if (run.structure === 'groups' || spread === 0) return chances;
  const reach = Math.min(steps, Math.ceil(3 * spread));
  const bell = tabulated(2 * reach + 1, (at) => Math.exp(-(((at - reach) / spread) ** 2) / 2));
  const [total, spreadOut] = [sum(bell), new Float64Array(steps)];
  for (let from = 0; from < steps; from++) {
    for (let at = 0; at < bell.length; at++) {
      // What would fall beyond an end is folded back.
      const to = from + at - reach;
      spreadOut[to < 0 ? -1 - to : to >= steps ? 2 * steps - 1 - to : to] += (chances[from] * bell[at]) / total;
    }
  }
  return spreadOut;
}
