import { readFile } from 'node:fs/promises';
import { Resvg, initWasm } from '@resvg/resvg-wasm';
import CRC32 from 'crc-32';
import type { Scene } from '../../core/chart/shapes/scene';
import { toSvg } from '../../core/chart/shapes/svg';
import { message } from '../../core/language/message';
import { Problem } from '../../core/problem';
import { resourcePath } from '../resources';
import { readFont } from './fonts';

/** At four bytes each, they must fit the renderer's memory. */
const MOST_PIXELS = 150e6;
const METRES_AN_INCH = 0.0254;
const POINTS_AN_INCH = 72;
/** The signature and the header chunk. */
const PNG_HEAD = 33;

let renderer: Promise<void> | undefined;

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

export async function toPng(scene: Scene, scale: number, dpi: number): Promise<Buffer> {
  const [width, height] = [scene.bounds.width, scene.bounds.height].map((points) =>
    Math.round((points * scale * dpi) / POINTS_AN_INCH),
  );
  if (width * height > MOST_PIXELS)
    throw new Problem(message('export-too-many-pixels', { dpi: String(dpi), width, height }));
  await (renderer ??= initWasm(readFile(resourcePath('resvg.wasm'))));
  const fontBuffers = [readFont('regular'), readFont('bold'), readFont('cjk')];
  const drawing = new Resvg(toSvg(scene), {
    fitTo: { mode: 'width', value: width },
    background: 'white',
    font: { fontBuffers, defaultFontFamily: 'Noto Sans' },
  });
  const picture = drawing.render();
  try {
    return withResolution(picture.asPng(), dpi);
  } finally {
    picture.free();
    drawing.free();
  }
}
