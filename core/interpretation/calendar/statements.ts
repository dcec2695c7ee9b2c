// The calendar years in words, for the window, the command and the methods paragraph.
import { knownDatesOf } from '../../dates/known-dates';
import { datesByTypes, typeRanges } from '../../dates/type-dates';
import { rangeText, yearText } from '../../dates/years';
import type { Project } from '../../model/project';
import { byId } from '../../model/records/table';
import { MANY_BEYOND, beatsGuessing, type Calendar } from '../../model/results/calendar';
import { applicable, counted, formatCount, listed, percent, quoted } from '../../wording';
import type { Interpretation } from '../interpret';
import type { Misfit } from '../misfits/diagnostics';
import { intervalText } from '../year-spans';

/** Fewer of the dates than this inside their 90% intervals is no accident. */
const LEAST_HELD = 0.75;

const UNUSED = ' (not used)';

/** The objects whose known date, or dated type, the finds contradict. */
export function contradictions(project: Project, { run: { calendar }, objects }: Interpretation): Misfit[] {
  if (!calendar || calendar.contradicted.length + calendar.strayTypes.length === 0) return [];
  const [known, byTypes, attributes] = [knownDatesOf(project), datesByTypes(project), byId(project.attributes)];
  return objects.flatMap(({ id, label }) => {
    const [date, type] = [known?.byObject.get(id)?.years, byTypes.get(id)?.after];
    const claims = applicable([
      date &&
        calendar.contradicted.includes(id) &&
        `is dated ${rangeText(date)}${calendar.strayDates.includes(id) ? UNUSED : ''}`,
      type &&
        calendar.strayTypes.includes(id) &&
        `holds ${attributes.get(type.attribute)?.label}, which begins in ${yearText(type.year)}${UNUSED}`,
    ]);
    return claims.length > 0
      ? [{ id, label, reason: `${listed(claims)}, but its finds suggest ${intervalText(calendar.byFinds[id])}` }]
      : [];
  });
}

function years(count: number): string {
  return counted(Math.round(count), 'year');
}

export function withoutStrays({ strayDates }: Calendar): string {
  return strayDates.length > 0 ? `, not counting ${counted(strayDates.length, 'date')} too far off to be used` : '';
}

export function checkStatement(calendar: Calendar): string {
  const [{ dates, error, guessError, held }, without] = [calendar.check, withoutStrays(calendar)];
  return `Each of the ${formatCount(dates)} dates was left out in turn and predicted from the rest. The mean error was ${years(error)}${without}, against ${years(guessError)} for guessing their mean, and ${percent(held)} lay in their 90% interval.`;
}

export function calendarWarnings(project: Project, result: Interpretation): string[] {
  const { calendar } = result.run;
  if (!calendar) return [];
  const contradicted = contradictions(project, result).map(({ label, reason }) => `${quoted(label)} ${reason}`);
  const shown =
    contradicted.slice(0, 3).join('; ') + (contradicted.length > 3 ? `; and ${contradicted.length - 3} more` : '');
  return applicable([
    !beatsGuessing(calendar.check) &&
      'The finds predict the known dates hardly better than guessing does, so the estimated years say little, and the order is left as the finds give it.',
    calendar.beyondDates >= MANY_BEYOND &&
      `The dated objects cover only ${percent(1 - calendar.beyondDates)} of the order. The years beyond them are extrapolated and may be far off, so the order is left as the finds give it.`,
    calendar.check.held < LEAST_HELD &&
      `Only ${percent(calendar.check.held)} of the dates left out lay in their 90% interval, so the intervals are probably too narrow.`,
    contradicted.length > 0 && `The finds contradict the dates of ${counted(contradicted.length, 'object')}: ${shown}.`,
  ]);
}

/** How the years were found. */
export function calendarMethods(project: Project, result: Interpretation): string[] {
  const { calendar } = result.run;
  const known = knownDatesOf(project);
  const calibrated = result.objects.filter(({ id }) => known?.byObject.get(id)?.ages.length).length;
  const ranges = typeRanges(project);
  const datedTypes = project.attributes.filter(({ id }) => ranges.has(id)).length;
  return applicable([
    calibrated > 0 &&
      project.curve &&
      `The radiocarbon ages of ${counted(calibrated, 'object')} were calibrated with ${project.curve.name}, without a reservoir correction.`,
    datedTypes > 0 &&
      `The dates of ${counted(datedTypes, 'attribute')} give each object its mean ceramic date and its terminus post quem.`,
    calendar &&
      `The dated objects dated the others by their finds. Calendar years were estimated by Gaussian process regression of the known dates on the order, the correspondence analysis and the Hellinger likeness of the finds, and narrowed by each object’s own date${datedTypes > 0 ? ' and terminus post quem' : ''}.`,
    calendar?.informsOrder &&
      'The objects were then put in the order of their estimated years, before the stages were cut; the stability is that of the finds alone.',
    calendar &&
      'The span of a stage or an attribute holds the middle 90% of its objects, and all intervals are at 90%.',
  ]);
}
