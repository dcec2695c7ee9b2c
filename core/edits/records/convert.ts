// An attribute becomes a field, or a field an attribute. The id stays, so going back restores results and annotations too.
import { message } from '../../language/message';
import { idSource, type Project } from '../../model/project';
import { asCell, unusedLabel, type DecimalSign } from '../../model/records/cell-text';
import { asFieldText, decimalSignOf, readingOf } from '../../model/records/decimal-sign';
import { kindsIn } from '../../model/records/kinds';
import {
  fieldValue,
  gridEntries,
  indexById,
  labelSet,
  newAttribute,
  type Attribute,
  type CellValue,
  type Field,
  type GridEntry,
  type Id,
} from '../../model/records/table';
import { Problem } from '../../problem';
import { insert, remove, set, type Edit } from '../edit';
import { insertFields, removeField, setFieldTexts } from './fields';
import { recordsWith } from './recorded';
import { setCells } from './table';

const MOST_EXPANDED = 100;

export function attributesToFields(shown: Project, attributes: Attribute[]): Edit {
  const project = recordsWith(
    shown,
    attributes.map(({ id }) => id),
  );
  const ids = new Set(attributes.map(({ id }) => id));
  const taken = labelSet(project.fields);
  const fields = attributes.map(({ id, label }) => {
    const free = unusedLabel(label, taken);
    taken.add(free);
    return { id, label: free };
  });
  const columnOf = indexById(project.attributes);
  const former = attributes.map((attribute) => ({ ...attribute, column: columnOf.get(attribute.id) ?? 0 }));
  const cells = gridEntries(project.cells).filter(([, attribute]) => ids.has(attribute));
  return {
    isOfRecords: true,
    label: message('edit-make-field'),
    commands: [
      ...setCells(cells.map(([object, id]) => [object, id, 0])).commands,
      remove('attributes', [...ids]),
      ...insertFields(project, fields),
      setFieldTexts(
        project,
        cells.map(([object, id, value]) => [object, id, asFieldText(value)]),
      ),
      set({ formerAttributes: [...project.formerAttributes, ...former] }),
    ],
  };
}

/** A value that keeps the field from being an attribute. Words for absence alone, such as "f", must mean something else. */
export function wordIn({ objects }: Project, field: Id): string | undefined {
  const texts = objects.map((object) => fieldValue(object, field)).filter(Boolean);
  const word = texts.find((text) => asCell(text) === undefined);
  return (
    word ??
    (texts.some((text) => asCell(text)) ? undefined : texts.find((text) => /\p{L}/u.test(text) && asCell(text) === 0))
  );
}

export function fieldToAttribute(shown: Project, { id, label }: Field, system: DecimalSign = '.'): Edit {
  const project = recordsWith(shown, [id]);
  const word = wordIn(project, id);
  if (word !== undefined) throw new Problem(message('edit-holds-word', { name: label, word }));
  const { column, ...former } = project.formerAttributes.find((attribute) => attribute.id === id) ?? {
    ...newAttribute(id, label),
    column: 0,
  };
  const texts = project.objects.map((object) => fieldValue(object, id));
  const decimal = decimalSignOf(texts, system);
  const cells = project.objects.flatMap((object, row): GridEntry<CellValue>[] => {
    const value = asCell(texts[row], decimal);
    return value === 0 || value === undefined ? [] : [[object.id, id, value]];
  });
  return {
    isOfRecords: true,
    label: message('edit-make-attribute'),
    reading: readingOf(texts, decimal),
    commands: [
      ...removeField(project, id).commands,
      insert(
        'attributes',
        [{ ...former, label: unusedLabel(label, labelSet(project.attributes)) }],
        Math.min(column, project.attributes.length),
      ),
      ...setCells(cells).commands,
    ],
  };
}

/** One attribute for each known value of a field, which stays. They are not recorded where the value is blank or not known. */
export function expandField(shown: Project, { id, label }: Field): Edit {
  const project = recordsWith(shown, [id]);
  const kinds = kindsIn(project.objects, id);
  if (kinds.length === 0 || kinds.length > MOST_EXPANDED)
    throw new Problem(message('edit-values-for-attributes', { name: label, count: kinds.length, most: MOST_EXPANDED }));
  const [newId, taken] = [idSource(project), labelSet(project.attributes)];
  const attributes = kinds.map((kind) => ({
    ...newAttribute(newId(), unusedLabel(`${label}: ${kind.label}`, taken)),
    category: label,
  }));
  const known = new Set(kinds.flatMap(({ rows }) => rows));
  const unknown = project.objects.filter((_, row) => !known.has(row));
  const cells = kinds.flatMap(({ rows }, kind) => [
    ...rows.map((row): GridEntry<CellValue> => [project.objects[row].id, attributes[kind].id, 1]),
    ...unknown.map((object): GridEntry<CellValue> => [object.id, attributes[kind].id, null]),
  ]);
  return {
    isOfRecords: true,
    label: message('edit-make-attributes'),
    commands: [insert('attributes', attributes, 0), ...setCells(cells).commands],
  };
}
