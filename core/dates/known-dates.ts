// The project's field of dates, read.
import type { Dating, Era } from '../model/knowledge/dating';
import type { Project } from '../model/project';
import { parseNumber } from '../model/records/cell-text';
import { fieldValue, type Id, type TableObject } from '../model/records/table';
import { remembered } from '../remembered';
import { middleOf } from './calendar-date';
import { contextOf, eraOfHeading, readColumn, type Column } from './column';
import { joinedText, shownRange } from './field-pairs';
import { UNREAD, type Reading } from './reading';
import { isNoDate } from './words';

export interface KnownDate extends Reading {
  text: string;
  /** The text without the English words that join the two ends of a range. */
  shown: string;
  /** On the scale of the whole field: what is plotted and ranked. `null` if it has no place there. */
  value: number | null;
}

export interface KnownDates extends Omit<Column, 'readings'> {
  /** Of the field, or of both. */
  name: string;
  /** Calendar years, years before present that are not calibrated, bare numbers, or places in a sequence of words. */
  scale: 'calendar' | 'bp' | 'number' | 'sequence';
  largerIsOlder: boolean;
  /** An object with a blank, or with a word for "no date", is left out. */
  byObject: Map<Id, KnownDate>;
}

type Sources = Pick<Project, 'objects' | 'fields' | 'curve' | 'marineCurve' | 'era'> & { dating: Dating };

/** Numbers that are all smaller are phases, depths or ranks. */
const LEAST_YEARS = 50;

function textOf(object: TableObject, { field, second }: Dating): string {
  const text = fieldValue(object, field);
  return second ? joinedText(text, fieldValue(object, second.field), second.holds) : text;
}

function shownOf(object: TableObject, dating: Dating): string {
  const { field, second } = dating;
  return second?.holds === 'end'
    ? shownRange(fieldValue(object, field), fieldValue(object, second.field))
    : textOf(object, dating);
}

const READ: Reading = { ...UNREAD, flaw: null };

/** Texts that are no dates, but have a value each. */
function byValue(texts: string[], valueOf: (text: string) => number | undefined, flaw: Reading['flaw'] = null): Column {
  const readings = texts.map((text) => {
    const number = valueOf(text);
    return [text, number === undefined ? UNREAD : { ...READ, number, flaw }] as const;
  });
  return { readings: new Map(readings), leavesEraOpen: true };
}

/** Plain numbers are years only if something says so: the user or the field's name; for large ones also a minus sign or the project's era. */
function asPlainNumbers(
  texts: string[],
  column: Column,
  era: Era | 'anyBP' | null,
  largerIsOlder: boolean,
  hasProjectEra: boolean,
): Column | null {
  if (era === 'none') return byValue(texts, parseNumber);
  const read = texts.filter((text) => column.readings.get(text)?.flaw !== 'unread' || parseNumber(text) !== undefined);
  const numbers = read.flatMap((text) => parseNumber(text) ?? []);
  if (era || numbers.length < read.length) return null;
  const mayBeYears = numbers.some((number) => Math.abs(number) >= LEAST_YEARS);
  if (mayBeYears && !largerIsOlder && (hasProjectEra || numbers.some((number) => number < 0))) return null;
  return byValue(texts, parseNumber, mayBeYears ? 'needsEra' : null);
}

function read(sources: Sources): KnownDates {
  const [{ objects, fields, dating }, context] = [sources, contextOf(sources)];
  const { sequence, largerIsOlder } = dating;
  const labelOf = (field?: Id): string[] => fields.flatMap(({ id, label }) => (id === field ? [label] : []));
  const name = [...labelOf(dating.field), ...labelOf(dating.second?.field)].join(', ');
  const written = objects
    .map((object) => ({ id: object.id, text: textOf(object, dating), shown: shownOf(object, dating) }))
    .filter(({ text }) => !isNoDate(text));
  const texts = [...new Set(written.map(({ text }) => text))];
  // The user's word that larger is older outweighs a name that says AD.
  const heading = largerIsOlder && eraOfHeading(name) === 'AD' ? '' : name;
  const asDates = readColumn(texts, { heading, era: dating.era, ...context });
  const era = dating.era ?? eraOfHeading(heading);

  // Format 1 took any text for a word, and put "6145±80 BP" in a sequence by the alphabet.
  const isSequence = sequence?.some((word) => {
    const reading = asDates.readings.get(word);
    return reading && (parseNumber(word) !== undefined || (!reading.years && reading.bp === null));
  });
  const column =
    sequence && isSequence
      ? byValue(texts, (text) => (sequence.includes(text) ? sequence.indexOf(text) : undefined))
      : (asPlainNumbers(texts, asDates, era, largerIsOlder, context.projectEra !== null) ?? asDates);

  const readings = written.map(({ text }) => column.readings.get(text) ?? UNREAD);
  const values = {
    calendar: readings.map(({ years }) => years && middleOf(years)),
    bp: readings.map(({ bp }) => bp),
    number: readings.map(({ number }) => number),
  };
  // Ages that are not calibrated cannot be ranked among calendar years, so the commoner kind stands for the field.
  const count = (scale: keyof typeof values): number => values[scale].filter((value) => value !== null).length;
  const [scale] = (['calendar', 'bp', 'number'] as const).toSorted((a, b) => count(b) - count(a));
  return {
    name,
    scale: isSequence ? 'sequence' : scale,
    largerIsOlder: scale === 'bp' || (scale === 'number' && !isSequence && largerIsOlder),
    byObject: new Map(
      written.map(({ id, ...cell }, at) => [id, { ...readings[at], ...cell, value: values[scale][at] }]),
    ),
    leavesEraOpen: column.leavesEraOpen,
  };
}

/** Reading thousands of cells is slow, and every view of a result asks for the dates. */
export const knownDatesOf = remembered(
  (project: Project): KnownDates | null => project.dating && read({ ...project, dating: project.dating }),
  {
    sourcesOf: ({ objects, fields, curve, marineCurve, era, dating }) => [
      objects,
      fields,
      curve,
      marineCurve,
      era,
      dating,
    ],
  },
);

/** Whether the field is one of phases or periods, whose sequence only the user knows. */
export function holdsWords({ byObject, scale }: KnownDates): boolean {
  const dates = [...byObject.values()];
  return scale === 'sequence' || dates.filter(({ flaw }) => flaw === 'unread').length > dates.length / 2;
}
