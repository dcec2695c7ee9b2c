// One set of finds, held against a result.
import { indexOfLargest, largest, sum } from '../../math/arrays';
import type { Project } from '../../model/project';
import { indexById, type Attribute, type CellValue, type Id } from '../../model/records/table';
import { type Estimate } from '../../model/results/calendar';
import { remembered } from '../../remembered';
import type { DatePiece } from '../../selection/year-evidence';
import { directionOf } from '../evidence/direction';
import type { Interpretation } from '../interpret';
import type { Strand } from '../strands';
import { blurred, weighFinds, type Find, type Question, type Weighed } from './chances';
import { positionFrom, type Position } from './position';
import { yearsFrom } from './years';

/** A type with less than this share of its greatest popularity is out of its time. */
const OUT_OF_USE = 1 / 20;
/** Among a thousand sherds a few of a rare ware are to be expected, so less than this share of what was found must be. */
const UNEXPECTED = 1 / 20;
/** Beyond these shares of the finds, the place is in doubt. Nothing is buried before it is made, so few may be later. */
const MOST = { older: 0.51, later: 0.1, eitherWay: 0.33 };
/** A strand is named if it is this likely. */
const CLEAR_STRAND = 0.8;
/** With less chance than this, the finds contradict the strand that is given. */
const OTHER_STRAND = 0.01;

export interface Placing extends Position {
  /** How many of its attributes the result knows. */
  known: number;
  /** How many it does not. */
  unknown: number;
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
  dates?: DatePiece[];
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

/** For each find: 0 if its type is in use at the step, and otherwise −1 or 1 if it belongs above or below. */
function offsetsAt({ timely, weights }: Weighed, step: number): number[] {
  const all = sum(weights);
  return timely.map((curve, at) => {
    const isOut = curve[step] < OUT_OF_USE * largest(curve) && curve[step] * all < UNEXPECTED * weights[at];
    return isOut ? Math.sign(indexOfLargest(curve) - step) : 0;
  });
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
  { between, dates = [], ...besides }: Besides = {},
): Placing | null {
  const held = [...cells].filter(([, amount]) => amount);
  const finds = held.flatMap(([id, amount]): Find[] => {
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
    return { attributes: among.map((at) => result.attributes[finds[at].column]), share };
  };
  const [heirlooms, strays] = [outOfTime((offset) => offset === -sign), outOfTime((offset) => offset !== -sign)];
  const strand = besides.strand ?? indexOfLargest(weighed.strands);
  const fits =
    heirlooms.share < MOST.older &&
    strays.share < (sign === 0 ? MOST.eitherWay : MOST.later) &&
    weighed.strands[strand] > OTHER_STRAND;
  const known = weighed.weights.filter(Boolean).length;
  const chances = fits ? asOne : allowed(asMixed(weighed));
  return {
    ...positionFrom(result, chances),
    known,
    unknown: held.length - known,
    strand:
      besides.strand !== undefined || weighed.strands[strand] >= CLEAR_STRAND ? (result.strands[strand] ?? null) : null,
    heirlooms: heirlooms.attributes,
    strays: strays.attributes,
    fits,
    years: yearsFrom(result, chances, dates),
  };
}
