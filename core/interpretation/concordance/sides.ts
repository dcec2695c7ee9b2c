// The two results that are compared: of two analyses, or of any two runs.
import { message, type Phrase } from '../../language/message';
import type { Analysis } from '../../model/choices/analysis';
import { analysisName, analysisOf, type Project } from '../../model/project';
import type { Run } from '../../model/results/result';
import { readRun, type StoredRun } from '../../model/results/stored-run';
import { asAnalyzed, inAnalysis } from '../../tabulation/as-analyzed';
import { currentResult, type Interpretation } from '../interpret';
import { runName } from '../run-names';
import type { Tabulated } from './pairing';
import type { Both } from './stage-links';

/** Its `project` has this analysis current, and shows this run. */
export interface Compared extends Tabulated {
  name: Phrase;
  /** It was chosen as a run, so analyzing again would not replace it. */
  isFixed?: boolean;
}

/** What the current analysis is compared with, unless that has been deleted. Without a `run`, it is the one shown there. */
export function comparisonOf(project: Project): { analysis: Analysis; run: StoredRun | null } | null {
  const { comparedWith, comparedRun } = analysisOf(project);
  const analysis = project.analyses.find(({ id }) => id === comparedWith);
  const run = comparedRun === null ? null : project.runs.find(({ id }) => id === comparedRun);
  return analysis && run !== undefined ? { analysis, run } : null;
}

/** With that of its analysis, unless that is the current one. */
export function comparedName(project: Project, analysis: Analysis, run: StoredRun | null): Phrase {
  if (!run) return analysisName(project, analysis);
  if (analysis.id === project.currentAnalysis) return runName(project, run);
  return message('labelled', { label: analysisName(project, analysis), text: runName(project, run) });
}

/** The project as it would be after a return to the run. */
function inRun(project: Project, { id, analysis, settings, scope }: Run): Project {
  const analyses = project.analyses.map((each) =>
    each.id === analysis ? { ...each, ...scope, settings, currentRun: id } : each,
  );
  return asAnalyzed({ ...project, analyses, currentAnalysis: analysis });
}

/** `null` if there is no other result to compare with. */
export function sidesOf(project: Project, result: Interpretation): Both<Compared> | null {
  const comparison = comparisonOf(project);
  if (!comparison || comparison.run?.id === result.run.id) return null;
  const { analysis, run: stored } = comparison;
  const run = stored && readRun(stored);
  const other = stored ? run && inRun(project, run) : inAnalysis(project, analysis.id);
  const otherResult = other && currentResult(other);
  if (!other || !otherResult) return null;
  const name = analysis.id === project.currentAnalysis ? runName(project, result.run) : analysisName(project);
  return [
    { name, project, result },
    { name: comparedName(project, analysis, stored), project: other, result: otherResult, isFixed: stored !== null },
  ];
}
