import { readFile } from 'node:fs/promises';
import { Resvg, initWasm, type ResvgRenderOptions } from '@resvg/resvg-wasm';
import { FONT_FILES } from '../../core/chart/shapes/typesetter';
import { remembered } from '../../core/remembered';
import { resourcePath } from '../resources';

type Drawing = InstanceType<typeof Resvg>;
export type Rendering = ReturnType<Drawing['render']>;

const FAMILY = 'Noto Sans';

const started = remembered(() => initWasm(readFile(resourcePath('resvg.wasm'))));
const fonts = remembered(() =>
  Promise.all(Object.values(FONT_FILES).map((file) => readFile(resourcePath('fonts', file)))),
);

/** The library runs as WebAssembly, so it can reach no file and no network, whatever the SVG names. */
async function withDrawing<T>(svg: string, options: ResvgRenderOptions, use: (drawing: Drawing) => T): Promise<T> {
  await started();
  const fontBuffers = /<(\w+:)?text\b/.test(svg) ? await fonts() : [];
  const font = { fontBuffers, defaultFontFamily: FAMILY, serifFamily: FAMILY, sansSerifFamily: FAMILY };
  const drawing = new Resvg(svg, { ...options, font });
  try {
    return use(drawing);
  } finally {
    drawing.free();
  }
}

export function withRendering<T>(
  svg: string,
  options: ResvgRenderOptions,
  use: (rendering: Rendering) => T,
): Promise<T> {
  return withDrawing(svg, options, (drawing) => {
    const rendering = drawing.render();
    try {
      return use(rendering);
    } finally {
      rendering.free();
    }
  });
}

/** How a `plainSvg` begins. */
export const ROOT_SIZE = /^<svg width="([^"]*)" height="([^"]*)"/;

/** Written afresh from what it draws: text becomes outlines, and scripts, styles, entities and links are gone. */
export function plainSvg(svg: string): Promise<string> {
  return withDrawing(svg, {}, (drawing) => drawing.toString());
}
