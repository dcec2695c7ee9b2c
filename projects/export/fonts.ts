import { readFileSync } from 'node:fs';
import type { FontMetrics } from '../../core/chart/shapes/typesetter';
import { resourcePath } from '../resources';

export function readFontMetrics(): FontMetrics {
  return JSON.parse(readFileSync(resourcePath('fonts', 'metrics.json'), 'utf8')) as FontMetrics;
}
