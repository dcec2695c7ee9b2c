import type { Side } from '../analysis/table/matrix';
import { mean } from '../math/arrays';
import { quantile } from '../math/statistics';
import { byId, type Id } from '../model/table';
import { counted, listed, percent, quoted } from '../wording';
import type { Interpretation } from './interpret';

export interface Misfit {
  id: Id;
  label: string;
  reason: string;
}

const LISTED = 6;
/** A find this many of its attribute's widths from its other finds is out of place. */
const FAR = 3.5;
/** The typical width counts as this many finds in each attribute's own. */
const WIDTH_PRIOR = 4;

interface Spread {
  centre: number;
  /** The median and the mean distance from the centre, both scaled to a standard deviation. */
  width: number;
  reach: number;
  finds: number;
}

/** Of a column's finds, without the one in row `without`. Counts weigh by their square root, so that one rich object cannot decide. */
function spreadOf(columns: Side, column: number, weightOf: (value: number) => number, without = -1): Spread {
  const finds: { at: number; weight: number }[] = [];
  for (let e = columns.start[column]; e < columns.start[column + 1]; e++) {
    if (columns.index[e] !== without) finds.push({ at: columns.index[e], weight: weightOf(columns.value[e]) });
  }
  const total = finds.reduce((sum, { weight }) => sum + weight, 0);
  const median = (sorted: typeof finds): number => {
    let passed = 0;
    const index = sorted.findIndex(({ weight }) => (passed += weight) >= total / 2);
    return passed === total / 2 && sorted[index + 1]
      ? (sorted[index].at + sorted[index + 1].at) / 2
      : (sorted[index]?.at ?? 0);
  };
  const centre = median(finds);
  const distances = finds.map(({ at, weight }) => ({ at: Math.abs(at - centre), weight })).sort((a, b) => a.at - b.at);
  const reach = total && distances.reduce((sum, { at, weight }) => sum + at * weight, 0) / total;
  return { centre, width: 1.48 * median(distances), reach: 1.25 * reach, finds: finds.length };
}

function worst(scored: (Misfit & { score: number })[]): Misfit[] {
  return scored
    .sort((a, b) => b.score - a.score)
    .slice(0, LISTED)
    .map(({ id, label, reason }) => ({ id, label, reason }));
}

type Misfits = Record<'objects' | 'attributes', Misfit[]>;

function misfitsByFinds({ matrix, values, objects, attributes, run }: Interpretation): Misfits {
  const { rows, columns } = matrix;
  const weightOf = values.amounts ? Math.sqrt : (): number => 1;
  const spreads = attributes.map((_, column) => spreadOf(columns, column, weightOf));
  const telling = spreads.filter(({ finds }) => finds > 2);
  if (telling.length === 0 || run.structure === 'none') return { objects: [], attributes: [] };
  const typical = Math.max(
    1.5,
    quantile(
      telling.map(({ reach }) => reach),
      0.5,
    ),
  );

  const dragged = new Set(run.dragged.map(({ object }) => object));
  const misplaced = objects.flatMap(({ id, label }, row) => {
    if (dragged.has(id)) return [];
    const finds: { name: string; distance: number }[] = [];
    for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
      // One find more or less only matters to a rare attribute.
      const others =
        spreads[rows.index[e]].finds > 20 ? spreads[rows.index[e]] : spreadOf(columns, rows.index[e], weightOf, row);
      if (others.finds === 0) continue;
      const width = (others.finds * others.width + WIDTH_PRIOR * typical) / (others.finds + WIDTH_PRIOR);
      finds.push({
        name: attributes[rows.index[e]].label,
        distance: Math.abs(row - others.centre) / (width * Math.sqrt(1 + 1 / others.finds)),
      });
    }
    const far = finds.filter(({ distance }) => distance > FAR).sort((a, b) => b.distance - a.distance);
    if (far.length === 0) return [];
    const score = (mean(finds.map(({ distance }) => Math.log1p(distance ** 2 / 4))) - 0.2) * Math.sqrt(finds.length);
    const names = listed(
      far.map(({ name }) => name),
      3,
    );
    const reason =
      far.length === 1
        ? `${names} is otherwise found far away in the order: an heirloom or an intrusion?`
        : `${names} are otherwise found far away in the order: a mixed context?`;
    return [{ id, label, reason, score }];
  });

  const longLived = attributes.flatMap(({ id, label }, column) => {
    const { reach, width, finds } = spreads[column];
    const ratio = (reach + width) / 2 / typical;
    const held = columns.index.subarray(columns.start[column], columns.start[column + 1]);
    if (finds < 3 || ratio < 2) return [];
    const reason = `The ${finds} objects that have it spread over ${percent((held[finds - 1] - held[0] + 1) / objects.length)} of the order: a long-lived or mixed type?`;
    return [{ id, label, reason, score: Math.sqrt(finds - 1) * Math.log(ratio) ** 2 }];
  });
  return { objects: worst(misplaced), attributes: worst(longLived) };
}

/** Why an object stands far from its finds. */
export function draggedReasons({ run, objects }: Interpretation): Misfit[] {
  const known = byId(objects);
  return run.dragged.flatMap(({ object: id, is, other, places }) => {
    const [label, otherLabel] = [known.get(id)?.label, known.get(other)?.label];
    if (label === undefined || otherLabel === undefined) return [];
    const relation = is === 'contemporary' ? 'contemporary with' : `${is} than`;
    const reason = `The relation that makes it ${relation} ${quoted(otherLabel)} moves it ${counted(places, 'place')} from where its finds put it. Is that relation right?`;
    return [{ id, label, reason }];
  });
}

/** The objects and attributes that fit the shown order worst, worst first. Where a relation is to blame, the finds are not. */
export function diagnose(result: Interpretation): Misfits {
  const { objects, attributes } = misfitsByFinds(result);
  return { objects: [...draggedReasons(result).slice(0, LISTED), ...objects], attributes };
}
