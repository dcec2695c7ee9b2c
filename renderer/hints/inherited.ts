import { sourcesOf } from '../../core/edits/imports/levels';
import { listed, message, quoted, type Message } from '../../core/language/message';
import { recordsOf, type Project } from '../../core/model/project';
import { AXES, type Id } from '../../core/model/records/table';

/** Whom a row or column has its mark from; `null` if it has none, or one of its own. */
export function inheritedMark(project: Project, id: Id): Message | null {
  if (!(id in project.hints) || id in recordsOf(project).hints) return null;
  const sources = AXES.flatMap((axis) => sourcesOf(project, axis, id)).filter((line) => line.id in project.hints);
  return message('level-inherited-from', {
    labels: listed(
      sources.map(({ label }) => quoted(label)),
      2,
    ),
  });
}
