// Node reads and parses a whole bundle before it runs any of it. So the large libraries that only some files and
// exports need get bundles of their own, which the command and the app share.
import type { Plugin } from 'esbuild';

const LARGE_LIBRARIES = [
  '@resvg/resvg-wasm',
  'chardet',
  'docx',
  'fflate',
  'htmlparser2',
  'iconv-lite',
  'image-size',
  'jpeg-js',
  'pdfkit',
  'proj4',
  'svg-to-pdfkit',
  'write-excel-file/node',
  'xlsx',
  'xlsx/dist/cpexcel.full.mjs',
];

function bundleOf(library: string): string {
  return `resources/libraries/${library.match(/\w+/g)?.join('-')}`;
}

export const LIBRARY_ENTRIES = Object.fromEntries(LARGE_LIBRARIES.map((library) => [bundleOf(library), library]));

/** Points our own imports of those libraries at their bundles. All of ours stand in a folder directly in `dist`. */
export const librariesApart: Plugin = {
  name: 'libraries-apart',
  setup: (build) => {
    build.onResolve({ filter: /^[^.]/ }, ({ path, kind, importer }) => {
      const isOurImport = kind !== 'entry-point' && !importer.includes('node_modules');
      return isOurImport && LARGE_LIBRARIES.includes(path) ? { path, namespace: 'library' } : null;
    });
    // Without this module in between, esbuild would take all of a bundle's exports for its default one.
    build.onLoad({ filter: /./, namespace: 'library' }, ({ path }) => {
      const bundle = `'../${bundleOf(path)}.cjs'`;
      return { contents: `export * from ${bundle}; export { default } from ${bundle};` };
    });
    build.onResolve({ filter: /./, namespace: 'library' }, ({ path }) => ({ path, external: true }));
  },
};
