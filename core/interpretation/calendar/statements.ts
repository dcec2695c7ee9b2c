// How far the calendar years can be trusted, in words.
import { joined, message, percent, type Message, type Phrase } from '../../language/message';
import { groupBy } from '../../math/arrays';
import type { Project } from '../../model/project';
import { MANY_BEYOND, beatsGuessing, type Calendar } from '../../model/results/calendar';
import { applicable } from '../../wording';
import type { Interpretation } from '../interpret';
import type { Remark } from '../remark';
import { contradictions, type Contradiction } from './contradictions';
import { leftOutCount } from './doubts';

export type Basis = NonNullable<Calendar['basis']>;

/** Fewer of the dates than this inside their 90% intervals is no accident. */
const LEAST_HELD = 0.75;

const MOST_NAMED = 10;

export function ownDateCount({ dates, coins, limits }: Basis): number {
  return dates + coins + limits;
}

export function failsCheck({ check }: Calendar): boolean {
  return check !== null && (!beatsGuessing(check) || check.held < LEAST_HELD);
}

export function checkStatement(calendar: Calendar): Message {
  const { check, basis } = calendar;
  if (!check) {
    const [count, types] = basis ? [ownDateCount(basis), basis.types] : [0, 0];
    return types > 0 ? message('estimate-by-types', { types, count }) : message('estimate-few-dates', { count });
  }
  return message('calendar-check', {
    dates: check.dates,
    error: Math.round(check.error),
    strays: leftOutCount(calendar),
    guessError: Math.round(check.guessError),
    held: percent(check.held),
  });
}

function describeContradictions(pieces: Contradiction[], { basis }: Calendar): Message {
  const named: Phrase[] = pieces
    .slice(0, MOST_NAMED)
    .map(({ label, reason }) => message('calendar-contradicted-example', { label, reason }));
  if (pieces.length > MOST_NAMED)
    named.push(message('calendar-contradicted-more', { count: pieces.length - MOST_NAMED }));
  const examples = joined(named);
  return basis
    ? message('estimate-contradicted', { count: pieces.length, examples })
    : message('calendar-contradicted', { count: groupBy(pieces, ({ id }) => id).size, examples });
}

function whyOpen({ dates, coins, limits, types }: Basis): string {
  if (types > 0) return 'types';
  if (dates === 0) return coins > 0 && limits === 0 ? 'coins' : 'limits';
  return dates === 1 ? 'one' : 'other';
}

function openWarning({ open, basis }: Calendar): Remark | null {
  const ends = Object.values(open);
  if (!basis || ends.length === 0) return null;
  const end = new Set(ends).size > 1 ? 'both' : ends[0];
  return { code: 'open-years', text: message('estimate-open', { count: ends.length, end, why: whyOpen(basis) }) };
}

export function calendarWarnings(project: Project, result: Interpretation): Remark[] {
  const { calendar } = result.run;
  if (!calendar) return [];
  const { check, basis, beyondDates, informsOrder } = calendar;
  const pieces = contradictions(project, result);
  const [relations, dates] = [true, false].map((wanted) =>
    pieces.filter(({ kind }) => (kind === 'relation') === wanted),
  );
  // Dated types reach the objects that no date does.
  const restsOnDates = !basis?.types;
  const share = percent(1 - beyondDates);
  return applicable([
    !check && restsOnDates && { code: 'unchecked-years', text: checkStatement(calendar) },
    openWarning(calendar),
    check &&
      !beatsGuessing(check) && {
        code: 'weak-years',
        text: message(informsOrder ? 'estimate-weak' : 'calendar-no-better-than-guessing'),
      },
    restsOnDates &&
      beyondDates >= MANY_BEYOND &&
      (!basis || ownDateCount(basis) > 1) && {
        code: 'extrapolated-years',
        text: message(informsOrder ? 'estimate-extrapolated' : 'calendar-extrapolated', { share }),
      },
    check &&
      check.held < LEAST_HELD && {
        code: 'narrow-intervals',
        text: message('calendar-too-narrow', { share: percent(check.held) }),
      },
    dates.length > 0 && { code: 'contradicted-dates', text: describeContradictions(dates, calendar) },
    relations.length > 0 && { code: 'relations-against-dates', text: describeContradictions(relations, calendar) },
  ]);
}
