import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const DIST = join(ROOT, 'dist');
export const RESOURCES = join(DIST, 'resources');
export const CACHE = join(ROOT, '.cache');
