// What an object's own dates make of a forecast of its year.
import { spanOf } from '../dates/calendar-date';
import type { OwnDate } from '../dates/own-dates';
import { overlap, type YearRange } from '../dates/years';
import { sum } from '../math/arrays';
import type { Normal } from '../math/statistics';
import { LATEST_YEAR } from '../model/results/calendar';
import { Density, type Weight } from './density';

/** How old a coin is when it is buried: mostly new, often out of use, and now and then residual. Each has a mean and a chance. */
const COIN_AGES = [
  [25, 0.7],
  [150, 0.25],
  [600, 0.05],
];

/** What the finds say of an object's year. No year is quite ruled out. */
export interface Forecast {
  weight: Weight;
  /** Nearly all of the weight is in it. */
  likely: YearRange;
}

type Dates = readonly Pick<OwnDate, 'years' | 'isCoin'>[];

/** Student's t with the same 90% interval, whose tails allow for an object that is unlike the dated ones. With few `dates` it is wider. */
export function around({ mean, variance }: Normal, dates = Infinity): Forecast {
  const [scale, freedom] = [0.885 * Math.sqrt(variance), Math.min(8, dates + 2)];
  return {
    weight: (year) => (1 + ((year - mean) / scale) ** 2 / freedom) ** (-(freedom + 1) / 2),
    likely: { from: mean - 5 * scale, to: mean + 5 * scale },
  };
}

function coinWeight(age: number): number {
  return sum(COIN_AGES.map(([mean, chance]) => (chance / mean) * Math.exp(-Math.max(0, age) / mean)));
}

/** Of several coins, only the latest tells how soon after it the object may be. */
function ownWeight(dates: Dates): Weight {
  const minted = Math.max(...dates.flatMap(({ years, isCoin }) => (isCoin ? [years.from] : [])));
  const byCoin: Weight = Number.isFinite(minted) ? (year) => coinWeight(year - minted) : () => 1;
  return (year) => dates.reduce((weight, { years }) => weight * years.weightAt(year), byCoin(year));
}

/** The years that suit them all, each taken as it is stated: a calibrated age at 95%. */
export function statedBy(dates: Dates): YearRange {
  return overlap([{ from: -Infinity, to: Infinity }, ...dates.map(({ years }) => spanOf(years))]);
}

/** The years that are not ruled out by the dates, or by lying in the future. */
export function allowedBy(dates: Dates): YearRange {
  return overlap([{ from: -Infinity, to: LATEST_YEAR }, ...dates.map(({ years }) => years.support)]);
}

/** `limits` are years that it must lie between, and must leave it some. It is followed as far as `reach` at least. */
export function narrowed(
  { weight, likely }: Forecast,
  dates: Dates,
  limits = allowedBy(dates),
  reach = -Infinity,
): Density {
  const margin = likely.to - likely.from;
  const from = Math.max(limits.from, Math.min(likely.from, limits.to) - margin);
  const to = Math.min(limits.to, Math.max(likely.to, limits.from, reach) + margin);
  const own = ownWeight(dates);
  const nearLimit = { from, to: from + margin / 4 };
  return Density.over(
    { from, to },
    (year) => weight(year) * own(year),
    from === limits.from ? [likely, nearLimit] : [likely],
  );
}
