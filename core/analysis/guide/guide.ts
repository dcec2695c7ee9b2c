// Knowledge chooses the dimension that is time.
import { indexOfLargest, orderBy, smallest, sum } from '../../math/arrays';
import { logDensity } from '../../math/statistics';
import { FEWEST_PIECES, type KnowledgeKind } from '../../model/results/guidance';
import type { Dimensions } from './dimensions';
import { observer, type Observation } from './observations';
import { isHint, shareHeld, type Statement } from './statements';
import { TimeFit } from './time-fit';

/** The odds that the order alone is time are this share of the date model's odds against CA. */
const TRUST = 0.2;
/** Phases and relations must be this many times likelier by the finds than if they were dealt out at random. */
const OVER_CHANCE = 3;
/** A piece is contradicted once the others make its opposite this many times likelier. */
const CONTRADICTED = 30;
/** Hints are borne out if this many standard deviations part all the early ones from all the late ones. */
const APART = 1;
/** Phases and relations are borne out unless a guided order gets this share more of them right. */
const WORTH_MOVING = 0.01;

export function trustIn(modelShare: number): number {
  return (TRUST * modelShare) / (TRUST * modelShare + 1 - Math.min(modelShare, 0.99));
}

export interface Guided<S> {
  /** Positive if the hints that were followed run with the order of the finds, and negative if against it. */
  leaning: number;
  /** The objects, oldest first. `null` if the order stands. */
  order: Int32Array | null;
  /** The statements that were followed, and those that the rest speak against. */
  followed: S[];
  contradicted: S[];
  passedOver: KnowledgeKind[];
}

type Observe = (statements: Statement[]) => Observation[];

function beatsChance(observations: Observation[], trust: number): boolean {
  const byChance = sum(observations.map(({ time }) => logDensity(time, { mean: 0, variance: 1 })));
  return new TimeFit(observations, trust).evidence - byChance > Math.log(OVER_CHANCE);
}

/** The worst goes first, because a wrong piece also makes its sound neighbours look wrong. */
function withoutContradicted<S extends Statement>(statements: S[], observe: Observe, trust: number): S[] {
  let kept = statements;
  while (kept.length >= FEWEST_PIECES) {
    const fit = new TimeFit(observe(kept), trust);
    const against = kept.map((_, index) => fit.judge(index).against);
    if (against[indexOfLargest(against)] < Math.log(CONTRADICTED)) break;
    // Among hundreds of pieces, the few worst hardly sway each other.
    const worst = orderBy(against).subarray(-Math.ceil(kept.length / 50));
    kept = kept.filter((_, index) => !worst.includes(index) || against[index] < Math.log(CONTRADICTED));
  }
  return kept;
}

function hintsHold(observations: Observation[]): boolean {
  // Where all hints are of one end, the other is taken to begin just past the middle.
  const leastLeaning = (end: number, direction: number): number => {
    const own = observations.filter(({ time }) => Math.sign(time) === end);
    return own.length > 0 ? smallest(own.map(({ point }) => direction * end * point[0])) : APART / 2;
  };
  return [1, -1].some((direction) => leastLeaning(-1, direction) + leastLeaning(1, direction) >= APART);
}

/** Hundreds of phases make any slight gain look sure, and would trade a fine order for their own coarse one. */
function othersHold(statements: Statement[], observe: Observe, trust: number): boolean {
  if (statements.length === 0) return true;
  const heldWith = (share: number): number => shareHeld(statements, new TimeFit(observe(statements), share).foretold());
  return heldWith(trust) - heldWith(1) < WORTH_MOVING;
}

function areBorneOut(statements: Statement[], observe: Observe, trust: number): boolean {
  const others = statements.filter((statement) => !isHint(statement));
  return hintsHold(observe(statements.filter(isHint))) && othersHold(others, observe, trust);
}

export function guide<S extends Statement>(dimensions: Dimensions, statements: S[], trust: number): Guided<S> {
  const observe = observer(dimensions);
  // Hints are too few to prove themselves, and are believed until the others speak against them.
  const passedOver = (['phase', 'relation'] as const).filter((wanted) => {
    const own = statements.filter(({ kind }) => kind === wanted);
    return own.length > 0 && !beatsChance(observe(own), trust);
  });
  const admitted = statements.filter(({ kind }) => !passedOver.some((other) => other === kind));
  const followed = withoutContradicted(admitted, observe, trust);
  const observations = observe(followed);
  const mayMove = admitted.length >= FEWEST_PIECES && !areBorneOut(followed, observe, trust);
  const fit = mayMove ? new TimeFit(observations, trust) : null;
  const isFollowed = new Set(followed);
  return {
    leaning: sum(observations.map(({ point, time }, index) => (isHint(followed[index]) ? point[0] * time : 0))),
    order: fit && fit.chanceOfMix() > 0.5 ? orderBy(fit.times(dimensions.objects)) : null,
    followed,
    contradicted: admitted.filter((statement) => !isFollowed.has(statement)),
    passedOver,
  };
}
