import { readFileSync } from 'node:fs';
import { FONT_FILES, type FontMetrics, type FontName } from '../../core/chart/shapes/typesetter';
import { resourcePath } from '../resources';

export function readFontMetrics(): FontMetrics {
  return JSON.parse(readFileSync(resourcePath('fonts', 'metrics.json'), 'utf8')) as FontMetrics;
}

export function readFont(name: FontName): Buffer {
  return readFileSync(resourcePath('fonts', FONT_FILES[name]));
}
