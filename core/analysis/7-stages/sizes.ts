import { clamp } from '../../math/arrays';
import type { Bounds } from '../../sparse/partition';

/** One or two odd objects are outliers, and no stage. */
const LEAST_OBJECTS = 3;
/** A tiny table must still have room for this many stages. */
const ROOM_FOR = 4;
/** A cut of a gradient holds at least this share of the objects. */
const LEAST_SHARE = 0.02;
/** A gradient has no true number of stages, and more than this are of no use unless they are asked for. */
const MOST_CUTS = 12;

export function leastStage(objects: number, { min, leastSize }: Bounds): number {
  return leastSize ?? clamp(Math.floor(objects / Math.max(min, ROOM_FOR)), 1, LEAST_OBJECTS);
}

export function leastCutStage(objects: number, bounds: Bounds): number {
  return (
    bounds.leastSize ??
    Math.max(leastStage(objects, bounds), Math.floor(objects * Math.min(LEAST_SHARE, 0.5 / bounds.min)))
  );
}

/** The user's upper bound, if there is one. */
export function mostCutStages(objects: number, { min, max }: Bounds): number {
  return max < objects ? max : clamp(MOST_CUTS, min, max);
}
