// The list of samples, read, with the dates of the field among them.
import { groupBy } from '../math/arrays';
import type { Sample } from '../model/knowledge/samples';
import type { Project } from '../model/project';
import type { Id } from '../model/records/table';
import { remembered } from '../remembered';
import { evenDate, type CalendarDate } from './calendar-date';
import { readColumn } from './column';
import { joinedText } from './field-pairs';
import { knownDatesOf } from './known-dates';
import { UNREAD, type Reading } from './reading';

export interface SampleLine {
  /** The analysis's own row. The sample's `object` may be one of its members. */
  object: Id;
  /** `null` for a date in the field. */
  sample: Sample | null;
  /** The date as it was written, with its error. */
  text: string;
  /** Its `flaw` says what is wrong with it. */
  reading: Reading;
  /** What it says of the object: a coin has no later end. `null` unless it is read as calendar years. */
  years: CalendarDate | null;
  isCoin: boolean;
  isUsed: boolean;
}

function textOf({ date, error }: Sample): string {
  return error === null || /±|\+\/?-/.test(date) ? date : joinedText(date, String(error), 'error');
}

function read(sample: Sample, { curve, marineCurve, era }: Project): Reading {
  const text = textOf(sample);
  if (sample.method !== 'radiocarbon')
    return readColumn([text], { heading: '', era, curve }).readings.get(text) ?? UNREAD;
  if (sample.deltaR === null) return readColumn([text], { heading: '', era: 'BP', curve }).readings.get(text) ?? UNREAD;
  const age = `${Number(sample.date) - sample.deltaR} ± ${Math.round(Math.hypot(sample.error ?? 0, sample.deltaRError ?? 0))}`;
  return readColumn([age], { heading: '', era: 'BP', curve: marineCurve }).readings.get(age) ?? UNREAD;
}

/** By the analysis's objects, each one's date in the field first. A field of phases or bare numbers gives no lines. */
export const sampleLinesOf = remembered((project: Project): SampleLine[] => {
  const known = knownDatesOf(project);
  const inField = known?.scale === 'calendar' || known?.scale === 'bp' ? known.byObject : null;
  const samplesOf = groupBy(project.samples, ({ object }) => object);
  return project.objects.flatMap(({ id: object }) => {
    const date = inField?.get(object);
    const samples = [object, ...(project.derivation?.makeup.get(object) ?? [])].flatMap(
      (id) => samplesOf.get(id) ?? [],
    );
    const lines = samples.map((sample): SampleLine => {
      const [reading, isCoin] = [read(sample, project), sample.method === 'coin'];
      const years = isCoin && reading.years ? evenDate({ from: reading.years.from, to: Infinity }) : reading.years;
      return { object, sample, text: textOf(sample), reading, years, isCoin, isUsed: sample.used };
    });
    if (!date) return lines;
    const isCoin = date.years?.to === Infinity;
    return [
      { object, sample: null, text: date.shown, reading: date, years: date.years, isCoin, isUsed: true },
      ...lines,
    ];
  });
});
