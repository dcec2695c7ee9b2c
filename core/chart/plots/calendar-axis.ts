import { scaleLinear } from 'd3-scale';
import { yearText, type YearRange } from '../../dates/years';
import { message } from '../../language/message';
import type { Words } from '../../language/words';
import type { Tick } from './plot-frame';

/** About as many as asked for. */
export function roundYears({ from, to }: YearRange, count: number): number[] {
  return scaleLinear([from, to], [0, 1]).ticks(count).filter(Number.isInteger);
}

/** The place of the year 0, which there is not, is marked "BC/AD". */
export function yearTicks(range: YearRange, count: number, { say }: Words): Tick[] {
  return roundYears(range, count).map((at) => ({ at, name: say(at === 0 ? message('era-turn') : yearText(at)) }));
}
