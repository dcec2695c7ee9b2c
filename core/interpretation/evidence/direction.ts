// Which end is older, weighed once from all that bears on it, so that no two sentences about it can disagree.
import type { Project } from '../../model/project';
import { DIRECTION_DOUBTS, objectOrder, type Run } from '../../model/results/result';
import { agreement } from '../agreement';
import type { Interpretation } from '../interpret';
import { knownDates } from './against-order';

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

/** `byDates` is positive if the known dates clearly run with the order, and negative if against it. */
function byStratigraphy(run: Run, byDates: number): string {
  if (isTurnedByHand(run))
    return `The direction was reversed by hand, against the stratigraphy${byDates > 0 ? ' but with the known dates' : ''}.`;
  const exception = run.warnings.includes(DIRECTION_DOUBTS.untouchedPart)
    ? ', except in a disconnected part that has no relation inside it'
    : '';
  return `The stratigraphy sets the direction, oldest first${exception}.${byDates < 0 ? ' The known dates run the other way.' : ''}`;
}

function byKnownDates(run: Run, byDates: number): string {
  if (byDates > 0) return 'The known dates set the direction, oldest first.';
  return isTurnedByHand(run)
    ? 'The direction was reversed by hand, against the known dates.'
    : 'By the known dates, the order runs youngest first.';
}

export function directionStatement(project: Project, result: Interpretation): string {
  const { run } = result;
  const hasRelations = run.direction === 'relations';
  if (run.structure === 'none' && hasRelations) return 'Only the relations themselves tell which objects are older.';
  const dates = run.structure === 'none' ? null : knownDates(project, result);
  const byDates = dates?.clear ? dates.tau : 0;
  if (hasRelations && !run.warnings.includes(DIRECTION_DOUBTS.weak) && !run.calendar?.informsOrder)
    return byStratigraphy(run, byDates);
  if (byDates) return byKnownDates(run, byDates);
  const reasons = [
    ...(hasRelations ? ['the relations say too little, or disagree too evenly'] : []),
    ...(dates ? ['the known dates agree too weakly with the order'] : []),
  ];
  return reasons.length > 0
    ? `The direction is uncertain: ${reasons.join(', and ')}.`
    : 'The direction is arbitrary: the finds do not tell which end is older.';
}
