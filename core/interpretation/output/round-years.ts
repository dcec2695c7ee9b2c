// Years as a finds specialist writes them: "c. 1150–1250", "after 1229".
import { rangeText, type YearRange } from '../../dates/years';
import { message, type Phrase } from '../../language/message';
import { LATEST_YEAR } from '../../model/results/calendar';

/** Each step, and the width of an interval from which it is taken. Rounding never doubles a width. */
const STEPS = [
  [1000, 6000],
  [500, 3000],
  [100, 600],
  [50, 250],
  [25, 75],
  [10, 30],
  [5, 15],
];

/** Outwards, but not across a limit that the interval keeps. There is no year 0. */
export function roundedOutwards({ from, to }: YearRange, limits: YearRange): YearRange {
  const step = STEPS.find(([, width]) => to - from >= width)?.[0] ?? 1;
  const [first, last] = [Math.floor(from / step) * step || 1, Math.ceil(to / step) * step || -1];
  const end = Math.min(limits.to, LATEST_YEAR);
  return {
    from: from >= limits.from ? Math.max(first, limits.from) : first,
    to: to <= end ? Math.min(last, end) : last,
  };
}

/** A handbook's years are as round as their author meant them, so rounding stops at them, or at the next decade. */
export function asLimits({ from, to }: YearRange): YearRange {
  return {
    from: from % 5 === 0 ? from : Math.floor(from / 10) * 10,
    to: to % 5 === 0 ? to : Math.ceil(to / 10) * 10,
  };
}

/** The years of a century that each name stands for, at its narrowest reading. */
const PARTS: Record<string, string> = {
  '0,100': 'whole',
  '0,50': 'first',
  '50,100': 'second',
  '0,25': 'early',
  '75,100': 'late',
};
const MOST_CENTURIES = 20;

/** "late 12th century", if the years are just that. */
export function centuryText({ from, to }: YearRange): Phrase | null {
  const start = Math.floor(from / 100) * 100;
  const part = PARTS[String([from - start, to - start])];
  const number = start < 0 ? -start / 100 : start / 100 + 1;
  if (!part || number > MOST_CENTURIES) return null;
  const century = message('tables-century', { number });
  return message('tables-century-part', { part, century });
}

/** From this year on, nobody writes the era. */
const PLAINLY_OUR_ERA = 1000;

/** Like `rangeText`, but without the era where that goes without saying. */
export function shortRangeText(range: YearRange, needsEra: boolean): Phrase {
  const [first, last] = [range.from, range.to].filter(Number.isFinite).map(Math.round);
  if (needsEra || !(first >= PLAINLY_OUR_ERA)) return rangeText(range);
  if (last === undefined)
    return message(range.to === Infinity ? 'years-since' : 'years-until', { year: String(first) });
  return first === last ? String(first) : message('from-to', { from: String(first), to: String(last) });
}
