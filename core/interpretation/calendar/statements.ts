// The calendar years in words, for the window, the command and the methods paragraph.
import { knownDatesOf } from '../../dates/known-dates';
import { datesByTypes, typeRanges } from '../../dates/type-dates';
import { rangeText, yearText } from '../../dates/years';
import { joined, listed, message, percent, type Message, type Phrase } from '../../language/message';
import type { Project } from '../../model/project';
import { byId } from '../../model/records/table';
import { MANY_BEYOND, beatsGuessing, type Calendar } from '../../model/results/calendar';
import { applicable } from '../../wording';
import type { Interpretation } from '../interpret';
import type { Misfit } from '../misfits/diagnostics';
import type { Remark } from '../remark';
import { intervalText } from '../year-spans';

/** Fewer of the dates than this inside their 90% intervals is no accident. */
const LEAST_HELD = 0.75;

const MOST_NAMED = 3;

function unused(claim: Message): Message {
  return message('calendar-claim-unused', { claim });
}

/** The objects whose known date, or dated type, the finds contradict. */
export function contradictions(project: Project, { run: { calendar }, objects }: Interpretation): Misfit[] {
  if (!calendar || calendar.contradicted.length + calendar.strayTypes.length === 0) return [];
  const [known, byTypes, attributes] = [knownDatesOf(project), datesByTypes(project), byId(project.attributes)];
  return objects.flatMap(({ id, label }) => {
    const [date, type] = [known?.byObject.get(id)?.years, byTypes.get(id)?.after];
    const dated =
      date && calendar.contradicted.includes(id) && message('calendar-claim-date', { years: rangeText(date) });
    const holds =
      type &&
      calendar.strayTypes.includes(id) &&
      message('calendar-claim-attribute', {
        label: attributes.get(type.attribute)?.label ?? '',
        year: yearText(type.year),
      });
    const claims = applicable([
      dated && (calendar.strayDates.includes(id) ? unused(dated) : dated),
      holds && unused(holds),
    ]);
    if (claims.length === 0) return [];
    const years = intervalText(calendar.byFinds[id]);
    return [{ id, label, reason: message('calendar-contradiction', { claims: listed(claims), years }) }];
  });
}

export function checkStatement({ check: { dates, error, guessError, held }, strayDates }: Calendar): Message {
  return message('calendar-check', {
    dates,
    error: Math.round(error),
    strays: strayDates.length,
    guessError: Math.round(guessError),
    held: percent(held),
  });
}

function describeContradictions(contradicted: Misfit[]): Message {
  const examples: Phrase[] = contradicted
    .slice(0, MOST_NAMED)
    .map(({ label, reason }) => message('calendar-contradicted-example', { label, reason }));
  const more = contradicted.length - MOST_NAMED;
  if (more > 0) examples.push(message('calendar-contradicted-more', { count: more }));
  return message('calendar-contradicted', { count: contradicted.length, examples: joined(examples) });
}

export function calendarWarnings(project: Project, result: Interpretation): Remark[] {
  const { calendar } = result.run;
  if (!calendar) return [];
  const { check, beyondDates } = calendar;
  const contradicted = contradictions(project, result);
  return applicable([
    !beatsGuessing(check) && { code: 'weak-years', text: message('calendar-no-better-than-guessing') },
    beyondDates >= MANY_BEYOND && {
      code: 'extrapolated-years',
      text: message('calendar-extrapolated', { share: percent(1 - beyondDates) }),
    },
    check.held < LEAST_HELD && {
      code: 'narrow-intervals',
      text: message('calendar-too-narrow', { share: percent(check.held) }),
    },
    contradicted.length > 0 && { code: 'contradicted-dates', text: describeContradictions(contradicted) },
  ]);
}

/** How the years were found. */
export function calendarMethods(project: Project, result: Interpretation): Message[] {
  const { calendar } = result.run;
  const known = knownDatesOf(project);
  const calibrated = result.objects.filter(({ id }) => known?.byObject.get(id)?.ages.length).length;
  const ranges = typeRanges(project);
  const datedAttributes = project.attributes.filter(({ id }) => ranges.has(id)).length;
  return applicable([
    calibrated > 0 &&
      project.curve &&
      message('calendar-method-calibration', { count: calibrated, curve: project.curve.name }),
    datedAttributes > 0 && message('calendar-method-attributes', { count: datedAttributes }),
    calendar && message('calendar-method-regression', { datedAttributes }),
    calendar?.informsOrder && message('calendar-method-order'),
    calendar && message('calendar-method-spans'),
  ]);
}
