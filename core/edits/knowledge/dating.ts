import { partnerOf, secondHolds } from '../../dates/field-pairs';
import { typeRange } from '../../dates/type-dates';
import { message } from '../../language/message';
import type { Curve, Dating } from '../../model/knowledge/dating';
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

/** A blank takes the date away. */
export function dateTypes(project: Project, texts: [attribute: Id, text: string][]): Edit {
  const typeDates = { ...project.typeDates };
  for (const [attribute, written] of texts) {
    const text = cleanLabel(written);
    if (text && !typeRange(text)) throw new Problem(message('edit-not-years', { text }));
    if (text) typeDates[attribute] = text;
    else delete typeDates[attribute];
  }
  return { label: message('edit-date-attributes'), commands: [set({ typeDates })] };
}
