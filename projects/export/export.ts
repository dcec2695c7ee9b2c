import { extname } from 'node:path';
import { layOutChart } from '../../core/chart/layout';
import { toSvg } from '../../core/chart/svg';
import { Typesetter } from '../../core/chart/typesetter';
import { requireResult } from '../../core/interpretation/interpret';
import { resultJson } from '../../core/interpretation/summary';
import type { Project } from '../../core/model/project';
import { writeWhole } from '../files';
import { readFontMetrics } from './fonts';

export async function exportFile(project: Project, path: string): Promise<string[]> {
  const result = requireResult(project);
  const input = { project, result, options: project.chart, type: new Typesetter(readFontMetrics()) };
  writeWhole(path, extname(path) === '.svg' ? toSvg(layOutChart(input)) : JSON.stringify(resultJson(project, result)));
  return Promise.resolve([]);
}
