// What the user calls a run, and says of it.
import { message, type Phrase } from '../language/message';
import type { Analysis } from '../model/choices/analysis';
import type { Project } from '../model/project';
import type { Run } from '../model/results/result';

export type RunNotes = Analysis['runNotes'][string];
type AnyRun = Pick<Run, 'id' | 'analysis'>;

/** Those of a deleted run stay in its analysis, so that undo restores them. */
export function notesOfRun({ analyses }: Project, { id, analysis }: AnyRun): RunNotes {
  return analyses.find((owner) => owner.id === analysis)?.runNotes[id] ?? { name: '', note: '' };
}

/** Its own name, or else its place among the runs of its analysis. */
export function runName(project: Project, run: AnyRun): Phrase {
  const siblings = project.runs.filter(({ analysis }) => analysis === run.analysis);
  const number = siblings.findIndex(({ id }) => id === run.id) + 1;
  return notesOfRun(project, run).name || message('runs-numbered', { number });
}
