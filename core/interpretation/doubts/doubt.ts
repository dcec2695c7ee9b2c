import type { Message } from '../../language/message';

/** A reason to distrust a result. */
export interface Doubt {
  /** That of its `Remark`. */
  code: string;
  /** Fit for a methods paragraph. */
  why: Message;
  /** What to try. */
  remedy: Message;
  /** It makes the whole order doubtful. */
  decisive: boolean;
}
