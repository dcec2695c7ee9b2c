import { notesOfRun, type RunNotes } from '../../interpretation/run-names';
import { message } from '../../language/message';
import { analysisOf, ownRuns, type Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import { Problem } from '../../problem';
import type { Edit } from '../edit';
import { changeAnalysis } from './analysis';

/** Names or annotates a run of the current analysis. What is not given stays, and an empty text removes. */
export function noteRun(project: Project, run: Id, given: Partial<RunNotes>): Edit {
  const stored = ownRuns(project).find(({ id }) => id === run);
  if (!stored) throw new Problem(message('runs-gone'));
  const before = notesOfRun(project, stored);
  const name = (given.name ?? before.name).replace(/\s+/g, ' ').trim();
  const note = (given.note ?? before.note).trim();
  const runNotes: Record<string, RunNotes> = { ...analysisOf(project).runNotes, [run]: { name, note } };
  if (!name && !note) delete runNotes[run];
  return changeAnalysis(project, { runNotes }, message('edit-note-run'));
}
