import type { KernelCell } from '../../kernel/kernel';
import { either, message, quoted } from '../../language/message';
import { sum } from '../../math/arrays';
import { differenceError, quantile } from '../../math/statistics';
import type { Matrix } from '../../sparse/matrix';
import type { Interpretation } from '../interpret';
import type { Doubt } from './doubt';

/** The places looked at leave this share of the order on each side, and are judged by the objects within it. */
const SIDE = 0.15;
const PLACES = 60;
/** A seam is crossed by under this share of what crosses the median place. */
const THIN = 0.05;
/** Where fewer finds cross the median place, any place can be thin by chance. */
const ENOUGH_CROSSING = 15;
/** An attribute group is held by a stage in which it is this much denser than its background, by this many standard errors. */
const HELD = { times: 2, errors: 3 };

/** The finds near a place that have a match on its other side. A lone match may be a stray, and does not count. */
function crossing({ rows, columns }: Matrix, place: number, reach: number): number {
  const findsByColumn = (from: number, to: number): Int32Array => {
    const finds = new Int32Array(columns.size);
    for (let e = rows.start[from]; e < rows.start[to]; e++) finds[rows.index[e]]++;
    return finds;
  };
  const [before, after] = [findsByColumn(place - reach, place), findsByColumn(place, place + reach)];
  let matched = 0;
  for (let column = 0; column < columns.size; column++)
    matched += Math.max(0, Math.min(before[column], after[column]) - 1);
  return matched;
}

/** Two sequences with nothing in common but strays come out end to end, whether or not one followed the other. */
export function seam({ matrix, objects, run }: Interpretation): Doubt | null {
  const { length } = objects;
  if (run.structure !== 'gradient' || run.parts[1]?.length > SIDE * length) return null;
  const reach = Math.floor(SIDE * length);
  const step = (length - 2 * reach) / (PLACES - 1);
  const places = Array.from({ length: PLACES }, (_, index) => reach + Math.round(index * step));
  const crossings = places.map((place) => crossing(matrix, place, reach));
  const [thinnest, usual] = [Math.min(...crossings), quantile(crossings, 0.5)];
  if (usual < ENOUGH_CROSSING || thinnest >= THIN * usual) return null;
  const place = places[crossings.indexOf(thinnest)];
  return {
    code: 'seam',
    why: message('doubt-seam', { label: quoted(objects[place].label), place: place + 1 }),
    remedy: message('doubt-seam-remedy'),
    decisive: true,
  };
}

/** Whether a stage and the next both hold the group. The kernel's 1-blocks are too strict: a type on its way out links too. */
function links(blocks: KernelCell[], upper: number): boolean {
  const [weaker] = blocks.slice(upper, upper + 2).sort((a, b) => a.density - b.density);
  const background = blocks.filter(({ density }) => density < weaker.density);
  const [ones, cells] = [sum(background.map((block) => block.ones)), sum(background.map((block) => block.cells))];
  const error = differenceError(ones + weaker.ones, cells, weaker.cells);
  return cells > 0 && weaker.density >= Math.max((HELD.times * ones) / cells, ones / cells + HELD.errors * error);
}

/** Groups may be sharply distinct and still have no sequence. */
export function unlinkedGroups({ stages, kernel, run }: Interpretation): Doubt | null {
  if (run.structure !== 'groups' || run.parts.length >= stages.length) return null;
  const groups = kernel[0].map((_, group) => kernel.map((row) => row[group]));
  const unlinked = stages
    .slice(1)
    .flatMap(({ name }, upper) =>
      groups.some((blocks) => links(blocks, upper))
        ? []
        : message('doubt-unlinked-step', { from: stages[upper].name, to: name }),
    );
  if (unlinked.length === 0) return null;
  return {
    code: 'unlinked-groups',
    why: message('doubt-unlinked', { steps: either(unlinked.slice(0, 3)) }),
    remedy: message('doubt-unlinked-remedy'),
    decisive: true,
  };
}
