// Which end is older, weighed once from all that bears on it, so that no two sentences about it can disagree.
import type { Project } from '../../model/project';
import { DIRECTION_DOUBTS, objectOrder, type Run } from '../../model/results/result';
import { applicable } from '../../wording';
import { agreement } from '../agreement';
import type { Interpretation } from '../interpret';
import { knownDates } from './against-order';
import { directionByMarks, marksOf } from './knowledge';

export const DATE_DOUBTS = {
  weak: 'The known dates agree too weakly with the order to confirm it or its direction.',
  opposed: 'The order runs against the known dates. Check how they were read, and then analyze again or flip time.',
};

/** Whether `directionStatement` already says what a warning says. */
export function isAboutDirection(warning: string): boolean {
  return [...Object.values(DIRECTION_DOUBTS), ...Object.values(DATE_DOUBTS)].includes(warning);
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
  statement: string;
}

/** `byDates` is positive if the known dates clearly run with the order, and negative if against it. */
function byStratigraphy(run: Run, byDates: number): Direction {
  if (isTurnedByHand(run)) {
    const statement = `The direction was reversed by hand, against the stratigraphy${byDates > 0 ? ' but with the known dates' : ''}.`;
    return { sign: byDates > 0 ? 0 : -1, statement };
  }
  const exception = run.warnings.includes(DIRECTION_DOUBTS.untouchedPart)
    ? ', except in a disconnected part that has no relation inside it'
    : '';
  const statement = `The stratigraphy sets the direction, oldest first${exception}.${byDates < 0 ? ' The known dates run the other way.' : ''}`;
  return { sign: byDates < 0 ? 0 : 1, statement };
}

function byKnowledge(run: Run, sign: number, source: string): Direction {
  if (sign > 0) return { sign, statement: `The ${source} set the direction, oldest first.` };
  const statement = isTurnedByHand(run)
    ? `The direction was reversed by hand, against the ${source}.`
    : `By the ${source}, the order runs youngest first.`;
  return { sign, statement };
}

const MARKS = 'early and late marks';

export function directionOf(project: Project, result: Interpretation): Direction {
  const { run } = result;
  const hasRelations = run.direction === 'relations';
  const isMeaningless = run.structure === 'none' && !run.guidance?.moved;
  if (isMeaningless && hasRelations)
    return { sign: 0, statement: 'Only the relations themselves tell which objects are older.' };
  const dates = isMeaningless ? null : knownDates(project, result);
  const byDates = dates?.clear ? Math.sign(dates.tau) : 0;
  if (hasRelations && !run.warnings.includes(DIRECTION_DOUBTS.weak) && !run.calendar?.informsOrder)
    return byStratigraphy(run, byDates);
  if (byDates) return byKnowledge(run, byDates, 'known dates');
  const byMarks = directionByMarks(project, result);
  if (byMarks) return byKnowledge(run, byMarks, MARKS);
  const reasons = applicable([
    hasRelations && 'the relations say too little, or disagree too evenly',
    dates && 'the known dates agree too weakly with the order',
    marksOf(project, result).some(({ status }) => status === 'in use') &&
      `the ${MARKS} do not lie towards opposite ends`,
  ]);
  const statement =
    reasons.length > 0
      ? `The direction is uncertain: ${reasons.join(', and ')}.`
      : 'The direction is arbitrary: the finds do not tell which end is older.';
  return { sign: 0, statement };
}

export function directionStatement(project: Project, result: Interpretation): string {
  return directionOf(project, result).statement;
}
