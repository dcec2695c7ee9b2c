import { getOrAdd } from '../../math/maps';
import { smallSize, type ChartInput } from '../drawing';
import { GREY, overlaps, segment, text, type Box, type Shape, type Text } from '../shapes/scene';

const BUCKET = 24;
/** From the rim of a point. */
const GAPS = [1.5, 8, 16, 26, 38];
/** Among more labels, leader lines would be a thicket. */
const MOST_WITH_LEADERS = 600;
/** Best first: right and left, then the corners, then above and below. */
const DIRECTIONS = [0, 4, 1, 7, 3, 5, 2, 6].map((eighth) => [
  Math.cos((eighth * Math.PI) / 4),
  -Math.sin((eighth * Math.PI) / 4),
]);

/** Boxes, filed by where they lie so that testing one against thousands is quick. */
class Occupied {
  private readonly buckets = new Map<string, Box[]>();

  private keys({ x, y, width, height }: Box): string[] {
    const keys: string[] = [];
    for (let across = Math.floor(x / BUCKET); across <= (x + width) / BUCKET; across++) {
      for (let down = Math.floor(y / BUCKET); down <= (y + height) / BUCKET; down++) keys.push(`${across} ${down}`);
    }
    return keys;
  }

  add(box: Box): void {
    for (const key of this.keys(box)) getOrAdd(this.buckets, key, (): Box[] => []).push(box);
  }

  isFree(box: Box): boolean {
    return this.keys(box).every((key) => !this.buckets.get(key)?.some((other) => overlaps(box, other)));
  }
}

export interface Labelled {
  x: number;
  y: number;
  /** Blank for a point that is only kept clear. */
  label: string;
  fill: string;
  bold?: boolean;
}

function anchorTowards(dx: number): Text['anchor'] {
  if (Math.abs(dx) <= 0.1) return 'middle';
  return dx > 0 ? 'start' : 'end';
}

/** The specks that a leader line covers, from just outside its point. */
function specksOf({ x, y }: Labelled, [dx, dy]: number[], from: number, to: number): Box[] {
  return Array.from({ length: Math.max(0, Math.floor((to - from) / 2)) }, (_, step) => {
    const along = from + 2 * step;
    return { x: x + dx * along - 0.5, y: y + dy * along - 0.5, width: 1, height: 1 };
  });
}

/**
 * Sets each label as near its point as it can without covering a point or a label. Some may find no room.
 * A leader line passes no label. It may pass points, as it must in the crowded middle of a CA plot, unless told otherwise.
 */
export class Labeller {
  readonly leaders: Shape[] = [];
  readonly labels = new Map<Labelled, Text>();
  private readonly occupied = new Occupied();
  private readonly uncrossed = new Occupied();
  private readonly radius: number;

  constructor(
    points: Labelled[],
    private readonly frame: Box,
    private readonly input: ChartInput,
    { radius = 2, leadersAvoidPoints = false } = {},
  ) {
    this.radius = radius;
    for (const { x, y } of points) {
      const box = { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
      this.occupied.add(box);
      if (leadersAvoidPoints) this.uncrossed.add(box);
    }
  }

  /** Tries so many distances, and gives back the points that found no room. */
  place<Point extends Labelled>(points: Point[], distances = GAPS.length): Point[] {
    let waiting = points.filter(({ label }) => label);
    for (const gap of GAPS.slice(0, waiting.length > MOST_WITH_LEADERS ? 1 : distances))
      waiting = waiting.filter((point) => !DIRECTIONS.some((direction) => this.placeAt(point, direction, gap)));
    return waiting;
  }

  private isInFrame({ x, y, width, height }: Box): boolean {
    const { frame } = this;
    return x > frame.x && y > frame.y && x + width < frame.x + frame.width && y + height < frame.y + frame.height;
  }

  /** Answers whether there was room. */
  private placeAt(point: Labelled, direction: number[], gap: number): boolean {
    const { occupied, uncrossed, radius, input } = this;
    const { x, y, label, fill, bold } = point;
    const [dx, dy] = direction;
    const distance = radius + gap;
    const style = { size: smallSize(input), anchor: anchorTowards(dx), fill, bold };
    const candidate = text(x + dx * distance, y + dy * (distance + 3), label, style);
    const box = input.type.textBox(candidate);
    if (!this.isInFrame(box) || !occupied.isFree(box)) return false;
    const specks = gap > GAPS[0] ? specksOf(point, direction, 2 * radius + 0.8, distance) : [];
    if (!specks.every((speck) => uncrossed.isFree(speck))) return false;
    for (const speck of specks) occupied.add(speck);
    uncrossed.add(box);
    occupied.add({ ...box, x: box.x - 1, width: box.width + 2 });
    this.labels.set(point, candidate);
    if (gap > GAPS[0])
      this.leaders.push(
        segment([x + dx * radius, y + dy * radius], [x + dx * (distance - 1), y + dy * distance], GREY, 0.3),
      );
    return true;
  }
}

export function placeLabels(...[points, frame, input, manner]: ConstructorParameters<typeof Labeller>): {
  leaders: Shape[];
  labels: Text[];
} {
  const labeller = new Labeller(points, frame, input, manner);
  if (!input.isTrial) labeller.place(points);
  return { leaders: labeller.leaders, labels: [...labeller.labels.values()] };
}
