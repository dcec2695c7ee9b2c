// What groups of objects have of their members' fields.
import { knownDatesOf } from '../dates/known-dates';
import { EITHER } from '../dates/words';
import { largest, smallest } from '../math/arrays';
import type { Loss, Project } from '../model/project';
import { parseNumber } from '../model/records/cell-text';
import { signOfCoordinates } from '../model/records/coordinates';
import { codedColumn, placeOfColumn } from '../model/records/find-list';
import { byId, fieldValue, type Field, type Id, type TableObject } from '../model/records/table';
import { lossOf } from './losses';
import type { Tally } from './tally';

/** A group's value, given the different ones in it; `undefined` if it can have none. */
type Rule = (values: string[]) => string | undefined;

const ifAllAgree: Rule = (values) => (values.length === 1 ? values[0] : undefined);

/** A group lies in the middle of its members. */
function centreOf(records: Project, field: Id): Rule {
  const texts = records.objects.map((object) => fieldValue(object, field));
  const decimal = signOfCoordinates(texts);
  return (values) => {
    const given = values.filter(Boolean);
    const numbers = given.flatMap((text) => parseNumber(text, decimal) ?? []);
    if (given.length < 2) return given[0] ?? '';
    const middle = (smallest(numbers) + largest(numbers)) / 2;
    return numbers.length < given.length ? undefined : String(+middle.toFixed(8)).replace('.', decimal);
  };
}

/** An undated member says nothing against the others. Different years give the span of them all. */
function datesOf(records: Project): Rule {
  const mayJoin = !records.dating?.second && knownDatesOf(records)?.scale === 'calendar';
  return (values) => {
    const given = values.filter(Boolean);
    return given.length < 2 || mayJoin ? given.join(EITHER) : undefined;
  };
}

function ruleFor(records: Project, field: Id): Rule {
  const { coordinates, dating } = records;
  if (field === coordinates?.x || field === coordinates?.y) return centreOf(records, field);
  return field === dating?.field || field === dating?.second?.field ? datesOf(records) : ifAllAgree;
}

/** The different texts that each group has in a field or a column of the list. */
function textsByGroup(records: Project, { members, groupOfLine }: Tally, field: Id): Map<Id, Set<string>> {
  const { findList, findLines } = records;
  const texts = new Map(Array.from(members.keys(), (group) => [group, new Set<string>()]));
  if (findList && groupOfLine && placeOfColumn(findList, field) >= 0) {
    const { values, codes } = codedColumn(findList, findLines, field);
    groupOfLine.forEach((group, at) => group !== undefined && texts.get(group)?.add(values[codes[at]]));
  } else {
    const objects = byId(records.objects);
    for (const [group, ids] of members)
      for (const id of ids) texts.get(group)?.add(objects.get(id)?.fields[field] ?? '');
  }
  return texts;
}

/** Columns that vary within the recorded objects, but not within these. */
function steadyColumns(records: Project, tally: Tally, objectsBy: Id): Field[] {
  const { findList, fields } = records;
  if (!findList || !tally.groupOfLine) return [];
  const taken = [objectsBy, ...findList.attributes, ...findList.measure, ...fields.map(({ id }) => id)];
  return findList.columns.filter(({ id }) => {
    const texts = taken.includes(id) ? [] : [...textsByGroup(records, tally, id).values()];
    return texts.every(({ size }) => size < 2) && texts.some((set) => !set.has(''));
  });
}

export interface Described {
  objects: TableObject[];
  fields: Field[];
  losses: Loss[];
}

/** What a group was given itself outweighs what its members say. */
export function withFields(records: Project, tally: Tally, objectsBy: Id): Described {
  const fields = [...records.fields, ...steadyColumns(records, tally, objectsBy)];
  const objects = tally.objects.map(({ id, label, notes, fields: own }) => ({ id, label, notes, fields: { ...own } }));
  const losses = fields.flatMap(({ id: field }): Loss[] => {
    const [rule, texts] = [ruleFor(records, field), textsByGroup(records, tally, field)];
    const labels: string[] = [];
    for (const object of objects) {
      const values = [...(texts.get(object.id) ?? [])];
      if (field in object.fields || values.length === 0) continue;
      const value = rule(values);
      if (value) object.fields[field] = value;
      else if (value === undefined) labels.push(object.label);
    }
    return lossOf('field', labels).map((loss) => ({ ...loss, field }));
  });
  return { objects, fields, losses };
}
