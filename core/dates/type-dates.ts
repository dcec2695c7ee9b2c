// Dates of attributes, and what they give the objects that hold them.
import { weightedMean } from '../math/arrays';
import { analysisOf, type Project } from '../model/project';
import type { Id } from '../model/records/table';
import { remembered } from '../remembered';
import { middleOf, spanOf } from './calendar-date';
import { readColumn } from './column';
import { isClosed, type YearRange } from './years';

export interface DatesByTypes {
  /** South's mean ceramic date: the types' middle years, weighted by their counts. `null` if none has both ends. */
  mean: number | null;
  /** The first year of the latest type. */
  after: { year: number; attribute: Id } | null;
}

/** What a date that is typed for an attribute says; `null` unless that is calendar years. */
export function typeRange(text: string): YearRange | null {
  const years = readColumn([text], { heading: '', era: null, curve: null }).readings.get(text)?.years;
  return years ? spanOf(years) : null;
}

/** By attribute. Each text is read once, because every view of a result asks for them. */
export const typeRanges = remembered(
  ({ typeDates }: Project): ReadonlyMap<Id, YearRange> => {
    const entries = Object.entries(typeDates).map(([id, text]) => [Number(id), typeRange(text)] as const);
    return new Map(entries.flatMap(([id, range]) => (range ? [[id, range] as const] : [])));
  },
  { sourcesOf: ({ typeDates }) => [typeDates] },
);

const rangesInUse = remembered((project: Project): ReadonlyMap<Id, YearRange> => {
  const ranges = new Map(typeRanges(project));
  for (const id of analysisOf(project).excluded) ranges.delete(id);
  return ranges;
});

/** The latest first. A type that is too rare to be ordered still dates, unless it was left out by hand. */
export function datedFinds(project: Project, object: Id): { attribute: Id; count: number; range: YearRange }[] {
  const ranges = rangesInUse(project);
  if (ranges.size === 0) return [];
  return [...(project.cells.get(object) ?? [])]
    .flatMap(([attribute, count]) => {
      const range = ranges.get(attribute);
      return range && count ? [{ attribute, count, range }] : [];
    })
    .sort((a, b) => b.range.from - a.range.from || a.attribute - b.attribute);
}

/** By object, for those that hold a dated type. */
export const datesByTypes = remembered((project: Project): ReadonlyMap<Id, DatesByTypes> => {
  const entries = project.objects.flatMap(({ id }) => {
    const finds = datedFinds(project, id);
    if (finds.length === 0) return [];
    const closed = finds.filter(({ range }) => isClosed(range));
    const [middles, counts] = [closed.map(({ range }) => middleOf(range)), closed.map(({ count }) => count)];
    const [{ range, attribute }] = finds;
    const dates: DatesByTypes = {
      mean: closed.length > 0 ? weightedMean(middles, counts) : null,
      after: Number.isFinite(range.from) ? { year: range.from, attribute } : null,
    };
    return [[id, dates] as const];
  });
  return new Map(entries);
});
