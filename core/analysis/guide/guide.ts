// Knowledge chooses the dimension that is time.
import { indexOfLargest, orderBy, sum } from '../../math/arrays';
import { logDensity } from '../../math/statistics';
import { FEWEST_PIECES, type KnowledgeKind } from '../../model/results/guidance';
import type { Dimensions } from './dimensions';
import { observer, type Observation } from './observations';
import { isHint, type Statement } from './statements';
import { TimeFit } from './time-fit';

/** The odds that the order alone is time are this share of the date model's odds against CA. */
const TRUST = 0.2;
/** Phases and relations must be this many times likelier by the finds than if they were dealt out at random. */
const OVER_CHANCE = 3;
/** A piece is contradicted once the others make its opposite this many times likelier. */
const CONTRADICTED = 30;
/** Hints are borne out if each lies this far towards its end, in standard deviations. */
const TOWARDS_ITS_END = 0.5;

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

function areBorneOut(statements: Statement[], observations: Observation[]): boolean {
  const leanings = observations.map(({ point, time }) => point[0] * Math.sign(time));
  return (
    statements.every(isHint) &&
    [1, -1].some((direction) => leanings.every((leaning) => direction * leaning >= TOWARDS_ITS_END))
  );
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
  const mayMove = admitted.length >= FEWEST_PIECES && !areBorneOut(followed, observations);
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
