import { expectedSeconds } from '../../analysis/engine';
import { sum } from '../../math/arrays';
import { analysisOf, type Project } from '../../model/project';
import { selectForAnalysis } from '../../selection/selection';
import { counted } from '../../wording';

/** What to say before an analysis that will take minutes; `null` before any other. */
export function longWait(project: Project, { objects } = selectForAnalysis(project)): string | null {
  const finds = sum(objects.map(({ id }) => project.cells.get(id)?.size ?? 0));
  const minutes = expectedSeconds({ objects: objects.length, finds }, analysisOf(project).settings) / 60;
  if (minutes < 1) return null;
  const time =
    minutes < 90
      ? counted(Number(Math.ceil(minutes).toPrecision(1)), 'minute')
      : counted(Math.round(minutes / 60), 'hour');
  return `The analysis will take roughly ${time}.`;
}
