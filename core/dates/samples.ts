// The list of samples, read, with the dates of the field among them.
import { groupBy } from '../math/arrays';
import type { Sample } from '../model/knowledge/samples';
import type { Project } from '../model/project';
import type { Id } from '../model/records/table';
import { remembered } from '../remembered';
import { applicable } from '../wording';
import type { CalendarDate } from './calendar-date';
import { contextOf, readSample, type DateContext } from './column';
import { holdsWords, knownDatesOf, type KnownDates } from './known-dates';
import { methodIn } from './notes';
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
  if (error === null || /±|\+\/?-/.test(date)) return date;
  return date.replace(/^(\D*\d[\d.,]*)(\D*)$/, `$1 ± ${error}$2`);
}

/** A bare "after", or a timber without its bark, may be of any time before. */
function isCoin({ years, method }: Reading, ...texts: string[]): boolean {
  const saysSo = (text: string): boolean => /\bt\.? ?p\.? ?q|post quem/i.test(text) || methodIn(text) === 'coin';
  return years?.to === Infinity && (method === 'coin' || (method !== 'dendro' && texts.some(saysSo)));
}

/** Each is read once, because every edit of the project asks for them all again. */
const lineOf = remembered(
  (sample: Sample, context: DateContext): Omit<SampleLine, 'object'> => {
    const reading = readSample(sample, context) ?? { ...UNREAD, method: sample.method, flaw: null };
    const text = textOf(sample);
    return { sample, text, reading, years: reading.years, isCoin: isCoin(reading, text), isUsed: sample.used };
  },
  { sourcesOf: (sample, { curve, marineCurve, projectEra }) => [sample, curve, marineCurve, projectEra] },
);

/** Phases, depths and ranks are no samples. */
function linesInField(known: KnownDates): Map<Id, SampleLine> {
  const isOfWords = holdsWords(known);
  const dates = [...known.byObject].filter(([, { years, bp, flaw }]) =>
    flaw === 'unread' ? !isOfWords : flaw !== null || years !== null || bp !== null,
  );
  return new Map(
    dates.map(([object, reading]) => {
      const { shown: text, years } = reading;
      return [
        object,
        { object, sample: null, text, reading, years, isCoin: isCoin(reading, text, known.name), isUsed: true },
      ];
    }),
  );
}

/** By the analysis's objects, each one's date in the field first. A group has its members' samples. */
export const sampleLinesOf = remembered((project: Project): SampleLine[] => {
  const [known, context] = [knownDatesOf(project), contextOf(project)];
  const [inField, samplesOf] = [known && linesInField(known), groupBy(project.samples, ({ object }) => object)];
  return project.objects.flatMap(({ id: object }) => {
    const samples = [object, ...(project.derivation?.makeup.get(object) ?? [])].flatMap(
      (id) => samplesOf.get(id) ?? [],
    );
    return applicable([inField?.get(object), ...samples.map((sample) => ({ ...lineOf(sample, context), object }))]);
  });
});
