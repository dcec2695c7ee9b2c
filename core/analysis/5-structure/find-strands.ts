import { orderAgreement } from '../../math/orders';
import { clearGain, type Chronology } from '../4-search/chronology';
import { guideOrders } from '../4-search/guides';
import { mended } from '../4-search/mend';
import { bestFit, type Fit } from '../date-model/quick-fit/date-fit';
import { strandMembers, unknownStrands } from '../date-model/strands';
import type { Search } from '../evolution';
import { discord, separation, ties } from './alignment';
import { strandFits } from './strand-fits';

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
const NULL_PASSES = 5;

/** Whether the shared attributes are in fashion at one time in all strands. */
export function isConcordant({ model }: Chronology, fit: Fit): boolean {
  return discord(model.matrix, fit) < DISCORDANT;
}

/** A better fit is no reason to leave both CA and the order without strands. */
export function isPlausible({ model, guides, fit: single }: Chronology, fit: Fit): boolean {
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

/** The strands may only have led to a better order, side by side or end to end, which does as well without them. */
function gainWithoutStrands({ model }: Chronology, fit: Fit, { threads }: Search): number {
  const endToEnd = Int32Array.from(strandMembers(fit.strands, fit.order).flat());
  return bestFit(
    threads.runAll(
      mended,
      [fit.order, endToEnd].map((order) => [model, order, NULL_PASSES]),
    ),
  ).gain;
}

/** Adds strands one at a time, for as long as they predict clearly better and run side by side. */
export function findStrands(single: Chronology, search: Search): Chronology {
  const { size } = single.model.matrix.rows;
  let found = single;
  let toBeat = single.highestGain;
  for (let count = 2; count <= Math.min(MOST_STRANDS, size / FEWEST_OBJECTS); count++) {
    const needed = Math.max(clearGain(single.model), SEARCH_SHORTFALL * toBeat) * (count > 2 ? LATER_STRANDS : 1);
    const fits = strandFits(single, unknownStrands(size, count), search);
    if (count === 2 && fits[0].gain >= toBeat + needed)
      toBeat = Math.max(toBeat, gainWithoutStrands(single, fits[0], search));
    const fit = fits.find((tried) => tried.gain >= toBeat + needed && runSideBySide(single, tried));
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
