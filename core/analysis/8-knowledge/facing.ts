import { dateAgreement, dateScaleOf } from '../../dates/agreement';
import { positionsOf, sequence } from '../../math/arrays';
import { correlation, kendallTau } from '../../math/statistics';
import type { Project } from '../../model/project';
import type { Run } from '../../model/results/result';
import { compareLabels } from '../../wording';
import type { EngineInput } from '../1-input/input';
import type { Division } from '../7-stages/divide';
import type { GuidedSolution } from './follow-guide';
import { previousStages } from './settle-stages';
import { reversed } from './stratigraphy';

/**
 * Finds give no direction. Known dates and hints do; failing those, the order faces as the one before it did,
 * or runs with the labels, which is at least the same for every seed.
 */
export function facingEvidence(
  project: Project,
  input: EngineInput,
  { solution: division, guidance, isFaced }: GuidedSolution,
): { division: Division; direction: Run['direction'] } {
  const { objects } = input;
  const order = division.stages.flat();
  const position = positionsOf(order);
  const dates = dateScaleOf(project);
  const inOrder = order.map((row) => objects[row]);
  const { tau: byDates, clear } = dates ? dateAgreement(inOrder, dates) : { tau: 0, clear: false };
  if (isFaced && !clear)
    return { division, direction: guidance.given.early + guidance.given.late > 0 ? 'hints' : 'dates' };
  const asBefore = kendallTau(previousStages(project, input).flatMap(({ rows }) => rows.map((row) => position[row])));
  const byLabels = correlation(
    positionsOf(sequence(objects.length).sort((a, b) => compareLabels(objects[a].label, objects[b].label))),
    position,
  );
  return {
    division: (byDates || asBefore || byLabels) < 0 ? reversed(division) : division,
    direction: byDates ? 'dates' : 'arbitrary',
  };
}
