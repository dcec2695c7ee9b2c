import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './files';

/** Each is 32 × 16 pixels, and white with a red upper left quarter. */
export const bitmap = (name) => readFileSync(join(ROOT, 'test', 'fixtures', 'pictures', name));

export const POT = '<path d="M10 10H50L40 80H20Z" fill="#a0522d"/>';
export const svgOf = (content = POT, view = '0 0 60 90') =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="${view}">${content}</svg>`);
