// Whether fitted strands really run side by side. A fit can also lay two halves of one sequence next to each other.
import { largest, mean, positionsOf, sum, sumsBefore } from '../../math/arrays';
import { findsIn, lineOf, type Matrix } from '../../sparse/matrix';
import type { Fit } from '../date-model/quick-fit/date-fit';
import { typicalWidth } from '../date-model/quick-fit/tuning';
import { strandMembers } from '../date-model/strands';

type Arranged = Pick<Fit, 'order' | 'strands'>;

/** Objects within this many typical widths are contemporaries, up to this share of the order. */
const CONTEMPORARY = { widths: 1.5, share: 1 / 6 };
/** With fewer finds in a strand an attribute has no date there: one or two may be strays. */
const ENOUGH_FINDS = 3;
/** An attribute with this share of its finds in one strand is that strand's own. */
const OWN_SHARE = 0.85;

/**
 * For each strand, the evidence in standard errors that it shares attributes with its contemporaries in the
 * other strands, in the weaker of its first and last thirds. Two halves of one sequence touch at one end only,
 * and strays and everyday types are shared with all dates alike.
 */
export function ties(matrix: Matrix, { order, strands }: Arranged): number[] {
  const { rows, columns } = matrix;
  const { strandOf } = strands;
  const position = positionsOf(order);
  const share = Math.min(CONTEMPORARY.share, CONTEMPORARY.widths * typicalWidth(matrix, order));
  const reach = Math.max(2, Math.round(share * order.length));
  return strandMembers(strands, order).map((members, strand) => {
    const foreign = sumsBefore(order.map((row) => (strandOf[row] === strand ? 0 : findsIn(rows, row))));
    const excessOf = (row: number): number => {
      const [from, to] = [Math.max(0, position[row] - reach), Math.min(order.length, position[row] + reach + 1)];
      const byChance = (foreign[to] - foreign[from]) / (foreign[order.length] || 1);
      let excess = 0;
      for (const column of lineOf(rows, row)) {
        for (let e = columns.start[column]; e < columns.start[column + 1]; e++) {
          const other = columns.index[e];
          if (strandOf[other] === strand) continue;
          excess += (Number(position[other] >= from && position[other] < to) - byChance) / findsIn(columns, column);
        }
      }
      return excess;
    };
    const third = Math.ceil(members.length / 3);
    const ends = [members.slice(0, third), members.slice(-third)].map((end) => end.map(excessOf));
    return Math.min(...ends.map((excesses) => sum(excesses) / (Math.sqrt(sum(excesses.map((x) => x * x))) || 1)));
  });
}

/** Attribute by attribute and strand by strand, the places of its finds. */
function placesByStrand({ columns }: Matrix, { order, strands }: Arranged): number[][][] {
  const position = positionsOf(order);
  return Array.from({ length: columns.size }, (_, column) =>
    strandMembers(strands, lineOf(columns, column)).map((members) => members.map((row) => position[row])),
  );
}

/** How far the shared attributes differ in date from strand to strand: a mean χ² that is 1 by chance. */
export function discord(matrix: Matrix, arranged: Arranged): number {
  const statistics = placesByStrand(matrix, arranged).flatMap((byStrand) => {
    const dated = byStrand.filter((places) => places.length >= ENOUGH_FINDS);
    if (dated.length < 2) return [];
    const all = dated.flat();
    const centre = mean(all);
    const between = sum(dated.map((places) => places.length * (mean(places) - centre) ** 2));
    const variance = sum(all.map((place) => (place - centre) ** 2)) / (all.length - 1);
    return [between / variance / (dated.length - 1)];
  });
  // One chance value among few shared attributes must not decide.
  return (sum(statistics) + ENOUGH_FINDS) / (statistics.length + ENOUGH_FINDS);
}

/** Of all finds but those of rare attributes, the share that are of a strand's own attributes; in all strands, or in one. */
export function separation(matrix: Matrix, arranged: Arranged, strand?: number): number {
  const tallies = placesByStrand(matrix, arranged)
    .map((byStrand) => byStrand.map(({ length }) => length))
    .filter((finds) => sum(finds) > ENOUGH_FINDS);
  const counted = (finds: number[]): number => (strand === undefined ? sum(finds) : finds[strand]);
  const own = tallies.filter(
    (finds) => (strand === undefined ? largest(finds) : finds[strand]) >= OWN_SHARE * sum(finds),
  );
  return sum(own.map(counted)) / (sum(tallies.map(counted)) || 1);
}
