// Which curve a radiocarbon age is calibrated with.
import { mean } from '../math/arrays';
import type { Curve } from '../model/knowledge/dating';
import { remembered } from '../remembered';
import { ageOfFraction, fractionOf } from './radiocarbon';

export interface Curves {
  curve: Curve | null;
  marineCurve?: Curve | null;
}

/** Where the carbon came from, unless it is all from the air. */
export interface Reservoir {
  /** From 0 to 1. */
  marineShare: number;
  /** The offset from the marine curve; without any marine share, that from the terrestrial one. */
  deltaR: number;
  deltaRError: number;
  /** ΔR was given, and is not just taken as 0. */
  isLocal: boolean;
}

type Point = Curve['points'][number];

/** In the last thousand years the sea seems 400 years old or more, and the air is within 100 of its true age. */
const RECENT = { years: 1000, marineLag: 250 };

export function isMarine({ name, points }: Curve): boolean {
  const lags = points.flatMap(([calBp, age]) => (calBp <= RECENT.years ? [age - calBp] : []));
  return /^marine/i.test(name) || (lags.length > 0 && mean(lags) > RECENT.marineLag);
}

/** At the years of the terrestrial curve that the marine one covers too. Carbon mixes in proportion, and ages do not. */
function mixed(land: Point[], sea: Point[], share: number): Point[] {
  let below = 0;
  return land
    .filter(([calBp]) => calBp >= sea[0][0] && calBp <= sea[sea.length - 1][0])
    .map(([calBp, age, error]) => {
      while (sea[below + 1][0] < calBp) below++;
      const [lower, upper] = [sea[below], sea[below + 1]];
      const between = (column: number): number =>
        lower[column] + ((calBp - lower[0]) / (upper[0] - lower[0])) * (upper[column] - lower[column]);
      const [ofLand, ofSea] = [(1 - share) * fractionOf(age), share * fractionOf(between(1))];
      return [calBp, ageOfFraction(ofLand + ofSea), Math.hypot(ofLand * error, ofSea * between(2)) / (ofLand + ofSea)];
    });
}

const blended = remembered(
  (own: Curve, land: Curve | null, share: number, deltaR: number, deltaRError: number): Curve => {
    const points = own.points.map(([calBp, age, error]): Point => [
      calBp,
      age + deltaR,
      Math.hypot(error, deltaRError),
    ]);
    return { name: own.name, points: land ? mixed(land.points, points, share) : points };
  },
  { most: 100 },
);

/** The curve, or which one is missing. */
export function curveFor(
  reservoir: Reservoir | undefined,
  { curve, marineCurve }: Curves,
): Curve | 'needsCurve' | 'needsMarineCurve' {
  if (!reservoir) return curve ?? 'needsCurve';
  const { marineShare, deltaR, deltaRError } = reservoir;
  if (marineShare === 0) return curve ? blended(curve, null, 0, deltaR, deltaRError) : 'needsCurve';
  if (!marineCurve) return 'needsMarineCurve';
  if (marineShare < 1 && !curve) return 'needsCurve';
  return blended(marineCurve, marineShare < 1 ? curve : null, marineShare, deltaR, deltaRError);
}
