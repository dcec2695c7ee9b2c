// Rebuilds on every change. The window reloads itself; a change to the main process restarts the app.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import './build';
import { NODE_BUNDLES, RENDERER_BUNDLE } from './bundles';
import { LANGUAGES_FOLDER } from './catalogues/read';
import { writeCatalogues } from './catalogues/write';
import { findRuntime } from './electron/runtime';

const { executable, args } = await findRuntime();
let app: ChildProcess | undefined;

async function restart({ errors }: esbuild.BuildResult): Promise<void> {
  if (errors.length > 0) return;
  if (app) {
    app.removeAllListeners('exit').kill();
    await once(app, 'exit');
  }
  app = spawn(executable, args, { stdio: 'inherit', env: { ...process.env, PETRIE_DEV: '1' } });
  app.on('exit', (code) => process.exit(code ?? 0));
}

watch(LANGUAGES_FOLDER, { recursive: true }, () => writeCatalogues());
await vite.build({
  ...RENDERER_BUNDLE,
  build: { ...RENDERER_BUNDLE.build, emptyOutDir: false, minify: false, watch: {} },
});
const context = await esbuild.context({
  ...NODE_BUNDLES,
  plugins: [...(NODE_BUNDLES.plugins ?? []), { name: 'restart', setup: (build) => build.onEnd(restart) }],
});
await context.watch();
