import { quantile } from '../../math/statistics';
import { byId, type Axis, type Id } from '../../model/records/table';
import { remembered } from '../../remembered';
import { lineOf } from '../../sparse/matrix';
import { counted, listed, percent, quoted } from '../../wording';
import type { Interpretation } from '../interpret';
import { findSpreads, type FindSpread, type SpreadOf } from './find-spread';

export interface Misfit {
  id: Id;
  label: string;
  reason: string;
}

type Misfits = Record<Axis, Misfit[]>;
type Scored = Misfit & { score: number };

const LISTED = 6;
/** A find this many of its attribute's widths from its other finds is out of place. */
const FAR = 3.5;
/** The typical width counts as this many finds in each attribute's own. */
const WIDTH_PRIOR = 4;
/** In places. In a very tidy table, a find just beside the others would otherwise seem far. */
const LEAST_TYPICAL_WIDTH = 1.5;
/** Fewer finds show no width. */
const FEWEST_FINDS = 3;
/** One find more or less only matters to an attribute with at most this many. */
const RARE = 20;
/** An attribute this many times as wide as the typical one is long-lived. */
const LONG_LIVED = 2;
/** About the mean surprise of finds that lie where they should. */
const USUAL_SURPRISE = 0.2;

/** What the finds are judged against. */
interface Spreads {
  spreadOf: SpreadOf;
  byColumn: FindSpread[];
  typical: number;
}

/** How far a find lies from its attribute's other finds, in their widths; `null` if there are none. */
function distanceOf({ spreadOf, byColumn, typical }: Spreads, row: number, column: number): number | null {
  const others = byColumn[column].finds > RARE ? byColumn[column] : spreadOf(column, row);
  if (others.finds === 0) return null;
  const width = (others.finds * others.width + WIDTH_PRIOR * typical) / (others.finds + WIDTH_PRIOR);
  return Math.abs(row - others.centre) / (width * Math.sqrt(1 + 1 / others.finds));
}

function misplaced(
  { matrix: { rows }, objects, attributes }: Interpretation,
  spreads: Spreads,
  row: number,
): Scored | null {
  const far: { name: string; distance: number }[] = [];
  let [judged, surprise] = [0, 0];
  for (let e = rows.start[row]; e < rows.start[row + 1]; e++) {
    const distance = distanceOf(spreads, row, rows.index[e]);
    if (distance === null) continue;
    judged++;
    surprise += Math.log1p(distance ** 2 / 4);
    if (distance > FAR) far.push({ name: attributes[rows.index[e]].label, distance });
  }
  if (far.length === 0) return null;
  const names = far.sort((a, b) => b.distance - a.distance).map(({ name }) => name);
  const reason =
    names.length === 1
      ? `${names[0]} is otherwise found far away in the order: an heirloom or an intrusion?`
      : `${listed(names, 3)} are otherwise found far away in the order: a mixed context?`;
  const { id, label } = objects[row];
  return { id, label, reason, score: (surprise / judged - USUAL_SURPRISE) * Math.sqrt(judged) };
}

function longLived({ matrix, objects, attributes }: Interpretation, spreads: Spreads, column: number): Scored | null {
  const { reach, width, finds } = spreads.byColumn[column];
  const ratio = (reach + width) / 2 / spreads.typical;
  if (finds < FEWEST_FINDS || ratio < LONG_LIVED) return null;
  const holders = lineOf(matrix.columns, column);
  const covered = (holders[finds - 1] - holders[0] + 1) / objects.length;
  const reason = `The ${finds} objects that have it spread over ${percent(covered)} of the order: a long-lived or mixed type?`;
  const { id, label } = attributes[column];
  return { id, label, reason, score: Math.sqrt(finds - 1) * Math.log(ratio) ** 2 };
}

function worst(scored: (Scored | null)[]): Misfit[] {
  return scored
    .filter((misfit) => misfit !== null)
    .sort((a, b) => b.score - a.score)
    .slice(0, LISTED)
    .map(({ id, label, reason }) => ({ id, label, reason }));
}

function misfitsByFinds(result: Interpretation): Misfits {
  const { matrix, values, objects, attributes, run } = result;
  if (run.structure === 'none') return { objects: [], attributes: [] };
  // Counts weigh by their square root, so that one rich object cannot decide.
  const { value } = matrix.columns;
  const weighted = { ...matrix.columns, value: values.amounts ? value.map(Math.sqrt) : value.slice().fill(1) };
  const spreadOf = findSpreads(weighted, objects.length);
  const byColumn = attributes.map((_, column) => spreadOf(column));
  const reaches = byColumn.filter(({ finds }) => finds >= FEWEST_FINDS).map(({ reach }) => reach);
  if (reaches.length === 0) return { objects: [], attributes: [] };
  const spreads = { spreadOf, byColumn, typical: Math.max(LEAST_TYPICAL_WIDTH, quantile(reaches, 0.5)) };
  const dragged = new Set(run.dragged.map(({ object }) => object));
  return {
    objects: worst(objects.map(({ id }, row) => (dragged.has(id) ? null : misplaced(result, spreads, row)))),
    attributes: worst(attributes.map((_, column) => longLived(result, spreads, column))),
  };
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

const diagnosedByFinds = remembered(misfitsByFinds);

/** The objects and attributes that fit the shown order worst, worst first. Where a relation is to blame, the finds are not. */
export function diagnose(result: Interpretation): Misfits {
  const { objects, attributes } = diagnosedByFinds(result);
  return { objects: [...draggedReasons(result).slice(0, LISTED), ...objects], attributes };
}
