import { scaleLinear } from 'd3-scale';
import { yearText, type YearRange } from '../../dates/years';

/** Round years, about as many as asked for. The place of the year 0, which there is not, is marked "BC/AD". */
export function yearTicks({ from, to }: YearRange, count: number): { at: number; name: string }[] {
  const ticks = scaleLinear([from, to], [0, 1]).ticks(count).filter(Number.isInteger);
  return ticks.map((year) => ({ at: year, name: year === 0 ? 'BC/AD' : yearText(year) }));
}
