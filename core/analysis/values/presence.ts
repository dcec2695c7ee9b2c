import { firstInertia, recurringCompany } from '../2-shuffle-test/measures';
import { presenceShuffler } from '../2-shuffle-test/shufflers';
import { countBlocks } from '../3-blocks/counts';
import { characteristicAttributes } from '../6-stages/characteristic';
import { withValues } from '../table/matrix';
import type { Values } from './values';

export const presence: Values = {
  name: 'presence and absence',
  densityMeaning: 'how full each block is',
  amounts: false,
  read: (entered) => withValues(entered, () => 1),
  damped: (matrix) => matrix,
  evidence: (matrix) => matrix,
  binary: (matrix) => matrix,
  views: (matrix) => [matrix],
  shuffleTrials: (matrix, random) => {
    const next = presenceShuffler(matrix, random);
    return [
      { matrix, next, measure: recurringCompany },
      { matrix, next, measure: firstInertia },
    ];
  },
  blockCounts: countBlocks,
  characteristic: characteristicAttributes,
};
