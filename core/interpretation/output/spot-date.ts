// One object's spot date: its estimated years if there are any, and otherwise what its latest find and its own dates allow.
import { spanOf } from '../../dates/calendar-date';
import { datedFinds } from '../../dates/type-dates';
import { isClosed, overlap, type YearRange } from '../../dates/years';
import type { Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import type { Calendar, Estimate } from '../../model/results/calendar';
import { piecesOf } from '../../selection/year-evidence';
import { applicable } from '../../wording';
import { keptDates } from '../calendar/doubts';
import { keptFinds } from '../calendar/terminus';
import type { Entry } from './entries';
import { asLimits, roundedOutwards } from './round-years';

type DatedFind = ReturnType<typeof datedFinds>[number];

export interface SpotDate {
  /** Rounded. An open end is infinite, and without a date both are. */
  years: YearRange;
  /** Its own dates and its latest find have no year in common; or its likeliest year is before that find. */
  caution: 'at-odds' | 'early' | null;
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

/** What an object holds that dates it, without what the run left out. */
interface Evidence {
  /** Those that are no coins, the latest first. */
  types: DatedFind[];
  coins: YearRange[];
  own: YearRange[];
  /** No rounding goes before this year. */
  earliest: number;
}

function evidenceOf(project: Project, calendar: Calendar | null, object: Id): Evidence {
  const finds = keptFinds(project, calendar, object);
  const isKept = (type: Id): boolean => finds.some(({ attribute }) => attribute === type);
  const minted = piecesOf(project, object, isKept).filter(({ attribute, isCoin }) => attribute !== null && isCoin);
  const dates = [...keptDates(project, calendar, object), ...minted];
  const [coins, own] = [true, false].map((kind) =>
    dates.filter(({ isCoin }) => isCoin === kind).map(({ years }) => spanOf(years)),
  );
  return {
    types: finds
      .filter((find) => !minted.some(({ attribute }) => attribute === find.attribute))
      // Of two that begin together, the longer life is the safer date.
      .sort((a, b) => b.range.from - a.range.from || b.range.to - a.range.to),
    coins,
    own,
    earliest: overlap([...coins, ...own].filter(({ to }) => to === Infinity)).from,
  };
}

type Dating = Pick<SpotDate, 'years' | 'basis' | 'caution'>;

function roundedBy({ types, earliest }: Evidence, years: YearRange, to = Infinity): YearRange {
  const { from } = asLimits(types.at(0)?.range ?? ANY_YEAR);
  return roundedOutwards(years, { from: years.from >= from ? Math.max(from, earliest) : earliest, to });
}

function byEstimate(evidence: Evidence, estimate: Estimate, { open, row, placed }: Entry): Dating {
  const { types, coins, own, earliest } = evidence;
  const [from, best, to] = estimate.map((year) => Math.max(year, earliest));
  const years = roundedBy(evidence, { from, to });
  return {
    years: { from: open === 'from' ? earliest : years.from, to: open === 'to' ? Infinity : years.to },
    basis: applicable([
      (row !== null || placed?.placing?.fits) && 'order',
      types.length && 'types',
      coins.length && 'coin',
      own.length && 'own',
    ]),
    caution: types.some(({ range }) => range.from > best) ? 'early' : null,
  };
}

/** A latest type that ends before a coin or a sample is residual, and sets no end. */
function byFinds(evidence: Evidence): Dating {
  const { types, coins, own } = evidence;
  const latest = types.at(0)?.range;
  const { from } = overlap([latest ?? ANY_YEAR, ...coins, ...own]);
  const inUse = latest && latest.to >= from ? latest : undefined;
  const isAtOdds = own.some(({ to }) => to < from);
  const allowed = { from, to: isAtOdds ? Infinity : overlap([inUse ?? ANY_YEAR, ...own]).to };
  return {
    years: isClosed(allowed) ? roundedBy(evidence, allowed, asLimits(inUse ?? ANY_YEAR).to) : allowed,
    basis: applicable([
      inUse && 'latest',
      coins.some((coin) => coin.from === from) && 'coin',
      own.some((date) => !isAtOdds || date.from === from) && 'own',
    ]),
    caution: isAtOdds ? 'at-odds' : null,
  };
}

export function spotDateOf(project: Project, calendar: Calendar | null, entry: Entry): SpotDate {
  const { id } = entry.object;
  const evidence = evidenceOf(project, calendar, id);
  const { types, coins } = evidence;
  const dating = entry.years ? byEstimate(evidence, entry.years, entry) : byFinds(evidence);
  const ended = types.filter(({ range }) => range.to < dating.years.from).map(({ attribute }) => attribute);
  const kept = new Set(keptFinds(project, calendar, id).map(({ attribute }) => attribute));
  return {
    ...dating,
    latest: types.at(0),
    coin: coins.length > 0 ? overlap(coins).from : undefined,
    residual: [...new Set([...(calendar?.residual[id]?.attributes ?? []), ...ended])],
    unused: datedFinds(project, id).flatMap(({ attribute }) => (kept.has(attribute) ? [] : [attribute])),
  };
}
