// The rows of "Why this date?": each piece of evidence for one object's years, as a mark and in words.
import { spanOf, type CalendarDate } from '../../dates/calendar-date';
import { describeReading } from '../../dates/reading';
import { sampleLinesOf, type SampleLine } from '../../dates/samples';
import { typeRanges } from '../../dates/type-dates';
import { isClosed, rangeText, yearText, type YearRange } from '../../dates/years';
import { doubtsOf } from '../../interpretation/calendar/doubts';
import { residualProfile, residualShare, type ProfileStep } from '../../interpretation/calendar/residual';
import type { Interpretation } from '../../interpretation/interpret';
import { estimateText, intervalText, openEndIn, type OpenEnd } from '../../interpretation/year-spans';
import { amount, joined, message, percent, type Phrase } from '../../language/message';
import { analysisOf, type Project, type Relation } from '../../model/project';
import { byId, indexById, type Id } from '../../model/records/table';
import { precedenceOf } from '../../model/relations';
import type { Calendar, Estimate } from '../../model/results/calendar';
import { piecesOf } from '../../selection/year-evidence';
import { applicable } from '../../wording';

export type Mark =
  | { kind: 'estimate'; years: YearRange; best: number; open: OpenEnd }
  | { kind: 'range'; years: YearRange; isLearnt: boolean }
  | { kind: 'limit'; years: YearRange }
  | { kind: 'curve'; years: CalendarDate }
  | { kind: 'profile'; steps: ProfileStep[] };

/** Without a mark it is a note. */
export interface Reason {
  label: Phrase;
  mark?: Mark;
  /** For a narrow plot, and for a wide one. */
  brief: Phrase;
  details: Phrase;
  tone?: 'type' | 'residual' | 'left-out';
}

export interface Reasons {
  heading: Phrase;
  reasons: Reason[];
}

interface Subject {
  project: Project;
  result: Interpretation;
  calendar: Calendar;
  object: Id;
}

const MOST_TYPES = 12;

function note(label: Phrase): Reason {
  return { label, brief: '', details: '' };
}

function inWords(...facts: (Phrase | false | undefined)[]): Phrase {
  return joined(applicable(facts), ', ');
}

function rangeMark(years: YearRange, isLearnt = false): Mark {
  return isClosed(years) ? { kind: 'range', years, isLearnt } : { kind: 'limit', years };
}

export function methodName({ sample, reading }: SampleLine): Phrase {
  const method = sample?.method ?? reading.method;
  return method ? message(`sample-list-method-${method}`) : '';
}

function ofSamples({ project, calendar, object }: Subject): Reason[] {
  const doubts = doubtsOf(project, calendar).get(object);
  return sampleLinesOf(project)
    .filter((line) => line.object === object)
    .map((line): Reason => {
      const { sample, reading, years, isUsed } = line;
      const label = sample?.labCode || reading.labCode || methodName(line) || message('years-panel-known');
      if (!years) return note(message('labelled', { label, text: describeReading(reading) }));
      const doubt = doubts?.find((one) => one.attribute === null && one.sample === (sample?.id ?? null));
      const isLeftOut = !isUsed || doubt?.isLeftOut;
      const isCurve = isClosed(years) && (years.ranges || years.error);
      return {
        label,
        mark: isCurve ? { kind: 'curve', years } : rangeMark(years),
        brief: rangeText(isClosed(years) ? spanOf(years) : years),
        details: inWords(
          describeReading(reading),
          doubt && message('why-contradicted'),
          isLeftOut && message('why-left-out'),
        ),
        tone: isLeftOut ? 'left-out' : undefined,
      };
    });
}

/** The latest object below it and the earliest above, through any that have no years. */
function ofRelations({ project, calendar: { years, open, ruledOut }, object }: Subject): Reason[] {
  const holds = ({ earlier, later }: Relation): boolean =>
    !ruledOut.some(([one, other]) => one === earlier && other === later);
  const precedence = precedenceOf({ ...project, relations: project.relations.filter(holds) });
  const start = indexById(project.objects).get(object);
  if (start === undefined) return [];
  return (['before', 'after'] as const).flatMap((side): Reason[] => {
    const reached = new Set(precedence[side][start]);
    for (const item of reached) for (const next of precedence[side][item]) reached.add(next);
    const dated = [...reached].flatMap((item) => project.objects[item] ?? []).filter(({ id }) => id in years);
    const sign = side === 'before' ? -1 : 1;
    const nearest = dated.sort((a, b) => sign * (years[a.id][1] - years[b.id][1])).at(0);
    if (!nearest) return [];
    const { id, label } = nearest;
    return [
      {
        label: message(side === 'before' ? 'why-later-than' : 'why-earlier-than', { label }),
        mark: { kind: 'estimate', ...extentOf(years[id]), open: open[id] },
        brief: yearText(years[id][1]),
        details: estimateText(years[id], open[id]),
      },
    ];
  });
}

function extentOf([from, best, to]: Estimate): { years: YearRange; best: number } {
  return { years: { from, to }, best };
}

function ofPieces({ project, result, object }: Subject): Reason[] {
  const share = residualShare(result, object);
  const steps = share === undefined ? [] : residualProfile(project, result, object);
  if (share === undefined || steps.length === 0) return [];
  const words = message('estimate-residual-is', { share: percent(share) });
  return [{ label: message('why-pieces'), mark: { kind: 'profile', steps }, brief: words, details: words }];
}

/** The latest first. However rare, those that were left out are among them, and so is the one that sets the earliest year. */
function ofTypes({ project, calendar, object }: Subject): Reason[] {
  const [attributes, handbook, { excluded, passive }] = [
    byId(project.attributes),
    typeRanges(project),
    analysisOf(project),
  ];
  const doubts = doubtsOf(project, calendar).get(object);
  const finds = [...(project.cells.get(object) ?? [])].flatMap(([id, count]) =>
    count && !excluded.includes(id) && !passive.includes(id) ? [{ id, count }] : [],
  );
  const dated = finds.flatMap(({ id, count }) => {
    const life = calendar.lives[id];
    const years = handbook.get(id) ?? (life && { from: life[0], to: life[1] });
    const isLeftOut =
      calendar.wrongTypes.includes(id) || !!doubts?.some((doubt) => doubt.attribute === id && doubt.isLeftOut);
    return years ? [{ id, count, years, isLeftOut, isLearnt: !handbook.has(id) }] : [];
  });
  const byStart = (a: { years: YearRange }, b: { years: YearRange }): number => b.years.from - a.years.from || 0;
  const latest = dated.toSorted(byStart).find(({ isLearnt, isLeftOut }) => !isLearnt && !isLeftOut);
  const isTelling = (find: (typeof dated)[number]): number => Number(find.isLeftOut || find === latest);
  const shown = dated.toSorted((a, b) => isTelling(b) - isTelling(a) || b.count - a.count).slice(0, MOST_TYPES);
  const coins = piecesOf(project, object, () => true);
  const hasCounts = finds.some(({ count }) => count !== 1);
  const rows = shown.sort(byStart).map(({ id, count, years, isLeftOut, isLearnt }): Reason => {
    const isResidual = calendar.residual[object]?.attributes.includes(id);
    const counted = hasCounts && message('why-times', { count: amount(count) });
    const state = isLeftOut ? message('why-left-out') : isResidual && message('why-residual');
    return {
      label: attributes.get(id)?.label ?? '',
      mark: rangeMark(coins.find(({ attribute }) => attribute === id)?.years ?? years, isLearnt),
      brief: inWords(state, counted),
      details: inWords(counted, rangeText(years), isLearnt && message('why-learnt'), state),
      tone: isLeftOut ? 'left-out' : isResidual ? 'residual' : 'type',
    };
  });
  const [more, undated] = [dated.length - shown.length, finds.length - dated.length];
  return [
    ...rows,
    ...applicable([
      more > 0 && note(message('why-more', { count: more })),
      undated > 0 && note(message('why-undated', { count: undated })),
    ]),
  ];
}

/** The result comes first. `years` are the run's own, or those that the object was placed in. */
export function reasonsFor(project: Project, result: Interpretation, object: Id, years: Estimate): Reasons[] {
  const { calendar } = result.run;
  if (!calendar) return [];
  const [subject, open] = [{ project, result, calendar, object }, openEndIn(calendar, object)];
  const estimate: Reason = {
    label: message('why-result'),
    mark: { kind: 'estimate', ...extentOf(years), open },
    brief: intervalText(years, open),
    details: estimateText(years, open),
  };
  return [
    { heading: '', reasons: [estimate] },
    { heading: message('why-dates'), reasons: ofSamples(subject) },
    { heading: message('tab-stratigraphy'), reasons: ofRelations(subject) },
    { heading: message('items-heading', { side: 'attributes' }), reasons: [...ofPieces(subject), ...ofTypes(subject)] },
  ].filter(({ reasons }) => reasons.length > 0);
}
