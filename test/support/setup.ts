import fc from 'fast-check';
import { Problem } from '../../core/problem';
import { say } from './english';

fc.configureGlobal({ seed: 1999, numRuns: 50 });

// So that `toThrow` can ask for the cause that a refusal names, and a failure shows it.
Object.defineProperty(Problem.prototype, 'message', {
  get() {
    return say(this.reason);
  },
});
