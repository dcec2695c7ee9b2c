// How the result came about, and what has happened since, as JSON.
import type { Words } from '../../language/words';
import { analysisOf, type Project } from '../../model/project';
import { linesById, type Id } from '../../model/records/table';
import { changesSinceFinished } from '../finished';
import type { Interpretation } from '../interpret';

/** A run that only repeats the one before gives the same bytes as that did. */
function sinceJson(project: Project, { run: { since, stability }, stages }: Interpretation): object | null {
  if (!since) return null;
  const { takenOut, dropped, joined, restaged } = since;
  const isSame = [takenOut, dropped, joined, restaged].every(({ length }) => length === 0);
  if (isSame && since.stages === stages.length && since.stability === stability) return null;
  const lines = linesById(project);
  const labels = (ids: Id[]): string[] => ids.flatMap((id) => lines.get(id)?.label ?? []);
  return {
    takenOut: labels(takenOut),
    dropped: labels(dropped),
    joined: labels(joined),
    changedStage: labels(restaged),
    stagesBefore: since.stages,
    stabilityBefore: since.stability,
  };
}

export function historyJson(project: Project, result: Interpretation, { say }: Words): Record<string, unknown> {
  const { runNotes, finished } = analysisOf(project);
  const [since, noted] = [sinceJson(project, result), runNotes[result.run.id]];
  const changes = changesSinceFinished(project).map(({ kind, summary, items }) => ({
    kind,
    text: say(summary),
    items: items.map(say),
  }));
  return {
    ...(noted?.name && { runName: noted.name }),
    ...(noted?.note && { runNote: noted.note }),
    ...(since && { since }),
    ...(finished && { finished: { on: finished.on, changes } }),
  };
}
