// What the reader must know to take a plate for no more than it is.
import { directionOf } from '../../interpretation/evidence/direction';
import type { Stage } from '../../interpretation/interpret';
import type { LeadingType } from '../../interpretation/leading-types';
import { verdictOf } from '../../interpretation/verdict';
import { listed } from '../../language/message';
import { applicable } from '../../wording';
import { showsTimeMarks, type ChartInput } from '../drawing';
import { wordsEntry, type LegendEntry } from '../shapes/marks';

function estimates({ options, words: { t } }: ChartInput, stages: Stage[]): string {
  const names = stages.filter(({ dates, years }) => options.years && years && !dates).map(({ name }) => name);
  if (names.length === 0) return '';
  return names.length === stages.length
    ? t('plate-years-estimated')
    : t('plate-some-years-estimated', { stages: listed(names, names.length) });
}

/** The plate shows no finds, by which a reader could judge the order, so it states the doubts itself. */
export function plateLegend(input: ChartInput, types: LeadingType[], stages: Stage[]): LegendEntry[] {
  const [{ project, result }, { t }] = [input, input.words];
  const { sign } = directionOf(project, result);
  const needsDirection = result.stages.length > 1 && sign <= 0 && !showsTimeMarks(input);
  return applicable([
    types.some(({ isCharacteristic }) => !isCharacteristic) && t('plate-not-characteristic'),
    estimates(input, stages),
    needsDirection && t(sign < 0 ? 'plate-youngest-first' : 'plate-direction-unknown'),
    verdictOf(project, result).reliability === 'doubtful' && t('plate-doubtful'),
  ]).map(wordsEntry);
}
