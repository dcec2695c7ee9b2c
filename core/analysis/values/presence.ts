import { MEASURES } from '../../kernel/measure';
import { firstInertia, recurringCompany } from '../2-shuffle-test/measures';
import { presenceShuffler } from '../2-shuffle-test/presence-shuffler';
import type { Values } from './values';

export const presence: Values = {
  ...MEASURES.presence,
  evidence: (matrix) => matrix,
  binary: (matrix) => matrix,
  shuffleTrials: (matrix, random) => {
    const next = presenceShuffler(matrix, random);
    return [
      { matrix, next, measure: recurringCompany },
      { matrix, next, measure: firstInertia },
    ];
  },
};
