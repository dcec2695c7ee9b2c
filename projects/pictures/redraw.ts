// Any picture as a plain bitmap of a given size.
import type { Size } from '../../core/chart/shapes/scene';
import { dataUrlOf, type Image } from '../../core/model/records/pictures';
import { withRendering, type Rendering } from './resvg';

/** By EXIF's orientation, from 1: the matrix that sets a picture upright within a unit square. */
const UPRIGHT = [
  '1 0 0 1 0 0',
  '-1 0 0 1 1 0',
  '-1 0 0 -1 1 1',
  '1 0 0 -1 0 1',
  '0 1 1 0 0 0',
  '0 1 -1 0 1 0',
  '0 -1 -1 0 1 1',
  '0 -1 1 0 0 1',
];

/** In pixels: 10 cm at 600 dpi. */
export const FINE_SIDE = 2400;

export function bytesOf({ data }: Image): Buffer {
  return Buffer.from(data, 'base64');
}

export function imageOf(format: Image['format'], bytes: Uint8Array, { width, height }: Size): Image {
  return { format, data: Buffer.from(bytes).toString('base64'), width, height };
}

export function asPng(rendering: Rendering): Image {
  return imageOf('png', rendering.asPng(), rendering);
}

export function scaled({ width, height }: Size, factor: number): Size {
  return { width: Math.max(1, Math.round(width * factor)), height: Math.max(1, Math.round(height * factor)) };
}

export function withLongSide(size: Size, pixels: number): Size {
  return scaled(size, pixels / Math.max(size.width, size.height));
}

interface Drawn {
  orientation?: number;
  background?: string;
}

/** In one step, which is quick, but skips the pixels of a much larger bitmap. */
export function sampled<T>(
  image: Image,
  { width, height }: Size,
  use: (rendering: Rendering) => T,
  { orientation = 1, background }: Drawn = {},
): Promise<T> {
  // Inside another SVG, it would lose the bitmaps that it holds.
  if (image.format === 'svg')
    return withRendering(bytesOf(image).toString(), { fitTo: { mode: 'width', value: width }, background }, use);
  const transform = `scale(${width} ${height}) matrix(${UPRIGHT[orientation - 1] ?? UPRIGHT[0]}) scale(${1 / image.width} ${1 / image.height})`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><image width="${image.width}" height="${image.height}" preserveAspectRatio="none" transform="${transform}" href="${dataUrlOf(image)}"/></svg>`;
  return withRendering(svg, { background }, use);
}

/** A bitmap is halved step by step, so that its thin lines fade and do not break up. */
export async function redrawn<T>(
  image: Image,
  size: Size,
  use: (rendering: Rendering) => T,
  drawn?: Drawn,
): Promise<T> {
  if (image.format === 'svg' && bytesOf(image).includes('<image') && Math.max(size.width, size.height) < FINE_SIDE)
    return redrawn(await sampled(image, withLongSide(image, FINE_SIDE), asPng), size, use, drawn);
  const isFar = Math.max(image.width, image.height) > 2 * Math.max(size.width, size.height);
  if (image.format === 'svg' || !isFar) return sampled(image, size, use, drawn);
  return redrawn(await sampled(image, scaled(image, 0.5), asPng), size, use, drawn);
}

export function showsAnything(image: Image): Promise<boolean> {
  return sampled(image, withLongSide(image, 500), ({ pixels }) => pixels.some(Boolean));
}
