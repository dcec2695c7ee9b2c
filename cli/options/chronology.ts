// The options that keep the user's stages, annotate a run, and finish or reopen a chronology.
import type { Command } from 'commander';
import { finish, reopen } from '../../core/edits/analyses/finish';
import { noteRun } from '../../core/edits/analyses/run-notes';
import { revised } from '../../core/edits/revision/revise';
import { currentResult, requireResult } from '../../core/interpretation/interpret';
import { hasOwnStages } from '../../core/interpretation/own-stages';
import { sinceLine } from '../../core/interpretation/since';
import { message, type Message } from '../../core/language/message';
import { analysisName, analysisOf, currentRun, recordsOf, requireRun, type Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { asAnalyzed } from '../../core/tabulation/as-analyzed';
import { applicable } from '../../core/wording';
import { isProjectPath } from '../../projects/store/project-file';

export interface ChronologyFlags {
  keepStages?: boolean;
  finish?: boolean;
  reopen?: boolean;
  runName?: string;
  runNote?: string;
}

const HEADING = 'The chronology:';

export function addKeepOption(command: Command): Command {
  return command
    .optionsGroup(HEADING)
    .option(
      '--keep-stages',
      "the objects stay in the stages of the project's result, and new ones join by their finds",
    );
}

export function addChronologyOptions(command: Command): Command {
  return command
    .optionsGroup(HEADING)
    .option('--run-name <name>', 'what the run is called in the project and the report')
    .option('--run-note <text>', 'what was tried in it, and why')
    .option('--finish', 'freeze the result with its table, in the .petrie file that --out names')
    .option('--reopen', "go on with a finished chronology, on today's records");
}

/** Refuses before anything is read. */
export function checkChronology(path: string, flags: ChronologyFlags & { out?: string[] }): void {
  if (flags.keepStages && !isProjectPath(path)) throw new Problem(message('output-keep-needs-project'));
  if (flags.finish && !flags.out?.some(isProjectPath)) throw new Problem(message('output-finish-needs-project'));
}

export function reopened(project: Project, flags: ChronologyFlags): Project {
  return flags.reopen ? revised(project, reopen(project)) : project;
}

export function checkAnalyzable(project: Project, { keepStages }: ChronologyFlags): void {
  const name = analysisName(project);
  if (analysisOf(project).finished) throw new Problem(message('output-is-finished', { name }));
  if (keepStages && !currentRun(project)) throw new Problem(message('output-keep-needs-result', { name }));
}

/** What became of the stages that the project had `before` the run. */
export function keepingWarnings(
  before: Project,
  after: Project,
  flags: ChronologyFlags & { stages?: number | null },
): Message[] {
  if (flags.keepStages && !requireRun(after).kept) return [message('output-not-kept')];
  if (flags.keepStages) return applicable([flags.stages !== undefined && message('output-kept-count')]);
  const shown = currentResult(before);
  return applicable([shown && hasOwnStages(shown) && message('output-fresh-stages')]);
}

export function withRunNoted(project: Project, { runName: name, runNote: note }: ChronologyFlags): Project {
  if (name === undefined && note === undefined) return project;
  return revised(project, noteRun(project, requireRun(project).id, { name, note }));
}

export function sinceNotes(project: Project): Message[] {
  const text = sinceLine(project, requireResult(project));
  const label = message('since-heading');
  return text ? [message('report-sentence', { text: message('labelled', { label, text }) })] : [];
}

export function finished(project: Project, flags: ChronologyFlags): Project {
  if (!flags.finish) return project;
  if (requireResult(project).outOfDate) throw new Problem(message('output-finish-out-of-date'));
  return revised(project, finish(project, new Date()));
}

/** An unfinished copy with the chronology's own records, for figures that show more than was frozen. */
export function thawed(project: Project): Project {
  const own = analysisOf(project);
  const analyses = project.analyses.map((analysis) => (analysis === own ? { ...own, finished: null } : analysis));
  return asAnalyzed({ ...recordsOf(project), today: null, analyses });
}
