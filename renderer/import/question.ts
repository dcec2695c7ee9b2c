import type { ImportDoubt, ImportOptions, Remarks, Remedy } from '../../core/model/files/imported';

/** The menus reach the rest. */
const MOST_RIVALS = 2;

/** A choice between readings. It outlasts its answer, so that the user can try one after another. */
export interface Question {
  doubt: ImportDoubt;
  /** The choices that led to it, on which each answer builds. */
  history: ImportOptions[];
  chosen: Remedy | null;
}

/** There is room for one. Any other is shown like the rest of the doubts. */
export function questionIn({ doubts }: Remarks, history: ImportOptions[]): Question | null {
  const doubt = doubts.find(({ outcome, remedies }) => outcome && remedies.some((remedy) => remedy.outcome));
  return doubt ? { doubt, history, chosen: null } : null;
}

export function offeredBy({ remedies }: ImportDoubt): Remedy[] {
  const unlikely = remedies.filter(({ outcome }) => outcome).slice(MOST_RIVALS);
  return remedies.filter((remedy) => !unlikely.includes(remedy));
}
