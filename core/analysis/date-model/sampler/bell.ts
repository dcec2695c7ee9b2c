import { quickExp } from '../../../math/quick';

/** A bell is taken as zero beyond this many widths. */
const TAIL = 4;
/** About 1 / √(2π), so that a bell averages 1 over the time axis. */
const PEAK = 0.4;

/** One of the sampler's curves, drawn over the cells of the time axis from `from` up to `to`. */
export class Bell {
  centre = NaN;
  logWidth = NaN;
  /** The log-height falls by this times the squared distance from the centre. */
  sharpness = NaN;
  from = 0;
  to = 0;
  readonly heights: Float64Array;

  constructor(grid: number) {
    this.heights = new Float64Array(grid);
  }

  draw(centre: number, logWidth: number): this {
    const { heights } = this;
    const width = quickExp(logWidth);
    const sharpness = 0.5 / (width * width);
    const from = Math.max(0, Math.ceil(centre - TAIL * width)) | 0;
    const to = Math.min(heights.length, Math.floor(centre + TAIL * width) + 1) | 0;
    // On an even grid the ratio of neighbouring heights is a geometric series, which spares an exp a cell.
    const decay = quickExp(-2 * sharpness);
    let ratio = quickExp(-sharpness * (2 * (from - centre) + 1));
    let height = (quickExp(-sharpness * (from - centre) * (from - centre)) * PEAK * heights.length) / width;
    for (let cell = from; cell < to; cell++) {
      heights[cell] = height;
      height *= ratio;
      ratio *= decay;
    }
    this.centre = centre;
    this.logWidth = logWidth;
    this.sharpness = sharpness;
    this.from = from;
    this.to = to;
    return this;
  }
}
