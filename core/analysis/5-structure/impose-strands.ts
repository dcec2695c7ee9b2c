import type { Random } from '../../math/random';
import type { Chronology } from '../4-search/chronology';
import { PASSES, fitDates, type Fit } from '../date-model/quick-fit/date-fit';
import { sortIntoStrands } from '../date-model/sorting';
import { UNKNOWN, strandMembers, type Strands } from '../date-model/strands';
import type { Search } from '../evolution';
import { isConcordant } from './find-strands';
import { finishedFits, roughFits } from './strand-fits';

/** A fit empties a strand that the finds do not bear out, so here the first guess is held fixed. No object is sure of it. */
function forcedFit({ model, fit }: Chronology, wanted: Strands, random: Random): Fit {
  const { strandOf } = sortIntoStrands(model.matrix, fit.order, wanted, random);
  const forced = fitDates(model, fit.order, PASSES.full, { ...wanted, strandOf, given: strandOf });
  const sureness = Float64Array.from(wanted.given, (strand) => Number(strand !== UNKNOWN));
  return { ...forced, strands: { ...forced.strands, given: wanted.given }, sureness };
}

/** The best fit with the strands that the user asked for. */
export function imposeStrands(single: Chronology, wanted: Strands, search: Search): Chronology {
  const tried = finishedFits(single, roughFits(single, wanted, search), search);
  const whole = tried.find(({ strands, order }) => strandMembers(strands, order).every(({ length }) => length > 0));
  const fit = whole ?? forcedFit(single, wanted, search.random);
  // Strands that disagree about their shared attributes leave a dimension unexplained, of unknown size.
  return { ...single, fit, rivalGain: isConcordant(single, fit) ? fit.gain : Infinity };
}
