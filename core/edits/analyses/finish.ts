import { requireResult } from '../../interpretation/interpret';
import { message } from '../../language/message';
import { scopeOf } from '../../model/choices/scope';
import { analysisOf, asStored, type Project } from '../../model/project';
import { snapshotOf } from '../../model/snapshot';
import { Problem } from '../../problem';
import { insert, remove, type Edit } from '../edit';
import { changeAnalysis, withKnownFields } from './analysis';

function localDay(date: Date): string {
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function requireUnfinished(project: Project): void {
  if (analysisOf(project).finished) throw new Problem(message('finish-frozen'));
}

/** Freezes the current analysis with the records as they are. */
export function finish(project: Project, now: Date): Edit {
  requireUnfinished(project);
  if (requireResult(project).outOfDate) throw new Problem(message('finish-out-of-date'));
  const snapshot = snapshotOf(project.nextId, asStored(project));
  const finished = { on: localDay(now), snapshot: snapshot.id };
  const { label, commands } = changeAnalysis(project, { finished }, message('edit-finish'));
  return { label, commands: [insert('snapshots', [snapshot], project.snapshots.length), ...commands] };
}

/** It goes on with today's records, and is out of date if they have changed. */
export function reopen(project: Project): Edit {
  const analysis = analysisOf(project);
  if (!analysis.finished) throw new Problem(message('finish-not-finished'));
  const scope = withKnownFields(asStored(project), scopeOf(analysis));
  const { label, commands } = changeAnalysis(project, { ...scope, finished: null }, message('edit-reopen'));
  return { label, commands: [...commands, remove('snapshots', [analysis.finished.snapshot])] };
}
