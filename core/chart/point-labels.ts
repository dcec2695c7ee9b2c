import { smallSize, type ChartInput } from './drawing';
import { GREY, line, overlaps, text, type Box, type Shape, type Text } from './scene';

const BUCKET = 24;
/** From the rim of a point. */
const DISTANCES = [1.5, 8, 16, 26, 38];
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
    for (const key of this.keys(box))
      this.buckets
        .set(key, this.buckets.get(key) ?? [])
        .get(key)
        ?.push(box);
  }

  isFree(box: Box): boolean {
    return this.keys(box).every((key) => !this.buckets.get(key)?.some((other) => overlaps(box, other)));
  }
}

/** Sets each label as near its point as it can without covering a point or a label. Some may find no room. A point without a label is only kept clear. */
export function placeLabels(
  points: { x: number; y: number; label: string; fill: string }[],
  frame: Box,
  input: ChartInput,
  radius = 2,
): { leaders: Shape[]; labels: Text[] } {
  const [{ type }, size] = [input, smallSize(input)];
  // A leader line may pass points and other leaders, but no label.
  const [occupied, lettered] = [new Occupied(), new Occupied()];
  for (const { x, y } of points) occupied.add({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius });
  const inFrame = ({ x, y, width, height }: Box): boolean =>
    x > frame.x && y > frame.y && x + width < frame.x + frame.width && y + height < frame.y + frame.height;
  const placed = { leaders: [] as Shape[], labels: [] as Text[] };
  let waiting = input.isTrial ? [] : points.filter(({ label }) => label);
  const distances = DISTANCES.map((distance) => radius + distance);
  for (const distance of waiting.length > 600 ? distances.slice(0, 1) : distances) {
    waiting = waiting.filter(({ x, y, label, fill }) =>
      DIRECTIONS.every(([dx, dy]) => {
        const anchor = dx > 0.1 ? 'start' : dx < -0.1 ? 'end' : 'middle';
        const candidate = text(x + dx * distance, y + dy * (distance + 3), label, { size, anchor, fill });
        const box = type.textBox(candidate);
        const leader = Array.from(
          { length: distance > distances[0] ? Math.floor(distance / 2) - 2 : 0 },
          (_, step) => ({ x: x + dx * (2 * step + 4) - 0.5, y: y + dy * (2 * step + 4) - 0.5, width: 1, height: 1 }),
        );
        if (!inFrame(box) || !occupied.isFree(box) || !leader.every((dot) => lettered.isFree(dot))) return true;
        for (const dot of leader) occupied.add(dot);
        lettered.add(box);
        occupied.add({ ...box, x: box.x - 1, width: box.width + 2 });
        placed.labels.push(candidate);
        if (distance > distances[0])
          placed.leaders.push(
            line(
              [
                [x, y],
                [x + dx * (distance - 1), y + dy * distance],
              ],
              GREY,
              0.2,
            ),
          );
        return false;
      }),
    );
  }
  return placed;
}
