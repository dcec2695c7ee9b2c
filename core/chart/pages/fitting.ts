// Finds the area for a chart's cells or plot that makes the whole of it fit a frame.
import type { ChartInput } from '../drawing';
import { layOutChart, type Chart } from '../layout';
import type { Size } from '../shapes/scene';
import { MARGIN } from '../shapes/typesetter';

/** Labels and legends change with the area, so it is measured again until it settles. */
const ROUNDS = 7;
/** After these rounds it only shrinks, since some choices would flip back and forth for ever. */
const FREE_ROUNDS = 3;
/** Left free, so that rounding cannot push the chart over its frame. */
const SLACK = 0.3;
const LEAST_SIDE = 25;

export interface Fit {
  /** Lays the chart out to fit. */
  input: ChartInput;
  /** With empty cells. */
  trial: Chart;
}

/** `null` if the labels and the legend leave no room, or have none themselves. */
export function fitInto(input: ChartInput, frame: Size): Fit | null {
  let [area, best]: [Size, Fit | null] = [frame, null];
  for (let round = 0; round < ROUNDS && Math.min(area.width, area.height) >= LEAST_SIDE; round++) {
    const trial = layOutChart({ ...input, area, isTrial: true });
    if (trial.isCramped) break;
    const [used, { bounds, extent }] = [trial.area ?? area, trial];
    // The legend takes whatever width there is, so it says nothing about the room that is left.
    const taken = { width: extent.width + 2 * MARGIN, height: bounds.height };
    if (bounds.width <= frame.width && bounds.height <= frame.height) best = { input: { ...input, area }, trial };
    const [width, height] = (['width', 'height'] as const).map((side) => {
      const room = used[side] + frame[side] - taken[side] - SLACK;
      return round < FREE_ROUNDS || bounds[side] > frame[side] ? room : area[side];
    });
    if (Math.abs(width - area.width) + Math.abs(height - area.height) < SLACK / 2) break;
    area = { width, height };
  }
  return best;
}
