import { expectedSeconds } from '../../analysis/engine';
import { message, type Message } from '../../language/message';
import { sum } from '../../math/arrays';
import { analysisOf, type Project } from '../../model/project';
import { selectForAnalysis } from '../../selection/selection';

/** What to say before an analysis that will take minutes; `null` before any other. */
export function longWait(project: Project, { objects } = selectForAnalysis(project)): Message | null {
  const finds = sum(objects.map(({ id }) => project.cells.get(id)?.size ?? 0));
  const minutes = expectedSeconds({ objects: objects.length, finds }, analysisOf(project).settings) / 60;
  if (minutes < 1) return null;
  return minutes < 90
    ? message('run-wait-minutes', { count: Number(Math.ceil(minutes).toPrecision(1)) })
    : message('run-wait-hours', { count: Math.round(minutes / 60) });
}
