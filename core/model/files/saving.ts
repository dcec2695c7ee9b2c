/** Why edits are not reaching the user's own file. */
export interface SaveProblem {
  message: string;
  /** What can end it, short of Save As: waiting, the user's word to try again, or nothing. */
  retry: 'automatic' | 'manual' | 'never';
}
