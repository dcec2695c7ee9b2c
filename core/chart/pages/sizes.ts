import type { ChartOptions } from '../../model/choices/chart-options';
import { LABEL_SIZE, type Size } from '../shapes/scene';
import { POINTS_PER_MM } from '../shapes/svg';

/** In points. */
export const PAPER: Record<'A4' | 'A3' | 'Letter', Size> = {
  A4: { width: 595.28, height: 841.89 },
  A3: { width: 841.89, height: 1190.55 },
  Letter: { width: 612, height: 792 },
};
export const PAGE_MARGIN = 34;
const LARGEST_SCALE = 1.2;

/** At which text of this size has the least size of type, and a little more, so that no rounding takes it below. */
export function leastScale({ leastType }: ChartOptions, size = LABEL_SIZE): number {
  return (leastType + 0.02) / size;
}

/** On paper, a small chart grows only a little, unless its text asks for more. */
export function mostScale(options: ChartOptions, size: number): number {
  return Math.max(LARGEST_SCALE, leastScale(options, size));
}

/** Upright, then on its side. */
export function bothWays({ width, height }: Size): Size[] {
  return [
    { width, height },
    { width: height, height: width },
  ];
}

export function sheetsOf({ page }: ChartOptions): Size[] {
  return bothWays(PAPER[page === 'fit' || page === 'width' ? 'A4' : page]);
}

export function printable({ width, height }: Size): Size {
  return { width: width - 2 * PAGE_MARGIN, height: height - 2 * PAGE_MARGIN };
}

/** The sizes that a one-page chart may have. */
export function framesOf(options: ChartOptions): Size[] {
  if (options.page !== 'width') return sheetsOf(options).map(printable);
  return [{ width: options.widthMm * POINTS_PER_MM, height: options.heightMm * POINTS_PER_MM }];
}

/** The largest scale at which the one fits the other. */
export function scaleInto(frame: Size, { width, height }: Size): number {
  return Math.min(frame.width / width, frame.height / height);
}
