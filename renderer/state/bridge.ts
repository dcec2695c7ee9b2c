import { Problem } from '../../core/problem';
import type { Bridge, Outcome } from '../../electron/bridge';

declare global {
  interface Window {
    petrie: Bridge;
  }
}

export const bridge = window.petrie;

/** The answer to a request, or its failure as a `Problem`. */
export async function answer<T>(request: Promise<Outcome<T>>): Promise<T> {
  const outcome = await request;
  if (!outcome.ok) throw new Problem(outcome.message);
  return outcome.value;
}
