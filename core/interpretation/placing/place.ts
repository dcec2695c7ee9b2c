// One set of finds, held against a result.
import { wholeYear } from '../../dates/years';
import { indexOfLargest, largest, sum } from '../../math/arrays';
import { normalTail } from '../../math/statistics';
import type { Project } from '../../model/project';
import { indexById, type Attribute, type CellValue, type Id } from '../../model/records/table';
import { ESTIMATE_ERRORS, type Estimate } from '../../model/results/calendar';
import { remembered } from '../../remembered';
import { directionOf } from '../evidence/direction';
import type { Interpretation } from '../interpret';
import type { Strand } from '../strands';
import { blurred, weighFinds, type Find, type Question, type Weighed } from './chances';
import { positionFrom, type Position } from './position';

/** A type with less than this share of its greatest popularity is out of its time. */
const OUT_OF_USE = 1 / 20;
/** From these shares of the finds on, the place is in doubt. Nothing is buried before it is made, so few may be later. */
const TOO_MANY = { older: 2 / 3, later: 1 / 10, eitherWay: 1 / 3 };
/** A strand is named if it is this likely. */
const CLEAR_STRAND = 0.8;

export interface Placing extends Position {
  /** How many of its attributes the result knows. */
  known: number;
  strand: Strand | null;
  /** Its attributes that had gone out of use by then. There are none unless the direction is known. */
  heirlooms: Attribute[];
  /** Its other attributes that belong elsewhere in the order. */
  strays: Attribute[];
  /** `false` if its finds suit no stage together. */
  fits: boolean;
  /** If the run estimated years. */
  years: Estimate | null;
}

/** What is known of an object besides its finds. */
export interface Besides extends Pick<Question, 'ownRow' | 'strand'> {
  /** The rows that it must stand after and before. */
  between?: [number, number];
}

const columnsOf = remembered(({ attributes }: Interpretation) => indexById(attributes));
const signOf = remembered((project: Project, result: Interpretation) => directionOf(project, result).sign);

function heldBetween(
  { objects }: Interpretation,
  chances: Float64Array,
  [after, before]: [number, number],
): Float64Array {
  const perRow = chances.length / objects.length;
  // Half of each neighbour's row counts, so that there is room between two that touch.
  const share = (step: number): number =>
    Math.max(0, Math.min(step + 1, (before + 0.5) * perRow) - Math.max(step, (after + 0.5) * perRow));
  return after < before ? chances.map((chance, step) => (chance + Number.EPSILON) * share(step)) : chances;
}

/** The years of the objects that it could stand beside, each with its own doubt. */
function yearsFrom({ run: { calendar }, objects }: Interpretation, chances: Float64Array): Estimate | null {
  if (!calendar) return null;
  const [total, least] = [sum(chances), largest(chances) / 1000];
  const near = [...chances.keys()]
    .filter((step) => chances[step] > least)
    .map((step) => {
      const [from, best, to] = calendar.years[objects[Math.floor(((step + 0.5) * objects.length) / chances.length)].id];
      return {
        share: chances[step] / total,
        from,
        best,
        to,
        error: Math.max(0.5, (to - from) / (2 * ESTIMATE_ERRORS)),
      };
    });
  const yearAt = (level: number): number => {
    let [low, high] = [-largest(near.map(({ from }) => -from)), largest(near.map(({ to }) => to))];
    while (high - low > 0.5) {
      const year = (low + high) / 2;
      const before = near.reduce((all, { share, best, error }) => all + share * normalTail((best - year) / error), 0);
      [low, high] = before < level ? [year, high] : [low, year];
    }
    return wholeYear((low + high) / 2);
  };
  return [yearAt(0.05), yearAt(0.5), yearAt(0.95)];
}

/** For each find: 0 if its type is in use at the step, and otherwise −1 or 1 if it belongs above or below. */
function offsetsAt({ timely, weights }: Weighed, step: number): number[] {
  return timely.map((curve, at) =>
    weights[at] > 0 && curve[step] < OUT_OF_USE * largest(curve) ? Math.sign(indexOfLargest(curve) - step) : 0,
  );
}

/** Of finds that contradict each other, any one may be that which tells the object's time. */
function asMixed({ chances, timely, weights }: Weighed): Float64Array {
  const shares = timely.map((curve, at) => weights[at] && weights[at] / sum(weights) / sum(curve));
  return chances.map((chance, step) => (chance + sum(timely.map((curve, at) => shares[at] * curve[step]))) / 2);
}

/** The cells are by the ids of the result's attributes; others are passed over. `null` if none is left. */
export function placeFinds(
  project: Project,
  result: Interpretation,
  cells: Iterable<readonly [Id, CellValue]>,
  { between, ...besides }: Besides = {},
): Placing | null {
  const finds = [...cells].flatMap(([id, amount]): Find[] => {
    const column = columnsOf(result).get(id);
    return column !== undefined && amount ? [{ column, amount }] : [];
  });
  finds.sort((a, b) => a.column - b.column);
  const sign = signOf(project, result);
  const weighed = weighFinds(result, { finds, sign, ...besides });
  if (!weighed) return null;
  const allowed = (free: Float64Array): Float64Array =>
    between ? heldBetween(result, blurred(result, free), between) : blurred(result, free);
  const asOne = allowed(weighed.chances);

  const offsets = offsetsAt(weighed, indexOfLargest(between ? asOne : weighed.chances));
  const outOfTime = (isMeant: (offset: number) => boolean): { attributes: Attribute[]; share: number } => {
    const among = [...finds.keys()].filter((at) => offsets[at] !== 0 && isMeant(offsets[at]));
    const share = sum(among.map((at) => weighed.weights[at])) / sum(weighed.weights);
    return { attributes: among.map((at) => result.attributes[finds[at].column]), share: share + Number.EPSILON };
  };
  const [heirlooms, strays] = [outOfTime((offset) => offset === -sign), outOfTime((offset) => offset !== -sign)];
  const fits = heirlooms.share < TOO_MANY.older && strays.share < (sign === 0 ? TOO_MANY.eitherWay : TOO_MANY.later);
  const chances = fits ? asOne : allowed(asMixed(weighed));
  const strand = indexOfLargest(weighed.strands);
  return {
    ...positionFrom(result, chances),
    known: weighed.weights.filter(Boolean).length,
    strand: weighed.strands[strand] >= CLEAR_STRAND ? (result.strands[strand] ?? null) : null,
    heirlooms: heirlooms.attributes,
    strays: strays.attributes,
    fits,
    years: yearsFrom(result, chances),
  };
}
