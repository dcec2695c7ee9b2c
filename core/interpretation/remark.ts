import type { Phrase } from '../language/message';

/** A warning, with a name for its kind that programs can rely on in any language. */
export interface Remark {
  code: string;
  text: Phrase;
}
