// Names for the points of a plot, and numbers with a key where they crowd.
import { message } from '../../language/message';
import { indexOfLargest, sum } from '../../math/arrays';
import { getOrAdd } from '../../math/maps';
import { layer, together, type ChartInput, type Drawing } from '../drawing';
import { wordsEntry } from '../shapes/marks';
import { INK, LINE, type Box, type Shape } from '../shapes/scene';
import { keyEntry } from './line-labels';
import { Labeller, placeLabels, type Labelled } from './point-labels';

/** Marks this close overlap, so one number serves for them all. */
const TOUCHING = 3;
/** A name with a longer leader is hard to follow among many. */
const NEAR_DISTANCES = 2;
/** The key may be this high, as a share of its width. */
const DEEPEST_KEY = 0.6;
const NUMBER = { fill: INK, bold: true };
const USUAL_WIDTH = 550;
/** No key of more would fit, so they are not tried. */
const MOST_POINTS = 1500;

/** Points that share a number. It stands by the first of them. */
interface Cluster extends Labelled {
  members: Labelled[];
}

function distance(a: Labelled, b: Labelled): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

function fromLeft(a: Labelled, b: Labelled): number {
  return a.x - b.x;
}

function drawn(leaders: Shape[], labels: Shape[]): Drawing {
  return together(layer('leaders', leaders), layer('labels', labels));
}

function withoutKey(points: Labelled[], frame: Box, input: ChartInput): Drawing {
  const { leaders, labels } = placeLabels(points, frame, input);
  const values = { count: points.length - labels.length };
  if (values.count === 0) return drawn(leaders, labels);
  const why = message(input.fillsArea ? 'ca-unlabelled-zoom' : 'ca-unlabelled', values);
  return together(drawn(leaders, labels), {
    legend: [wordsEntry(input.words.say(why))],
    economies: [message('ca-no-room-for-key')],
  });
}

/** `null` if the key would be too long, or no number has room. */
function withKey(points: Labelled[], crowded: Labelled[], frame: Box, input: ChartInput): Drawing | null {
  const { type, words, paperWidth = USUAL_WIDTH } = input;
  // Brackets keep the numbers apart from labels that are numbers themselves.
  const isNumeric = points.some(({ label }) => /^\d+$/.test(label));
  const written = (number: number): string => (isNumeric ? `[${number}]` : String(number));
  const labeller = new Labeller(points, frame, input);
  const clusters: Cluster[] = [];
  const number = (some: Labelled[]): Cluster[] => {
    const before = clusters.length;
    for (const point of some) {
      const near = clusters.find((cluster) => distance(cluster, point) < TOUCHING);
      if (near) near.members.push(point);
      else clusters.push({ ...point, ...NUMBER, members: [point] });
    }
    // They are numbered once it is known which have room, so each takes that of the widest.
    const added = clusters.slice(before);
    for (const cluster of added) cluster.label = written(clusters.length);
    return labeller.place(added);
  };
  const numbered = new Set(crowded);
  const roomless = number(crowded);
  const named = points.filter((point) => !numbered.has(point));
  roomless.push(...number(labeller.place(named, NEAR_DISTANCES + 1)));

  // A cluster without room joins the nearest label, which becomes a number if it was a name.
  const widest = type.labelWidth(written(points.length));
  const membersOf = new Map<Labelled, Labelled[]>(clusters.map((cluster) => [cluster, cluster.members]));
  const hosts = [...labeller.labels.keys()].filter(
    (host) => membersOf.has(host) || type.labelWidth(host.label) > widest,
  );
  if (hosts.length === 0) return null;
  for (const lost of roomless) {
    const host = hosts[indexOfLargest(hosts.map((other) => -distance(other, lost)))];
    getOrAdd(membersOf, host, () => [host]).push(...lost.members);
  }
  const shown = hosts.filter((host) => membersOf.has(host)).sort(fromLeft);
  const members = shown.map((host) => membersOf.get(host)?.sort(fromLeft) ?? []);
  const key = members.map((own, at) => keyEntry(input, written(at + 1), own.map(({ label }) => label).join('; ')));
  const room = sum(key.map(({ width, label }) => width + type.labelWidth(label) + 8));
  if ((room / paperWidth) * LINE > DEEPEST_KEY * paperWidth) return null;
  const labels = Array.from(labeller.labels, ([point, label]) =>
    membersOf.has(point) ? { ...label, ...NUMBER, text: written(shown.indexOf(point) + 1) } : label,
  );
  const isShared = members.some(({ length }) => length > 1);
  return together(drawn(labeller.leaders, labels), {
    keys: [[wordsEntry(words.t(isShared ? 'ca-key-shared' : 'ca-key')), ...key]],
  });
}

/** In a panel a click names a point, so only paper has a key. It takes room, so a trial places the labels too. */
export function labelPoints(points: Labelled[], frame: Box, input: ChartInput): Drawing {
  if (input.fillsArea || points.length > MOST_POINTS) return withoutKey(points, frame, input);
  const labeller = new Labeller(points, frame, input);
  const crowded = labeller.place(points, NEAR_DISTANCES);
  if (labeller.place(crowded).length === 0) return drawn(labeller.leaders, [...labeller.labels.values()]);
  return withKey(points, crowded, frame, input) ?? withoutKey(points, frame, { ...input, isTrial: false });
}
