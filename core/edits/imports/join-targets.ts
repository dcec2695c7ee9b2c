// The fields that the columns of a second file go into, beside a find list that may have columns of the same names.
import { getOrAdd } from '../../math/maps';
import type { Project } from '../../model/project';
import { unusedLabel } from '../../model/records/cell-text';
import { codedColumn, codedKeys } from '../../model/records/find-list';
import { labelSet, type Field, type GridEntry, type Id } from '../../model/records/table';

/** The texts that each recorded object's lines have in a column of the list. */
export function textsInLines({ findList: list, findLines, objects }: Project, column: Id): Map<Id, Set<string>> {
  const texts = new Map<Id, Set<string>>();
  if (!list?.columns.some(({ id }) => id === column)) return texts;
  const [labels, { values, codes }] = [codedKeys(list, findLines, list.objects), codedColumn(list, findLines, column)];
  const idOf = new Map(objects.map(({ id, label }) => [label, id]));
  codes.forEach((code, at) => {
    const object = idOf.get(labels.values[labels.codes[at]]);
    if (object !== undefined) getOrAdd(texts, object, () => new Set<string>()).add(values[code]);
  });
  return texts;
}

export interface Target {
  field: Field;
  isNew: boolean;
  /** What a column of the list that becomes a field holds already. */
  entries: GridEntry<string>[];
}

/** A column of the list that describes single finds must not be overwritten, so its namesake gets another name. */
export function targetsFor(records: Project, names: string[], newId: () => Id): Target[] {
  const { fields, findList: list } = records;
  const taken = new Set([...labelSet(list?.columns ?? []), ...names]);
  const fieldCalled = (label: string): Target => {
    const field = fields.find((known) => known.label === label);
    return { field: field ?? { id: newId(), label }, isNew: !field, entries: [] };
  };
  return names.map((name) => {
    const column = list?.columns.find(({ label }) => label === name);
    if (!list || !column || labelSet(fields).has(name)) return fieldCalled(name);
    const texts = [...textsInLines(records, column.id)];
    const makesTable = [...list.objects, ...list.attributes, ...list.measure].includes(column.id);
    if (makesTable || texts.some(([, { size }]) => size > 1)) return fieldCalled(unusedLabel(name, taken));
    return { field: column, isNew: true, entries: texts.map(([object, [text]]) => [object, column.id, text]) };
  });
}
