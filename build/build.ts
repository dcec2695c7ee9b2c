import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { NODE_BUNDLES, RENDERER_BUNDLE } from './bundles';
import { DIST } from './paths';
import { buildResources, prepareSqlite } from './resources';

buildResources();
await Promise.all([esbuild.build(NODE_BUNDLES), vite.build(RENDERER_BUNDLE)]);
chmodSync(join(DIST, 'cli', 'petrie.cjs'), 0o755);
prepareSqlite({ forOldElectron: false });
