// PNG and JPEG. What the window, the PDF and the PNG export would not all draw alike is redrawn once, here.
import { imageSize } from 'image-size';
import { decode, encode } from 'jpeg-js';
import { message } from '../../core/language/message';
import { MEGABYTE, PICTURE_LIMITS, megabytesOf, type Image } from '../../core/model/records/pictures';
import { Problem } from '../../core/problem';
import { FINE_SIDE, asPng, imageOf, redrawn, showsAnything, withLongSide } from './redraw';
import type { Rendering } from './resvg';

const MOST_MEGAPIXELS = 50;
/** A larger file is reduced, if it has more than `FINE_SIDE` pixels a side. */
const KEPT_MEGABYTES = 2;
const JPEG_QUALITY = 92;

/** From the header alone, since a small file can unpack to more than the memory holds. */
export function measured(bytes: Uint8Array): { width: number; height: number; orientation?: number } {
  const { width, height, orientation } = imageSize(bytes);
  if (width * height > MOST_MEGAPIXELS * 1e6)
    throw new Problem(message('picture-too-many-pixels', { width, height, most: MOST_MEGAPIXELS }));
  return { width, height, orientation };
}

function jpegOf(data: Uint8Array, width: number, height: number): Image {
  return imageOf('jpeg', encode({ data, width, height }, JPEG_QUALITY).data, { width, height });
}

function asJpeg({ pixels, width, height }: Rendering): Image {
  return jpegOf(pixels, width, height);
}

/** The renderer knows no CMYK, and this slower decoder does. It throws if the file is damaged. */
function inRgb(bytes: Buffer): Image {
  const { data, width, height } = decode(bytes, { useTArray: true, tolerantDecoding: false, maxMemoryUsageInMB: 2000 });
  return jpegOf(data, width, height);
}

/** Not of 16 bits, interlaced, animated, turned or transparent by a key colour. */
function isPlainPng(bytes: Buffer): boolean {
  const [depth, interlacing] = [bytes[24], bytes[28]];
  return depth <= 8 && !interlacing && !['acTL', 'eXIf', 'tRNS'].some((chunk) => bytes.includes(chunk));
}

/** Throws a plain error if the file is damaged. */
export async function readBitmap(bytes: Buffer, format: 'png' | 'jpeg'): Promise<{ image: Image; reduced: boolean }> {
  const { orientation = 1, width, height } = measured(bytes);
  if (format === 'png' && !bytes.includes('IEND')) throw new Error('It is cut short');
  let image = imageOf(format, bytes, { width, height });
  if (!(await showsAnything(image))) {
    if (format === 'png') throw new Error('It shows nothing');
    image = inRgb(bytes);
  }
  const longSide = Math.max(width, height);
  const reduced = bytes.length > KEPT_MEGABYTES * MEGABYTE && longSide > FINE_SIDE;
  const fits = (candidate: Image): boolean => megabytesOf([candidate]) <= PICTURE_LIMITS.stored;
  const isPlain = format === 'png' ? isPlainPng(bytes) : orientation === 1;
  if (isPlain && !reduced && fits(image)) return { image, reduced };

  const upright = orientation > 4 ? { width: height, height: width } : { width, height };
  const size = withLongSide(upright, Math.min(longSide, FINE_SIDE));
  const png = format === 'png' && (await redrawn(image, size, asPng));
  return {
    image: png && fits(png) ? png : await redrawn(image, size, asJpeg, { orientation, background: 'white' }),
    reduced: longSide > FINE_SIDE,
  };
}
