import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { NODE_BUNDLES, RENDERER_BUNDLE } from './bundles';
import { writeCatalogues } from './catalogues/write';
import { writeLicences } from './licences';
import { DIST } from './paths';
import { EPSG_INDEX, buildResources } from './resources';
import { prepareSqliteForNode } from './sqlite/runtimes';

writeCatalogues();
await buildResources();
const [{ metafile }] = await Promise.all([esbuild.build(NODE_BUNDLES), vite.build(RENDERER_BUNDLE)]);
writeLicences([...Object.keys(metafile?.inputs ?? {}), EPSG_INDEX]);
chmodSync(join(DIST, 'cli', 'petrie.cjs'), 0o755);
// `prepare` also runs to pack the command, and a package must not carry this machine's binary.
if (process.env.npm_lifecycle_event !== 'prepare') prepareSqliteForNode();
