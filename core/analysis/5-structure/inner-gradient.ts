import { mean, sum } from '../../math/arrays';
import { Random } from '../../math/random';
import { correlation } from '../../math/statistics';
import { lineOf, type Lines, type Matrix } from '../../sparse/matrix';
import { classesOf, type Partition } from '../../sparse/partition';

const HALVINGS = 16;
/** A class is on the far side if it is farther from the nearest class than from this one, by this share of the step between those. */
const FAR_SIDE = 0.3;

/** Each attribute's lean: how much commoner it is in the class most like this one than in the next on the other side. */
function leansAround(own: Float64Array, profiles: Float64Array[]): Float64Array {
  const distance = (a: Float64Array, b: Float64Array): number => sum(a.map((share, j) => (share - b[j]) ** 2));
  const [nearest, ...others] = profiles
    .filter((profile) => profile !== own)
    .map((profile) => ({ profile, away: distance(profile, own) }))
    .sort((a, b) => a.away - b.away);
  const opposite = others.find(
    ({ profile, away }) => distance(profile, nearest.profile) > away + FAR_SIDE * nearest.away,
  );
  return nearest.profile.map((share, column) => share - (opposite?.profile ?? own)[column]);
}

/** How far each of a class's objects leans, by the attributes of one half. Centred, so that a rich object leans neither way. */
function leaningsOf(
  { start, index }: Lines,
  own: number[],
  profile: Float64Array,
  leans: Float64Array,
  inHalf: Uint8Array,
): number[] {
  let moment = 0;
  let variance = 0;
  for (let column = 0; column < profile.length; column++) {
    const weight = inHalf[column] * profile[column] * (1 - profile[column]);
    moment += weight * leans[column];
    variance += weight;
  }
  const usual = moment / (variance || 1);
  return own.map((row) => {
    let leaning = 0;
    for (let e = start[row]; e < start[row + 1]; e++) leaning += inHalf[index[e]] * (leans[index[e]] - usual);
    return leaning;
  });
}

/**
 * Evidence, in rough standard errors, that objects of one class still differ in date: whether two random halves
 * of the attributes agree on which objects lean towards the class on one side, and which towards the other.
 */
export function innerGradient({ rows, columns }: Matrix, classes: Partition): number {
  const members = classesOf(classes);
  const profiles = members.map((own) => {
    const shares = new Float64Array(columns.size);
    for (const row of own) for (const column of lineOf(rows, row)) shares[column] += 1 / own.length;
    return shares;
  });
  const leans = profiles.map((profile) => leansAround(profile, profiles));
  const random = new Random(1);
  const agreements = Array.from({ length: HALVINGS }, () => {
    const halfOf = random.shuffle(Uint8Array.from({ length: columns.size }, (_, column) => column % 2));
    const halves = [halfOf.map((half) => 1 - half), halfOf];
    const byClass = members.map((own, label) => {
      const [first, second] = halves.map((inHalf) => leaningsOf(rows, own, profiles[label], leans[label], inHalf));
      return own.length * correlation(first, second);
    });
    return sum(byClass) / Math.sqrt(rows.size);
  });
  return mean(agreements);
}
