// The calendar years as JSON. Years are numbers there: -450 is 450 BC.
import { marginOf } from '../../dates/calendar-date';
import { knownDatesOf } from '../../dates/known-dates';
import { ownYearsOf } from '../../dates/own-dates';
import { datesByTypes } from '../../dates/type-dates';
import { isClosed, wholeYear } from '../../dates/years';
import type { Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import type { Calendar } from '../../model/results/calendar';
import { rounded } from '../../wording';
import type { Interpretation } from '../interpret';
import { lifeSpanOf } from '../year-spans';
import { contradictions } from './contradictions';
import { residualShare } from './residual';
import { samplesJson } from './sample-list';
import { endsOf, objectsWithYears } from './tables';
import { terminusOf } from './terminus';

/** By label, for the lines that have a value. */
function keyed<T>(
  lines: readonly { id: Id; label: string }[],
  valueOf: (id: Id, index: number) => T | null | undefined,
): Record<string, T> {
  return Object.fromEntries(
    lines.flatMap(({ id, label }, index) => {
      const value = valueOf(id, index);
      return value === null || value === undefined ? [] : [[label, value] as const];
    }),
  );
}

function unlessEmpty(name: string, values: object): object {
  return Object.keys(values).length > 0 ? { [name]: values } : {};
}

function estimatesJson(project: Project, result: Interpretation, calendar: Calendar): object {
  const objects = objectsWithYears(project, result);
  const doubted = contradictions(project, result).filter(({ kind }) => kind === 'date' || kind === 'find');
  const shares = keyed(objects, (id) => {
    const share = residualShare(result, id);
    return share && rounded(share);
  });
  return {
    ...unlessEmpty(
      'openYears',
      keyed(objects, (id) => calendar.open[id]),
    ),
    ...unlessEmpty('residualShares', shares),
    attributeYears: keyed(result.attributes, (_, column) => lifeSpanOf(result, column)),
    dateCheck: {
      ...(calendar.check ?? { dates: 0, error: null, guessError: null, held: null }),
      informsOrder: calendar.informsOrder,
      contradicted: [...new Set(doubted.map(({ label }) => label))],
    },
  };
}

export function calendarJson(project: Project, result: Interpretation): Record<string, unknown> {
  const { calendar } = result.run;
  const [known, byTypes, objects] = [knownDatesOf(project), datesByTypes(project), objectsWithYears(project, result)];
  const [own, samples] = [ownYearsOf(project), samplesJson(project, result)];
  const read = (closed: boolean): object =>
    keyed(project.objects, (id) => {
      const years = own.get(id);
      return years && isClosed(years) === closed ? endsOf(years).map((year) => year ?? null) : null;
    });
  const meanOf = (id: Id): number | null => {
    const mean = byTypes.get(id)?.mean ?? null;
    return mean === null ? null : wholeYear(mean);
  };
  const terminiPostQuem = keyed(objects, (id) => terminusOf(project, calendar, id)?.year);
  return {
    ...((known !== null || samples.length > 0) && {
      datesRead: read(true),
      openDates: read(false),
      curve: project.curve?.name ?? null,
    }),
    ...unlessEmpty(
      'dateMargins',
      keyed(project.objects, (id) => {
        const date = own.get(id);
        return date && (marginOf(date) || null);
      }),
    ),
    ...(project.marineCurve && { marineCurve: project.marineCurve.name }),
    ...unlessEmpty('samples', samples),
    ...(byTypes.size > 0 && { meanCeramicDates: keyed(objects, meanOf), terminiPostQuem }),
    ...unlessEmpty('terminiPostQuem', terminiPostQuem),
    ...(calendar && estimatesJson(project, result, calendar)),
  };
}
