import CRC32 from 'crc-32';
import type { Layer, Scene, Shape } from '../../core/chart/shapes/scene';
import { toSvg } from '../../core/chart/shapes/svg';
import { message } from '../../core/language/message';
import { Problem } from '../../core/problem';
import { refuseDamaged } from '../pictures/damaged';
import { asPng, redrawn, scaled } from '../pictures/redraw';
import { withRendering } from '../pictures/resvg';

/** At four bytes each, they must fit the renderer's memory. */
const MOST_PIXELS = 150e6;
const METRES_AN_INCH = 0.0254;
const POINTS_AN_INCH = 72;
/** The signature and the header chunk. */
const PNG_HEAD = 33;

/** Records the resolution, so that a layout program places the picture at its true size. */
function withResolution(png: Uint8Array, dpi: number): Buffer {
  // Its length, its name, the pixels a unit across and down, the unit (1 is the metre), and a checksum.
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9);
  chunk.write('pHYs', 4);
  for (const offset of [8, 12]) chunk.writeUInt32BE(Math.round(dpi / METRES_AN_INCH), offset);
  chunk[16] = 1;
  chunk.writeInt32BE(CRC32.buf(chunk.subarray(4, 17)), 17);
  return Buffer.concat([png.subarray(0, PNG_HEAD), chunk, png.subarray(PNG_HEAD)]);
}

/** Each picture is first drawn alone, at the size that it will have: the renderer reduces badly. */
async function withPicturesToSize(scene: Scene, pixelsAPoint: number): Promise<Scene> {
  const layers: Layer[] = [];
  for (const layer of scene.layers) {
    const shapes: Shape[] = [];
    for (const shape of layer.shapes) {
      if (shape.kind !== 'image') shapes.push(shape);
      else shapes.push({ ...shape, image: await redrawn(shape.image, scaled(shape, pixelsAPoint), asPng) });
    }
    layers.push({ ...layer, shapes });
  }
  return { ...scene, layers };
}

export async function toPng(scene: Scene, scale: number, dpi: number): Promise<Buffer> {
  const [width, height] = [scene.bounds.width, scene.bounds.height].map((points) =>
    Math.round((points * scale * dpi) / POINTS_AN_INCH),
  );
  if (width * height > MOST_PIXELS)
    throw new Problem(message('export-too-many-pixels', { dpi: String(dpi), width, height }));
  const svg = toSvg(await withPicturesToSize(scene, width / scene.bounds.width).catch(refuseDamaged));
  return withRendering(svg, { fitTo: { mode: 'width', value: width }, background: 'white' }, (rendering) =>
    withResolution(rendering.asPng(), dpi),
  );
}
