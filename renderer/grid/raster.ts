import type { Box } from '../../core/chart/shapes/scene';
import { getOrAdd } from '../../core/math/maps';

/** Draws rectangles in the colour that it was last dipped in. */
export interface Brush {
  dip(colour: string, alpha: number): void;
  rect(x: number, y: number, width: number, height: number): void;
}

const RED = 0;
const GREEN = 1;
const BLUE = 2;
const ALPHA = 3;
const CHANNELS = 4;
const OPAQUE = 255;

/**
 * A brush that sets the pixels of a box itself, and hands them to the canvas in one piece. A call to the canvas
 * costs far more than the pixel that it sets, and the overview of a large table would need tens of thousands.
 */
export class Raster implements Brush {
  private readonly data: Uint8ClampedArray<ArrayBuffer>;
  private readonly knownColours = new Map<string, number[]>();
  private colour = [0, 0, 0];
  private alpha = 1;

  /** The box is in whole pixels, and not empty. */
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly box: Box,
  ) {
    this.data = new Uint8ClampedArray(CHANNELS * box.width * box.height);
  }

  dip(colour: string, alpha: number): void {
    this.colour = getOrAdd(this.knownColours, colour, this.channelsOf);
    this.alpha = alpha;
  }

  /** The canvas answers with `#rrggbb`, however the style sheet spells the colour. */
  private readonly channelsOf = (colour: string): number[] => {
    this.context.fillStyle = colour;
    const spelt = this.context.fillStyle;
    return [1, 3, 5].map((at) => parseInt(spelt.slice(at, at + 2), 16));
  };

  /** As on a canvas, a pixel that is partly covered is partly coloured. */
  rect(x: number, y: number, width: number, height: number): void {
    const { box } = this;
    const left = Math.max(0, x - box.x);
    const top = Math.max(0, y - box.y);
    const right = Math.min(box.width, x - box.x + width);
    const bottom = Math.min(box.height, y - box.y + height);
    for (let row = Math.floor(top); row < bottom; row++) {
      const down = Math.min(row + 1, bottom) - Math.max(row, top);
      for (let column = Math.floor(left); column < right; column++) {
        const across = Math.min(column + 1, right) - Math.max(column, left);
        this.blend(CHANNELS * (row * box.width + column), this.alpha * down * across);
      }
    }
  }

  private blend(pixel: number, alpha: number): void {
    const { data, colour } = this;
    if (alpha === 1) {
      data[pixel + RED] = colour[RED];
      data[pixel + GREEN] = colour[GREEN];
      data[pixel + BLUE] = colour[BLUE];
      data[pixel + ALPHA] = OPAQUE;
    } else if (alpha > 0) {
      const together = alpha + ((1 - alpha) * data[pixel + ALPHA]) / OPAQUE;
      for (let channel = RED; channel <= BLUE; channel++)
        data[pixel + channel] += ((colour[channel] - data[pixel + channel]) * alpha) / together;
      data[pixel + ALPHA] = OPAQUE * together;
    }
  }

  finish(): void {
    const { context, box } = this;
    const layer = new OffscreenCanvas(box.width, box.height);
    layer.getContext('2d', { willReadFrequently: true })?.putImageData(new ImageData(this.data, box.width), 0, 0);
    // Smoothing evens the marks out where the screen's pixels do not divide ours, and elsewhere only blurs them.
    context.imageSmoothingEnabled = !Number.isInteger(devicePixelRatio);
    context.drawImage(layer, box.x, box.y);
  }
}
