import { silent, type Search } from '../evolution';
import { joinParts } from '../table/parts';
import type { DatedPart } from './chronology';
import { compactObjective } from './compact';
import { firstAxisOrder, otherReadings } from './guides';
import { searchOrder } from './memetic';

/** The permutation search for the fewest embedded zeros, starting from the chronology and from CA. */
export function compactOrder(parts: DatedPart[], search: Search): Int32Array {
  return joinParts(parts, ({ matrix, chronology }, index) => {
    if (!chronology) return undefined;
    const axes = chronology.guides[0];
    const starts = [chronology.fit.order, firstAxisOrder(axes, matrix.rows.size), ...otherReadings(axes)];
    return searchOrder(starts, compactObjective(matrix, search.random), index === 0 ? search : silent(search)).order;
  });
}
