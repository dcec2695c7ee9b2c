// Whether objects that lie side by side are closer in the order than chance allows.
import Flatbush from 'flatbush';
import { fixed, joined, message, percent, type Message, type Phrase } from '../../language/message';
import { groupBy, mean } from '../../math/arrays';
import { Random } from '../../math/random';
import { quantile, ranksOf } from '../../math/statistics';
import type { Project } from '../../model/project';
import { remembered } from '../../remembered';
import { lineOf, valuesIn } from '../../sparse/matrix';
import type { Interpretation } from '../interpret';
import { siteOf, type Place } from './places';

/** About the graves that touch one in a cemetery of rows. */
const NEIGHBOURS = 4;
const SHUFFLES = 999;
const BY_CHANCE = 0.05;
/** In a large cemetery even a few families that lie together are significant. */
const SLIGHT_GAIN = 0.2;
/** Points are one place if they are this share apart of the usual way to the eighth nearest, as the fills of a pit are. */
const ONE_PLACE = { share: 0.05, neighbour: 8 };
/** With fewer, nearly every place is every other's neighbour. */
export const LEAST_PLACED = 10;

export interface NeighbourTest {
  /** Those of the result that have a place. */
  objects: number;
  places: number;
  /** The mean difference in rank between a place and its nearest neighbours: as it is, and over the shuffles. */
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

function indexOf(points: Place[]): Flatbush {
  const index = new Flatbush(points.length);
  for (const [x, y] of points) index.add(x, y);
  index.finish();
  return index;
}

function nearest(points: Place[], count: number): number[][] {
  const index = indexOf(points);
  return points.map(([x, y], own) => index.neighbors(x, y, count, Infinity, (other) => other !== own));
}

/** The indices of the points, by the place that they share. */
function byPlace(points: Place[]): number[][] {
  const alike = [...groupBy(points.keys(), (at) => points[at].join()).values()];
  if (alike.length < LEAST_PLACED) return alike;
  const distinct = alike.map(([first]) => points[first]);
  const ways = nearest(distinct, ONE_PLACE.neighbour).map((others, own) => {
    const [[x, y], [farX, farY]] = [distinct[own], distinct[others[others.length - 1]]];
    return Math.hypot(x - farX, y - farY);
  });
  const [index, reach, taken] = [indexOf(distinct), ONE_PLACE.share * quantile(ways, 0.5), new Set<number>()];
  return distinct.flatMap(([x, y], own) => {
    if (taken.has(own)) return [];
    const together = index.neighbors(x, y, Infinity, reach, (other) => !taken.has(other));
    for (const point of together) taken.add(point);
    return [together.flatMap((point) => alike[point])];
  });
}

function meanDifference(neighbours: number[][], ranks: Float64Array): number {
  let total = 0;
  for (let own = 0; own < ranks.length; own++)
    for (const other of neighbours[own]) total += Math.abs(ranks[own] - ranks[other]);
  return total / (NEIGHBOURS * ranks.length);
}

/** Objects of one place are alike whatever the plan means, so places are compared and shuffled, each with its mean rank. */
function test(places: ReadonlyMap<number, Place>, result: Interpretation): NeighbourTest | null {
  const { objects, run } = result;
  const random = new Random(run.settings.seed);
  // Ties in distance, as on a grid, go by position in the list. So that must say nothing about the order.
  const placed = [...objects.keys()].filter((row) => places.has(objects[row].id));
  const rows = random.shuffle(placed.sort((a, b) => objects[a].id - objects[b].id));
  const points = rows.map((row): Place => places.get(objects[row].id) ?? [0, 0]);
  const shared = byPlace(points);
  if (shared.length < LEAST_PLACED) return null;
  const neighbours = nearest(
    shared.map(([first]) => points[first]),
    NEIGHBOURS,
  );
  const ownRanks = ranksAmong(result, rows);
  const ranks = Float64Array.from(shared, (members) => mean(members.map((at) => ownRanks[at])));
  const apart = meanDifference(neighbours, ranks);
  const shuffled = Array.from({ length: SHUFFLES }, () => meanDifference(neighbours, random.shuffle(ranks)));
  const p = (1 + shuffled.filter((difference) => difference <= apart).length) / (1 + SHUFFLES);
  return { objects: rows.length, places: shared.length, apart, byChance: mean(shuffled), p, closer: p <= BY_CHANCE };
}

/** A permutation test. `null` without coordinates, or with too few. */
export const neighbourTest = remembered((project: Project, result: Interpretation): NeighbourTest | null => {
  const site = siteOf(project);
  return site && test(site.places, result);
});

function gain({ apart, byChance }: NeighbourTest): number {
  return 1 - apart / byChance;
}

export function neighbourHeadline(found: NeighbourTest): Message {
  const p = fixed(found.p, found.p < 0.1 ? 3 : 2);
  return found.closer
    ? message('neighbours-closer', { gain: percent(gain(found)), p })
    : message('neighbours-no-closer', { p });
}

export function neighbourFigures({ apart, byChance, objects, places }: NeighbourTest): Message {
  return message(places === objects ? 'neighbours-figures' : 'neighbours-figures-by-spot', {
    objects,
    places,
    apart: fixed(apart, 1),
    byChance: fixed(byChance, 1),
    neighbours: NEIGHBOURS,
    shuffles: SHUFFLES,
  });
}

export function neighbourMeaning(found: NeighbourTest): Phrase {
  if (!found.closer) return message('neighbours-not-refuted');
  const causes = message('neighbours-causes');
  return gain(found) < SLIGHT_GAIN ? joined([message('neighbours-slight'), causes]) : causes;
}

export function neighbourStatement(project: Project, result: Interpretation): Phrase | null {
  const [site, found] = [siteOf(project), neighbourTest(project, result)];
  if (!site || !found) return null;
  const [x, y] = site.names;
  return joined([
    message('neighbours-checked', { x, y }),
    message('report-sentence', { text: neighbourHeadline(found) }),
    neighbourFigures(found),
    neighbourMeaning(found),
  ]);
}
