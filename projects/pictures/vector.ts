import type { Box, Size } from '../../core/chart/shapes/scene';
import { message } from '../../core/language/message';
import { MEGABYTE, PICTURE_LIMITS, type Image } from '../../core/model/records/pictures';
import { Problem } from '../../core/problem';
import { measured } from './bitmap';
import { imageOf, withLongSide } from './redraw';
import { ROOT_SIZE, plainSvg, withRendering, type Rendering } from './resvg';

const BITMAP = /<(?:\w+:)?image\b/g;
const LINKED_BITMAP = /(<(?:\w+:)?(?:image|feImage)\b[^<>]*?\s)(?:\w+:)?href\s*=\s*(["'])(?!\s*data:|#)[^<>]*?\2/g;
const EMBEDDED_BITMAP = /data:image\/(?:png|jpe?g);base64,([^"]*)/g;

/** The renderer rounds sizes to whole pixels, so every drawing is given this many on its long side. */
const LONG_SIDE = 1000;

function sized(svg: string, { width, height }: Size): string {
  return svg.replace(ROOT_SIZE, `<svg width="${width}" height="${height}"`);
}

/** With a pixel to spare; `null` if nothing is drawn. */
function inkOf({ pixels, width }: Rendering): Box | null {
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  for (let at = 0; at < pixels.length / 4; at++) {
    if (pixels[4 * at + 3] === 0) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
  }
  return right < 0 ? null : { x: left - 1, y: top - 1, width: right - left + 3, height: bottom - top + 3 };
}

/** A small drawing on an empty page, as drawing programs save it, is cut out. `null` if nothing is drawn. */
async function framed(svg: string): Promise<Image | null> {
  const [, width, height] = (ROOT_SIZE.exec(svg) ?? []).map(Number);
  const page = withLongSide({ width, height }, LONG_SIDE);
  const whole = sized(svg, page);
  const ink = await withRendering(whole, {}, inkOf);
  if (!ink) return null;
  if (ink.width > page.width / 2 || ink.height > page.height / 2) return imageOf('svg', Buffer.from(whole), page);
  const size = withLongSide(ink, LONG_SIDE);
  const cut = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${ink.x} ${ink.y} ${ink.width} ${ink.height}">${whole}</svg>`;
  return imageOf('svg', Buffer.from(sized(await plainSvg(cut), size)), size);
}

/** Throws a plain error if the file is damaged. `lost` tells that a bitmap in it could not be kept. */
export async function readVector(text: string): Promise<{ image: Image; lost: boolean }> {
  const unlinked = text.replace(LINKED_BITMAP, '$1');
  const svg = await plainSvg(unlinked);
  for (const [, data] of svg.matchAll(EMBEDDED_BITMAP)) measured(Buffer.from(data, 'base64'));
  const count = (markup: string): number => markup.match(BITMAP)?.length ?? 0;
  const lost = unlinked !== text || (count(text) > 0 && count(svg) === 0);

  if (svg.length > PICTURE_LIMITS.stored * MEGABYTE)
    throw new Problem(message('picture-too-detailed', { most: PICTURE_LIMITS.stored }));
  const image = await framed(svg);
  if (!image) throw new Problem(message(lost ? 'picture-only-link' : 'picture-blank'));
  return { image, lost };
}
