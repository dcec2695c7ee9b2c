// Whether objects that lie side by side are closer in the order than chance allows.
import Flatbush from 'flatbush';
import { groupBy, mean } from '../../math/arrays';
import { Random } from '../../math/random';
import { ranksOf } from '../../math/statistics';
import type { Project } from '../../model/project';
import { remembered } from '../../remembered';
import { lineOf, valuesIn } from '../../sparse/matrix';
import { formatCount, percent, quoted } from '../../wording';
import type { Interpretation } from '../interpret';
import { siteOf, type Place } from './places';

/** About the graves that touch one in a cemetery of rows. */
const NEIGHBOURS = 4;
const SHUFFLES = 999;
const BY_CHANCE = 0.05;
/** In a large cemetery even a few families that lie together are significant. */
const SLIGHT_GAIN = 0.2;
/** With fewer, nearly every object is every other's neighbour. */
export const LEAST_PLACED = 10;

export interface NeighbourTest {
  /** Those of the result that have a place. */
  objects: number;
  /** The mean difference in rank between an object and its nearest neighbours: as it is, and over the shuffles. */
  apart: number;
  byChance: number;
  p: number;
  closer: boolean;
}

/** Objects with the same finds share their rank. Their order is arbitrary, and may follow their numbers, as their places do. */
function ranksAmong({ matrix }: Interpretation, rows: number[]): Float64Array {
  const places = new Float64Array(matrix.rows.size);
  for (const alike of groupBy(rows, (row) => `${lineOf(matrix.rows, row)} ${valuesIn(matrix.rows, row)}`).values()) {
    const middle = mean(alike);
    for (const row of alike) places[row] = middle;
  }
  return ranksOf(rows.map((row) => places[row]));
}

function nearest(places: Place[]): number[][] {
  const index = new Flatbush(places.length);
  for (const [x, y] of places) index.add(x, y);
  index.finish();
  return places.map(([x, y], own) => index.neighbors(x, y, NEIGHBOURS, Infinity, (other) => other !== own));
}

function meanDifference(neighbours: number[][], ranks: Float64Array): number {
  let total = 0;
  for (let own = 0; own < ranks.length; own++)
    for (const other of neighbours[own]) total += Math.abs(ranks[own] - ranks[other]);
  return total / (NEIGHBOURS * ranks.length);
}

function test(places: ReadonlyMap<number, Place>, result: Interpretation): NeighbourTest | null {
  const { objects, run } = result;
  const random = new Random(run.settings.seed);
  // Ties in distance, as within a grid square, go by position in the list. So that must say nothing about the order.
  const placed = [...objects.keys()].filter((row) => places.has(objects[row].id));
  const rows = random.shuffle(placed.sort((a, b) => objects[a].id - objects[b].id));
  if (rows.length < LEAST_PLACED) return null;
  const neighbours = nearest(rows.map((row) => places.get(objects[row].id) ?? [0, 0]));
  const ranks = ranksAmong(result, rows);
  const apart = meanDifference(neighbours, ranks);
  const shuffled = Array.from({ length: SHUFFLES }, () => meanDifference(neighbours, random.shuffle(ranks)));
  const p = (1 + shuffled.filter((difference) => difference <= apart).length) / (1 + SHUFFLES);
  return { objects: rows.length, apart, byChance: mean(shuffled), p, closer: p <= BY_CHANCE };
}

/** A permutation test. `null` without coordinates, or with too few. */
export const neighbourTest = remembered((project: Project, result: Interpretation): NeighbourTest | null => {
  const site = siteOf(project);
  return site && test(site.places, result);
});

function gain({ apart, byChance }: NeighbourTest): number {
  return 1 - apart / byChance;
}

export function neighbourHeadline(found: NeighbourTest): string {
  const p = `p = ${found.p.toFixed(found.p < 0.1 ? 3 : 2)}`;
  return found.closer
    ? `Neighbours are closer in the order than chance allows (by ${percent(gain(found))}, ${p})`
    : `Neighbours are no closer in the order than chance allows (${p})`;
}

export function neighbourFigures({ apart, byChance, objects }: NeighbourTest): string {
  return `Among ${formatCount(objects)} objects, each is on average ${apart.toFixed(1)} places in the order from its ${NEIGHBOURS} nearest neighbours, against ${byChance.toFixed(1)} in ${SHUFFLES} shuffles.`;
}

export function neighbourMeaning(found: NeighbourTest): string {
  if (!found.closer) return 'That does not refute the order: many sites did not grow in one direction.';
  const slight = gain(found) < SLIGHT_GAIN ? 'The difference is slight, so it lends the order little support. ' : '';
  return `${slight}A site that grew outwards gives this, but so do families, sexes or regions that lie apart.`;
}

export function neighbourStatement(project: Project, result: Interpretation): string | null {
  const found = neighbourTest(project, result);
  const names = siteOf(project)?.names.map(quoted).join(' and ');
  return (
    found &&
    `The order was checked against the coordinates ${names}. ${neighbourHeadline(found)}. ${neighbourFigures(found)} ${neighbourMeaning(found)}`
  );
}
