// How the order of a run was found, step by step.
import { message, percent, type Message } from '../../language/message';
import type { Settings } from '../../model/choices/settings';
import { applicable } from '../../wording';
import type { Interpretation } from '../interpret';

function describeSearch({ method, order, orderFitness }: Settings): Message {
  return orderFitness === 'default'
    ? message('methods-search', { method, order })
    : message('methods-published-search', { fitness: orderFitness });
}

function describeAverage({ run: { modelShare }, values }: Interpretation, ofAmounts: boolean): Message[] {
  return applicable([
    message('methods-sampling'),
    modelShare !== null && message('methods-average', { model: percent(modelShare), ca: percent(1 - modelShare) }),
    modelShare !== null && values.amounts && message(ofAmounts ? 'decision-damping' : 'methods-damping'),
  ]);
}

export function describeProcedure(result: Interpretation, ofAmounts: boolean): Message[] {
  const { settings } = result.run;
  const { method, order, orderFitness, blocksFitness } = settings;
  const blocks = message('methods-blocks', { fitness: blocksFitness });
  if (method === 'blocks') return [blocks];
  if (method !== 'two-step' && method !== 'permutation') return [message(`methods-by-${method}`)];
  return [
    ...(method === 'two-step' ? [blocks] : []),
    describeSearch(settings),
    ...(order === 'chronological' && orderFitness === 'default' ? describeAverage(result, ofAmounts) : []),
  ];
}
