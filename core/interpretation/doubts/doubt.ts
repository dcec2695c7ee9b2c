/** A reason to distrust a result. */
export interface Doubt {
  /** Fit for a methods paragraph. */
  why: string;
  /** What to try. */
  remedy: string;
  /** It makes the whole order doubtful. */
  decisive: boolean;
}
