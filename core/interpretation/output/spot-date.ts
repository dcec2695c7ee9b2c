// One object's spot date: its estimated years if there are any, and otherwise what its latest find and its own dates allow.
import { datedFinds } from '../../dates/type-dates';
import { isClosed, overlap, type YearRange } from '../../dates/years';
import type { Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import type { Calendar } from '../../model/results/calendar';
import { piecesOf } from '../../selection/year-evidence';
import { applicable } from '../../wording';
import { statedBy } from '../../years/narrowing';
import { keptDates } from '../calendar/doubts';
import { keptFinds } from '../calendar/terminus';
import type { Entry } from './entries';
import { roundedOutwards } from './round-years';

type DatedFind = ReturnType<typeof datedFinds>[number];

export interface SpotDate {
  /** Rounded. An open end is infinite. */
  years: YearRange | null;
  /** Nothing limits it on either side, so its years are only assumed. */
  isGuess: boolean;
  /** Its own dates and its latest find have no year in common. */
  isAtOdds: boolean;
  basis: ('order' | 'types' | 'latest' | 'coin' | 'own')[];
  /** Of those that are no coins. */
  latest: DatedFind | undefined;
  /** The first year of its latest coin. */
  coin: number | undefined;
  /** The attributes that are older than its time, and those whose dates the run did not believe. */
  residual: Id[];
  unused: Id[];
}

const ANY_YEAR: YearRange = { from: -Infinity, to: Infinity };

/** Whatever ends before the latest start is residual, or wrong, and sets no end. */
function allowedByAll(ranges: YearRange[]): YearRange {
  const { from } = overlap(ranges);
  return overlap(ranges.filter(({ to }) => to >= from));
}

export function spotDateOf(project: Project, calendar: Calendar | null, entry: Entry): SpotDate {
  const { years: estimate, open, object } = entry;
  const finds = keptFinds(project, calendar, object.id);
  const isKept = (type: Id): boolean => finds.some(({ attribute }) => attribute === type);
  const own = keptDates(project, calendar, object.id);
  const coinTypes = piecesOf(project, object.id, isKept).filter(
    ({ attribute, isCoin }) => attribute !== null && isCoin,
  );
  const types = finds.filter((find) => !coinTypes.some(({ attribute }) => attribute === find.attribute));
  // Of two that begin together, the longer life is the safer date.
  const latest = types.toSorted((a, b) => b.range.from - a.range.from || b.range.to - a.range.to).at(0);
  const dates = [...own, ...coinTypes];
  const startOf = (some: typeof dates): number => Math.max(...some.map(({ years }) => years.from));
  const coin = startOf(dates.filter(({ isCoin }) => isCoin));
  const earliest = startOf(dates.filter(({ years }) => years.to === Infinity));
  const terminus = Math.max(earliest, latest?.range.from ?? -Infinity);
  const others = own.filter(({ isCoin }) => !isCoin);

  let [years, isAtOdds] = [ANY_YEAR, false];
  if (estimate) {
    const [from, to] = [estimate[0], estimate[2]].map((year) => Math.max(year, earliest));
    years = roundedOutwards({ from, to }, { from: from >= terminus ? terminus : earliest, to: Infinity });
    if (open === 'to') years = { ...years, to: Infinity };
    if (open === 'from') years = { ...years, from: Math.min(terminus, years.from) };
  } else {
    const stated = dates.map((date) => statedBy([date]));
    const allowed = allowedByAll([latest?.range ?? ANY_YEAR, ...stated]);
    // The handbook's end is as round as its author meant it.
    const to = latest && latest.range.to % 10 === 0 ? latest.range.to : Infinity;
    isAtOdds = stated.some((range) => range.to < allowed.from);
    if (isAtOdds) years = { from: terminus, to: Infinity };
    else years = isClosed(allowed) ? roundedOutwards(allowed, { from: terminus, to }) : allowed;
  }

  const hasPlace = entry.row !== null || entry.placed?.placing?.fits;
  const ended = finds.filter((find) => types.includes(find) && find.range.to < years.from);
  return {
    years: Number.isFinite(years.from) || Number.isFinite(years.to) ? years : null,
    isGuess: estimate !== null && open === 'both',
    isAtOdds,
    basis: applicable([
      estimate && hasPlace && 'order',
      latest && (estimate ? 'types' : !ended.includes(latest) && 'latest'),
      Number.isFinite(coin) && 'coin',
      others.length > 0 && (!isAtOdds || startOf(others) === terminus) && 'own',
    ]),
    latest,
    coin: Number.isFinite(coin) ? coin : undefined,
    residual: [
      ...new Set([...(calendar?.residual[object.id]?.attributes ?? []), ...ended.map(({ attribute }) => attribute)]),
    ],
    unused: datedFinds(project, object.id).flatMap(({ attribute }) => (isKept(attribute) ? [] : [attribute])),
  };
}
