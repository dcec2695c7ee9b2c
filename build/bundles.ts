import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import type { BuildOptions } from 'esbuild';
import type { InlineConfig } from 'vite';
import { LIBRARY_ENTRIES, librariesApart } from './libraries';
import { DIST, ROOT } from './paths';

/** CommonJS for Node 20, and Chromium 130, so that the fallback Electron runs the same files as the current one. */
export const NODE_BUNDLES: BuildOptions = {
  absWorkingDir: ROOT,
  entryPoints: {
    'cli/petrie': 'cli/main.ts',
    'electron/main': 'electron/main/main.ts',
    'electron/preload': 'electron/preload.ts',
    'electron/store': 'electron/utility/store.ts',
    'electron/utility': 'electron/utility/utility.ts',
    'resources/sqlite/prepare': 'build/sqlite/prepare.ts',
    'resources/threads/foreman': 'threads/foreman.ts',
    'resources/threads/worker': 'threads/worker.ts',
    ...LIBRARY_ENTRIES,
  },
  outdir: DIST,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['electron', 'better-sqlite3'],
  alias: {
    // In its Node form, this part of pdfkit reads a file beside itself, which a bundle does not have.
    '#binary-trie': './node_modules/unicode-properties/binaryTrie.browser.js',
    // From its source, only the parts in use are bundled.
    'ml-matrix': './node_modules/ml-matrix/src/index.js',
  },
  plugins: [librariesApart],
  // A bundle that is loaded later is required too, which spares starting Node's loader of ES modules.
  supported: { 'dynamic-import': false },
  minifyWhitespace: true,
  minifySyntax: true,
  metafile: true,
  logLevel: 'warning',
};

export const RENDERER_BUNDLE: InlineConfig = {
  configFile: false,
  root: join(ROOT, 'renderer'),
  base: './',
  logLevel: 'warn',
  plugins: [svelte({ configFile: false })],
  build: {
    outDir: join(DIST, 'renderer'),
    emptyOutDir: true,
    target: 'chrome130',
    modulePreload: false,
    // The content security policy allows data: URLs only for images.
    assetsInlineLimit: 0,
    license: { fileName: 'LICENSES.md' },
    chunkSizeWarningLimit: 2000,
  },
};
