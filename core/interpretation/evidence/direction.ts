// Which end is older, weighed once from all that bears on it, so that no two sentences about it can disagree.
import { clauses, joined, message, type Phrase } from '../../language/message';
import { kendallTau } from '../../math/statistics';
import type { Project } from '../../model/project';
import type { RunRemark } from '../../model/results/remarks';
import { arrangementOf, objectOrder, type Run } from '../../model/results/result';
import { applicable } from '../../wording';
import { agreement } from '../agreement';
import type { Interpretation } from '../interpret';
import type { Remark } from '../remark';
import { knownDates } from './against-order';
import { directionByMarks, marksOf } from './knowledge';
import { directionByStageDates } from './stage-dates';

export const DATE_DOUBTS: Record<'weak' | 'opposed', Remark> = {
  weak: { code: 'weak-dates', text: message('direction-weak-dates') },
  opposed: { code: 'opposed-dates', text: message('direction-opposed-dates') },
};

const OPPOSED_STAGES: Remark = { code: 'opposed-stage-dates', text: message('direction-stages-differ') };

const RUN_DOUBTS: RunRemark['code'][] = ['weak-direction', 'untouched-part'];

/** Whether `directionStatement` already says what a warning says. */
export function isAboutDirection({ code }: Remark): boolean {
  return [...RUN_DOUBTS, DATE_DOUBTS.weak.code, DATE_DOUBTS.opposed.code, OPPOSED_STAGES.code].includes(code);
}

function hasRemark({ remarks }: Run, wanted: RunRemark['code']): boolean {
  return remarks.some(({ code }) => code === wanted);
}

export function isTurnedByHand({ computed, edited }: Run): boolean {
  return edited !== null && agreement(objectOrder(computed), objectOrder(edited)) < 0;
}

export function followsEvidence(run: Run): boolean {
  return run.direction !== 'arbitrary' && !isTurnedByHand(run);
}

export interface Direction {
  /** 1 if the order shown runs oldest first, −1 if youngest first, and 0 if that is not known. */
  sign: number;
  statement: Phrase;
}

/** `byDates` is positive if the known dates clearly run with the order, and negative if against it. */
function byStratigraphy(run: Run, byDates: number): Direction {
  if (isTurnedByHand(run))
    return byDates > 0
      ? { sign: 0, statement: message('direction-against-stratigraphy-with-dates') }
      : { sign: -1, statement: message('direction-against-stratigraphy') };
  const statement = message(
    hasRemark(run, 'untouched-part') ? 'direction-by-stratigraphy-in-part' : 'direction-by-stratigraphy',
  );
  return byDates < 0
    ? { sign: 0, statement: joined([statement, message('direction-dates-differ')]) }
    : { sign: 1, statement };
}

function byKnowledge(run: Run, sign: number, source: 'dates' | 'types' | 'marks'): Direction {
  if (sign > 0) return { sign, statement: message(`direction-by-${source}`) };
  const statement = message(isTurnedByHand(run) ? `direction-against-${source}` : `direction-backwards-by-${source}`);
  return { sign, statement };
}

/** Years that made the order give it its direction, however few of the objects have dates of their own. */
function byYears(run: Run): number {
  const { calendar } = run;
  if (!calendar?.basis || !calendar.informsOrder) return 0;
  return Math.sign(kendallTau(objectOrder(arrangementOf(run)).map((id) => calendar.years[id][1])));
}

function byEvidence(project: Project, result: Interpretation): Direction {
  const { run } = result;
  const hasRelations = run.direction === 'relations';
  const isMeaningless = run.structure === 'none' && !run.guidance?.moved;
  if (isMeaningless && hasRelations) return { sign: 0, statement: message('direction-relations-only') };
  const dates = isMeaningless ? null : knownDates(project, result);
  const byDates = dates?.clear ? Math.sign(dates.tau) : byYears(run);
  if (hasRelations && !hasRemark(run, 'weak-direction') && !run.calendar?.informsOrder)
    return byStratigraphy(run, byDates);
  if (byDates) return byKnowledge(run, byDates, dates?.byTypes ? 'types' : 'dates');
  const byMarks = directionByMarks(project, result);
  if (byMarks) return byKnowledge(run, byMarks, 'marks');
  const reasons = applicable([
    hasRelations && message('direction-unsure-relations'),
    dates && message('direction-unsure-dates'),
    marksOf(project, result).some(({ status }) => status === 'in use') && message('direction-unsure-marks'),
  ]);
  const statement =
    reasons.length > 0 ? message('direction-uncertain', { reasons: clauses(reasons) }) : message('direction-arbitrary');
  return { sign: 0, statement };
}

/** The dates that the user gives the stages settle what the evidence leaves open. Against it, they leave the direction in doubt. */
export function directionOf(project: Project, result: Interpretation): Direction {
  const [evidence, byStages] = [byEvidence(project, result), directionByStageDates(project, result)];
  if (byStages === 0 || byStages === evidence.sign) return evidence;
  if (evidence.sign !== 0) return { sign: 0, statement: OPPOSED_STAGES.text };
  return { sign: byStages, statement: message(byStages > 0 ? 'direction-by-stages' : 'direction-backwards-by-stages') };
}

export function opposedStagesWarning(project: Project, result: Interpretation): Remark | null {
  const byStages = directionByStageDates(project, result);
  return byStages !== 0 && byEvidence(project, result).sign === -byStages ? OPPOSED_STAGES : null;
}

export function directionStatement(project: Project, result: Interpretation): Phrase {
  return directionOf(project, result).statement;
}
