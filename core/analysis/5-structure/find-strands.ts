import { orderAgreement } from '../../math/orders';
import { clearGain, type Chronology } from '../4-search/chronology';
import { guideOrders } from '../4-search/guides';
import { PASSES, bestFit, fitDates, type Fit } from '../date-model/quick-fit/date-fit';
import { strandMembers, unknownStrands } from '../date-model/strands';
import type { Search } from '../evolution';
import { discord, separation, ties } from './alignment';
import { finishedFits, roughFits } from './strand-fits';

/** More strands are found only if the user asks for them, or names them in a field. */
const MOST_STRANDS = 6;
/** A strand needs this many objects to show a sequence of its own. */
const FEWEST_OBJECTS = 12;
/** In standard errors: see `ties`. */
const TIED = 2;
/** Twice what chance gives: see `discord`. */
const DISCORDANT = 2;
/** Orders that agree less (Kendall's τ) tell different stories. */
const SAME_STORY = 0.7;
/** Only strands that keep this much to their own attributes can push time off the first axis of CA. */
const SEPARATE = 0.7;
/** A second strand also makes up for ill-fitting curves, which leaves later ones less to gain by chance: this share. */
const LATER_STRANDS = 0.75;
/** The search can fall short of the best single order by this share of its gain, which strands could make up. */
const SEARCH_SHORTFALL = 0.03;
const MOSTLY = 0.5;

/** Whether the shared attributes are in fashion at one time in all strands. */
export function isConcordant({ model }: Chronology, fit: Fit): boolean {
  return discord(model.matrix, fit) < DISCORDANT;
}

/** A better fit is no reason to leave both CA and the order without strands. */
function isPlausible({ model, guides, fit: single }: Chronology, fit: Fit): boolean {
  const known = [single.order, guideOrders(guides, single.order.length)[0]];
  return (
    known.some((order) => orderAgreement(order, fit.order) >= SAME_STORY) || separation(model.matrix, fit) >= SEPARATE
  );
}

function runSideBySide(chronology: Chronology, fit: Fit): boolean {
  return (
    strandMembers(fit.strands, fit.order).every(({ length }) => length >= FEWEST_OBJECTS) &&
    isPlausible(chronology, fit) &&
    isConcordant(chronology, fit) &&
    ties(chronology.model.matrix, fit).every((tie) => tie >= TIED)
  );
}

/** Two strands may be the halves of a fold, or may only have led to a better order. Then one strand does as well. */
function gainWithoutStrands({ model }: Chronology, fits: Fit[], { threads }: Search): number {
  const starts = fits.flatMap(({ strands, order }) => {
    const [a, b] = strandMembers(strands, order);
    const joined = [a.concat(b), b.concat(a), a.concat(b.toReversed()), a.toReversed().concat(b)];
    return [order, ...joined.map((rows) => Int32Array.from(rows))];
  });
  const tried = threads.runAll(
    fitDates,
    starts.map((order) => [model, order, 2]),
  );
  // A fold straightens slowly.
  return fitDates(model, bestFit(tried).order, 3 * PASSES.full).gain;
}

/** Adds strands one at a time, for as long as they predict clearly better and run side by side. */
export function findStrands(single: Chronology, search: Search): Chronology {
  const { size } = single.model.matrix.rows;
  let found = single;
  let toBeat = single.highestGain;
  for (let count = 2; count <= Math.min(MOST_STRANDS, size / FEWEST_OBJECTS); count++) {
    const needed = Math.max(clearGain(single.model), SEARCH_SHORTFALL * toBeat) * (count > 2 ? LATER_STRANDS : 1);
    const rough = roughFits(single, unknownStrands(size, count), search);
    // Most tables have no strands, and show it at once.
    const fits = bestFit(rough).gain < toBeat + needed / 3 ? [bestFit(rough)] : finishedFits(single, rough, search);
    if (count === 2 && fits[0].gain >= toBeat + needed)
      toBeat = Math.max(toBeat, gainWithoutStrands(single, fits, search));
    // A far better fit that fails the tests shows that these are no true strands.
    const least = Math.max(toBeat + needed, fits[0].gain - needed / 2);
    const fit = fits.find((tried) => tried.gain >= least && runSideBySide(single, tried));
    found = fit
      ? { ...single, fit, rivalGain: fits[0].gain }
      : { ...found, rivalGain: Math.max(found.rivalGain, fits[0].gain) };
    // Three strands may pass where two of them, lumped together, did not. So one failure does not end the search.
    if (fits[0].gain < toBeat + needed || count > found.fit.strands.count + 1) break;
    toBeat = fits[0].gain;
  }
  return found;
}

/** The strands that keep mostly to their own attributes, and are not tied to the others at both ends. */
export function unalignedStrands({ model, fit }: Chronology): number[] {
  if (fit.strands.count < 2) return [];
  return ties(model.matrix, fit).flatMap((tie, strand) =>
    tie < TIED && separation(model.matrix, fit, strand) > MOSTLY ? [strand] : [],
  );
}
