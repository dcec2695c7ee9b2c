// Every date that an object has from outside the seriation, whether from the field of dates or from a sample.
import { groupBy } from '../math/arrays';
import type { Project } from '../model/project';
import type { Id } from '../model/records/table';
import { remembered } from '../remembered';
import { combined, evenDate, spanOf, type CalendarDate } from './calendar-date';
import { sampleLinesOf, type SampleLine } from './samples';
import { envelope } from './years';

export interface OwnDate {
  /** `null` if it stands in the field of dates. */
  sample: Id | null;
  /** Of the object itself. Those of a coin, or of a timber without its bark, have no later end. */
  years: CalendarDate;
  /** It is the earliest year possible, and the object is probably not much later: a coin, or another terminus post quem. */
  isCoin: boolean;
}

type DatedLine = SampleLine & { years: CalendarDate };

function ownDate({ sample, years, isCoin }: DatedLine): OwnDate {
  return { sample: sample?.id ?? null, years, isCoin };
}

/** The years that suit them all. If there are none, all their years; `null` if that leaves both ends open. */
function together(dates: readonly { years: CalendarDate }[]): CalendarDate | null {
  const all = dates.map(({ years }) => years);
  const span = envelope(all.map(spanOf));
  return combined(all) ?? (Number.isFinite(span.from) || Number.isFinite(span.to) ? evenDate(span) : null);
}

/**
 * The members of a group may be of different times, so their dates give the span of them all, as those in a field do.
 * Whatever is only an earliest year holds for the whole group.
 */
function ofGroup(object: Id, lines: DatedLine[]): OwnDate[] {
  const ofMembers = lines.filter(({ sample }) => sample && sample.object !== object);
  const members = [...groupBy(ofMembers, ({ sample }) => sample?.object).values()];
  const ended = ofMembers.filter(({ years }) => years.to < Infinity);
  if (members.length < 2 || ended.length === 0) return lines.map(ownDate);
  const spans = members.filter((own) => own.some((line) => ended.includes(line))).flatMap((own) => together(own) ?? []);
  const span = envelope(spans.map(spanOf));
  const others = lines.filter((line) => !ended.includes(line));
  // A coin in the upper fill is no argument against an earlier age from the lower one.
  if (ofMembers.some(({ years }) => years.to === Infinity && years.from > span.to)) return others.map(ownDate);
  return (spans.length < 2 ? lines : [...others, { ...ended[0], years: evenDate(span) }]).map(ownDate);
}

/** By the analysis's objects: those dates that are in use, and can be read as calendar years. */
export const ownDatesOf = remembered((project: Project): ReadonlyMap<Id, OwnDate[]> => {
  const usable = sampleLinesOf(project).filter((line): line is DatedLine => line.isUsed && line.years !== null);
  return new Map(
    Array.from(
      groupBy(usable, ({ object }) => object),
      ([id, lines]) => [id, ofGroup(id, lines)],
    ),
  );
});

/** What each object's own dates come to together. */
export const ownYearsOf = remembered((project: Project): ReadonlyMap<Id, CalendarDate> => {
  const entries = Array.from(ownDatesOf(project), ([id, dates]) => [id, together(dates)] as const);
  return new Map(entries.flatMap(([id, years]) => (years ? [[id, years]] : [])));
});
