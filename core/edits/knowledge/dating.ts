import { spanOf } from '../../dates/calendar-date';
import { readColumn } from '../../dates/column';
import { isMarine } from '../../dates/curves';
import { isCalendar, projectEraOf } from '../../dates/eras';
import { partnerOf, secondHolds } from '../../dates/field-pairs';
import { typeRange } from '../../dates/type-dates';
import { rangeText, type YearRange } from '../../dates/years';
import { message } from '../../language/message';
import { outputWords, wordsIn, type Words } from '../../language/words';
import type { Curve, Dating, Era } from '../../model/knowledge/dating';
import type { Project } from '../../model/project';
import { cleanLabel } from '../../model/records/cell-text';
import { fieldValue, type Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { set, type Edit } from '../edit';

export function changeDating(dating: Dating | null): Edit {
  return { label: message('edit-change-dating'), commands: [set({ dating })] };
}

export function changeCurve(curve: Curve | null): Edit {
  return { label: message('edit-change-curve'), commands: [set({ curve })] };
}

export function changeMarineCurve(marineCurve: Curve | null): Edit {
  if (marineCurve && !isMarine(marineCurve))
    throw new Problem(message('reading-not-marine', { name: marineCurve.name }));
  return { label: message('edit-change-curve'), commands: [set({ marineCurve })] };
}

/** What years without an era are, in the whole project. A field that had the same answer follows. */
export function changeEra(project: Project, era: Era | null): Edit {
  const { dating } = project;
  const follows = dating?.era && dating.era === projectEraOf(project);
  return {
    label: message('reading-change-era'),
    commands: [set(follows ? { era, dating: { ...dating, era } } : { era })],
  };
}

/** The answer for the field of dates. It holds for the project too, unless it says that these numbers are no calendar years. */
export function changeFieldEra({ dating, era: before }: Project, era: Era | null): Edit {
  const kept = era === null && dating?.era === before ? null : before;
  return {
    label: message('reading-change-era'),
    commands: [set({ era: isCalendar(era) ? era : kept, dating: dating && { ...dating, era, largerIsOlder: false } })],
  };
}

/** One field, read as it stands. */
export function datingBy(field: Id): Dating {
  return { field, sequence: null, largerIsOlder: false, era: null, second: null };
}

export function withSecondField({ fields, objects }: Project, dating: Dating, field: Id | null): Dating {
  if (field === null) return { ...dating, second: null };
  const name = fields.find(({ id }) => id === field)?.label ?? '';
  const pairs = objects.map((object): [string, string] => [
    fieldValue(object, dating.field),
    fieldValue(object, field),
  ]);
  return { ...dating, second: { field, holds: secondHolds(name, pairs) } };
}

/** The field that its name shows to complete the given one, as "Error" does "14C age". */
export function likelySecondField({ fields }: Project, field: Id): Dating['second'] {
  const names = fields.map(({ label }) => label);
  const partner = partnerOf(
    names,
    fields.findIndex(({ id }) => id === field),
  );
  return partner && { field: fields[partner.index].id, holds: partner.holds };
}

/** The text is read again at each use, and the reader of dates need not know every language of the window. */
export function writtenOut(range: YearRange, words: Words): string {
  const text = words.say(rangeText(range));
  const read = typeRange(text);
  return read?.from === range.from && read.to === range.to ? text : wordsIn('en').say(rangeText(range));
}

/** Years without an era are kept with that of the project, so that no later answer changes what they mean. */
function withItsEra(project: Project, text: string): string {
  if (typeRange(text)) return text;
  const { readings } = readColumn([text], { heading: '', era: null, projectEra: projectEraOf(project), curve: null });
  const { years, flaw } = readings.get(text) ?? {};
  if (!years || flaw) throw new Problem(message('edit-not-years', { text }));
  return writtenOut(spanOf(years), outputWords(project));
}

/** A blank takes the date away. */
export function dateTypes(project: Project, texts: [attribute: Id, text: string][]): Edit {
  const typeDates = { ...project.typeDates };
  for (const [attribute, written] of texts) {
    const text = cleanLabel(written);
    if (text) typeDates[attribute] = withItsEra(project, text);
    else delete typeDates[attribute];
  }
  return { label: message('edit-date-attributes'), commands: [set({ typeDates })] };
}
