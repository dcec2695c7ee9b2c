import { message } from '../../language/message';
import type { Words } from '../../language/words';
import { analysisOf, idSource, ownRuns, type Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import { NEW_ID, type Certainty, type Run } from '../../model/results/result';
import { packed, readRun, unpacked } from '../../model/results/stored-run';
import { Problem } from '../../problem';
import { inAnalysis } from '../../tabulation/as-analyzed';
import { insert, remove, update, type Edit } from '../edit';
import { changeAnalysis, withKnownFields } from './analysis';
import { namingAfter } from './naming';

/**
 * Keeps a new run beside the earlier ones, and shows it in its analysis, which need not be the current one any more.
 * Ids are given only now, because edits go on during a run.
 */
export function addRun(project: Project, run: Run): Edit {
  if (!project.analyses.some(({ id }) => id === run.analysis)) throw new Problem(message('edit-analysis-gone'));
  const newId = idSource(project);
  const id = newId();
  const named = <T extends { id: Id }>(item: T): T => (item.id === NEW_ID ? { ...item, id: newId() } : item);
  const stages = run.computed.stages.map(named);
  const added = { ...run, id, computed: { ...run.computed, stages }, strands: run.strands.map(named) };
  return {
    label: message('edit-analyze'),
    commands: [
      insert('runs', [packed(added)], project.runs.length),
      ...changeAnalysis(inAnalysis(project, run.analysis), { currentRun: id }).commands,
    ],
  };
}

export function addCertainty(project: Project, run: Run['id'], certainty: Certainty): Edit {
  const assessed = project.runs.filter(({ id }) => id === run).map((kept) => packed({ ...unpacked(kept), certainty }));
  return { label: message('edit-assess'), commands: [update('runs', assessed)] };
}

/** Brings back its settings and what it took of the table, so that it is current again unless the table has changed. */
export function showRun(project: Project, { id, settings, scope }: Run, words: Words): Edit {
  const restored = scope && withKnownFields(project, scope);
  const naming = restored && namingAfter(project, restored, words);
  return changeAnalysis(project, { currentRun: id, settings, ...restored, ...naming }, message('edit-show-run'));
}

export function deleteRun(project: Project, run: Id, words: Words): Edit {
  const commands = [remove('runs', [run])];
  if (analysisOf(project).currentRun !== run) return { label: message('edit-delete-run'), commands };
  const successor = ownRuns(project).findLast((other) => other.id !== run && readRun(other));
  const instead = successor
    ? showRun(project, unpacked(successor), words)
    : changeAnalysis(project, { currentRun: null });
  return { label: message('edit-delete-run'), commands: [...instead.commands, ...commands] };
}
