// What the result is held against: another analysis, another run, or published phases.
import { changeAnalysis, compareWith } from '../../core/edits/analyses/analysis';
import { revised } from '../../core/edits/revision/revise';
import { notesOfRun } from '../../core/interpretation/run-names';
import { either, listed, message, quoted } from '../../core/language/message';
import { fixedName } from '../../core/model/choices/analysis';
import { ownRuns, requireRun, type Project } from '../../core/model/project';
import { cleanLabel } from '../../core/model/records/cell-text';
import type { Id } from '../../core/model/records/table';
import { readRun } from '../../core/model/results/stored-run';
import { Problem } from '../../core/problem';
import { inAnalysis } from '../../core/tabulation/as-analyzed';
import { applicable } from '../../core/wording';
import { fieldCalled } from './labels';
import { findAnalysis } from './scope';

export interface ComparingFlags {
  compare?: string;
  phases?: string;
}

/** A run of the current analysis, by its name or else by its number. */
function runCalled(project: Project, name: string): Id {
  const runs = ownRuns(project);
  const names = runs.map((run) => notesOfRun(project, run).name);
  const named = [...runs.keys()].filter((at) => names[at] && names[at] === name);
  if (named.length > 1)
    throw new Problem(message('output-compare-twice', { name, numbers: either(named.map((at) => String(at + 1))) }));
  const run = runs[named[0] ?? (/^\d+$/.test(name) ? Number(name) - 1 : -1)];
  if (!run) {
    const known = applicable([...project.analyses.map(fixedName), ...names]);
    throw new Problem(message('output-compare-unknown', { name, names: listed(known.map(quoted)), runs: runs.length }));
  }
  if (!readRun(run)) throw new Problem(message('compared-unusable', { name }));
  return run.id;
}

/** The name of an analysis comes before that of a run. */
function withComparison(project: Project, name: string, isRunAnew: boolean): Project {
  const other = findAnalysis(project, name);
  if (other) {
    requireRun(inAnalysis(project, other.id));
    return revised(project, compareWith(project, other.id));
  }
  const run = runCalled(project, cleanLabel(name));
  if (!isRunAnew && run === requireRun(project).id) throw new Problem(message('compared-is-shown', { name }));
  return revised(project, compareWith(project, project.currentAnalysis, run));
}

/** Before a new run, the one that is shown can be compared too. */
export function withComparisons(given: Project, { compare, phases }: ComparingFlags, isRunAnew: boolean): Project {
  const project = compare === undefined ? given : withComparison(given, compare, isRunAnew);
  if (phases === undefined) return project;
  return revised(project, changeAnalysis(project, { phaseField: fieldCalled(project, phases).id }));
}
