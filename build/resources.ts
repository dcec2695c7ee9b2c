import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Resvg, initWasm } from '@resvg/resvg-wasm';
import { create, type Font } from 'fontkit';
import { FONT_FILES, type FontMetrics, type FontName } from '../core/chart/shapes/typesetter';
import { RESOURCES, ROOT } from './paths';

export const EPSG_INDEX = 'node_modules/epsg-index/all.json';
const FONT_PACKAGES = join(ROOT, 'node_modules', '@expo-google-fonts');
const FONT_SOURCES: Record<FontName, string> = {
  regular: 'noto-sans/400Regular/NotoSans_400Regular.ttf',
  bold: 'noto-sans/700Bold/NotoSans_700Bold.ttf',
  cjk: 'noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf',
};

function widthRuns(path: string): FontMetrics[FontName] {
  const font = create(readFileSync(path)) as Font;
  const runs: FontMetrics[FontName] = [];
  for (const code of [...font.characterSet].sort((a, b) => a - b)) {
    if (!font.hasGlyphForCodePoint(code)) continue;
    const width = font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm;
    const last = runs.at(-1);
    if (last?.[1] === code - 1 && last[2] === width) last[1] = code;
    else runs.push([code, code, width]);
  }
  return runs;
}

/** The EPSG's systems that place a point on a map. The codes above its range are Esri's. */
function writeReferenceSystems(): void {
  const index = readFileSync(join(ROOT, EPSG_INDEX), 'utf8');
  const systems = Object.values(JSON.parse(index) as Record<string, { code: string; kind: string; area?: string }>)
    .filter(({ code, kind }) => Number(code) < 2 ** 15 && /PROJ|GEOG|COMPOUND/.test(kind))
    .map((system) => ({ ...system, area: undefined }));
  writeFileSync(join(RESOURCES, 'epsg.json.gz'), gzipSync(JSON.stringify(systems)));
}

/** Copies what the app and the command read at run time: fonts with their metrics, the PNG renderer, the icon, the examples and the reference systems. */
export async function buildResources(): Promise<void> {
  const fonts = join(RESOURCES, 'fonts');
  for (const folder of [fonts, join(RESOURCES, 'sqlite')]) mkdirSync(folder, { recursive: true });
  const metrics = (Object.keys(FONT_SOURCES) as FontName[]).map((name) => {
    copyFileSync(join(FONT_PACKAGES, FONT_SOURCES[name]), join(fonts, FONT_FILES[name]));
    return [name, widthRuns(join(fonts, FONT_FILES[name]))] as const;
  });
  writeFileSync(join(fonts, 'metrics.json'), JSON.stringify(Object.fromEntries(metrics)));
  for (const family of ['noto-sans', 'noto-sans-sc'])
    copyFileSync(join(FONT_PACKAGES, family, 'LICENSE_FONT'), join(fonts, `LICENSE-${family}.txt`));
  copyFileSync(join(ROOT, 'node_modules', '@resvg', 'resvg-wasm', 'index_bg.wasm'), join(RESOURCES, 'resvg.wasm'));
  await initWasm(readFileSync(join(RESOURCES, 'resvg.wasm')));
  writeFileSync(
    join(RESOURCES, 'icon.png'),
    new Resvg(readFileSync(join(ROOT, 'build', 'icon.svg'), 'utf8')).render().asPng(),
  );
  writeReferenceSystems();
  cpSync(join(ROOT, 'projects', 'examples'), join(RESOURCES, 'examples'), {
    recursive: true,
    filter: (path) => !path.endsWith('.ts'),
  });
  copyFileSync(join(ROOT, 'build', 'sqlite', 'napi8.h'), join(RESOURCES, 'sqlite', 'napi8.h'));
}
