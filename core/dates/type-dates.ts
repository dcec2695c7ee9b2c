// Dates of attributes, and what they give the objects that hold them.
import { joined, message, type Phrase } from '../language/message';
import { weightedMean } from '../math/arrays';
import { analysisOf, type Project } from '../model/project';
import type { Id } from '../model/records/table';
import { remembered } from '../remembered';
import { applicable } from '../wording';
import { middleOf } from './calendar-date';
import { readColumn } from './column';
import { isClosed, yearText, type YearRange } from './years';

export interface DatesByTypes {
  /** South's mean ceramic date: the types' middle years, weighted by their counts. `null` if none has both ends. */
  mean: number | null;
  /** The terminus post quem: the first year of the latest type. */
  after: { year: number; attribute: Id } | null;
}

/** What a date that is typed for an attribute says; `null` unless that is calendar years. */
export function typeRange(text: string): YearRange | null {
  return readColumn([text], { heading: '', era: null, curve: null }).readings.get(text)?.years ?? null;
}

/** By attribute. Each text is read once, because every view of a result asks for them. */
export const typeRanges = remembered(
  ({ typeDates }: Project): ReadonlyMap<Id, YearRange> => {
    const entries = Object.entries(typeDates).map(([id, text]) => [Number(id), typeRange(text)] as const);
    return new Map(entries.flatMap(([id, range]) => (range ? [[id, range] as const] : [])));
  },
  { sourcesOf: ({ typeDates }) => [typeDates] },
);

function workOut(project: Project): Map<Id, DatesByTypes> {
  const ranges = new Map(typeRanges(project));
  for (const id of analysisOf(project).excluded) ranges.delete(id);
  if (ranges.size === 0) return new Map();
  const entries = project.objects.flatMap(({ id }) => {
    const finds = [...(project.cells.get(id) ?? [])].flatMap(([attribute, count]) => {
      const range = ranges.get(attribute);
      return range && count ? [{ attribute, count, range }] : [];
    });
    const closed = finds.filter(({ range }) => isClosed(range));
    const [middles, counts] = [closed.map(({ range }) => middleOf(range)), closed.map(({ count }) => count)];
    const [latest] = finds
      .filter(({ range }) => Number.isFinite(range.from))
      .sort((a, b) => b.range.from - a.range.from || a.attribute - b.attribute);
    const dates: DatesByTypes = {
      mean: closed.length > 0 ? weightedMean(middles, counts) : null,
      after: latest ? { year: latest.range.from, attribute: latest.attribute } : null,
    };
    return finds.length > 0 ? [[id, dates] as const] : [];
  });
  return new Map(entries);
}

/** By object, for those that hold a dated type. A type that is too rare to be ordered still dates, unless it was left out by hand. */
export const datesByTypes: (project: Project) => ReadonlyMap<Id, DatesByTypes> = remembered(workOut);

export function describeByTypes({ mean, after }: DatesByTypes = { mean: null, after: null }): Phrase {
  const facts = applicable([
    mean !== null && message('date-mean-ceramic-is', { year: yearText(mean) }),
    after && message('date-post-quem-is', { year: yearText(after.year) }),
  ]);
  return facts.length > 0 ? joined(facts, ', ') : '';
}
