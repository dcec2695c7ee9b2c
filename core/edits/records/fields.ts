import { listed, message, quoted } from '../../language/message';
import type { Words } from '../../language/words';
import { groupBy } from '../../math/arrays';
import { type Analysis } from '../../model/choices/analysis';
import type { Dating } from '../../model/knowledge/dating';
import { analysisName, type Project } from '../../model/project';
import { cellText, unusedLabel } from '../../model/records/cell-text';
import { compareValues } from '../../model/records/kinds';
import {
  cellValue,
  fieldValue,
  gridEntries,
  labelSet,
  type Field,
  type GridEntry,
  type Id,
  type TableObject,
} from '../../model/records/table';
import { Problem } from '../../problem';
import { withEachFigure } from '../analyses/figures';
import { inSequence } from '../apply';
import { insert, move, ofRecords, remove, set, update, type Command, type Edit } from '../edit';
import { recordsWith } from './recorded';

export function withField<Row extends TableObject>(object: Row, field: Id, value: string): Row {
  const others = Object.entries(object.fields).filter(([id]) => Number(id) !== field);
  return { ...object, fields: Object.fromEntries(value ? [...others, [field, value]] : others) };
}

/** Adds them at the end, and shows them. */
export function insertFields(project: Project, fields: Field[]): Command[] {
  const shownFields = [...project.shownFields, ...fields.map(({ id }) => id)];
  return [insert('fields', fields, project.fields.length), set({ shownFields })];
}

export function addField(project: Project, words: Words): Edit {
  const label = unusedLabel(words.t('edit-new-field'), labelSet(project.fields));
  return { label: message('edit-add-field'), commands: insertFields(project, [{ id: project.nextId, label }]) };
}

export function showFields({ shownFields }: Project, ids: Id[], shown: boolean): Edit {
  const others = shownFields.filter((id) => !ids.includes(id));
  return {
    label: message(shown ? 'edit-show-fields' : 'edit-hide-fields'),
    commands: [set({ shownFields: shown ? [...others, ...ids] : others })],
  };
}

function withoutField(analysis: Analysis, field: Id): Analysis {
  const { settings, phaseField } = analysis;
  return {
    ...withEachFigure(analysis, (figure) => ({
      ...figure,
      sideFields: figure.sideFields.filter((id) => id !== field),
      colourBy: figure.colourBy === field ? 'stage' : figure.colourBy,
    })),
    phaseField: phaseField === field ? null : phaseField,
    settings: settings.strandField === field ? { ...settings, strandField: null } : settings,
  };
}

function datingWithout(dating: Dating | null, field: Id): Dating | null {
  if (!dating || dating.field === field) return null;
  return dating.second?.field === field ? { ...dating, second: null } : dating;
}

/** Refused while an analysis filters on it or groups by it, since that would take in other objects unseen. */
export function removeField(project: Project, field: Id): Edit {
  const isColumn = project.findList?.columns.some(({ id }) => id === field);
  const filtering = project.analyses.filter(
    ({ filter, choices, finished }) =>
      !finished &&
      ([...filter.fields, ...filter.passive].some(({ id }) => id === field) ||
        (choices.objectsBy === field && !isColumn)),
  );
  if (filtering.length > 0) {
    throw new Problem(
      message('edit-field-in-filter', {
        names: listed(filtering.map((analysis) => quoted(analysisName(project, analysis)))),
      }),
    );
  }
  const cleared = project.objects
    .filter((object) => fieldValue(object, field))
    .map((object) => withField(object, field, ''));
  const derived = project.derivedObjects.filter((object) => fieldValue(object, field));
  const analyses = project.analyses.map((analysis) => withoutField(analysis, field));
  const { coordinates } = project;
  const uses = {
    coordinates: coordinates?.x === field || coordinates?.y === field ? null : coordinates,
    dating: datingWithout(project.dating, field),
    shownFields: project.shownFields.filter((id) => id !== field),
    formerAttributes: project.formerAttributes.filter(({ id }) => id !== field),
  };
  return {
    label: message('edit-delete-field'),
    commands: [
      update('objects', cleared),
      update(
        'derivedObjects',
        derived.map((object) => withField(object, field, '')),
      ),
      update('analyses', analyses),
      set(uses),
      remove('fields', [field]),
    ],
  };
}

/** A field that was an attribute still has that one's notes on cells, which go with it. */
export function deleteFields(shown: Project, fields: Id[]): Edit {
  const project = recordsWith(shown, fields);
  const notes = gridEntries(project.cellNotes).filter(([, column]) => fields.includes(column));
  const { label, commands } = inSequence(
    message('edit-delete-fields'),
    project,
    fields.map((field) => (current) => removeField(current, field)),
  );
  return ofRecords({
    label,
    commands: [...commands, { type: 'cellNotes', entries: notes.map(([object, field]) => [object, field, '']) }],
  });
}

/** Texts for fields, by object and field. */
export function setFieldTexts(project: Project, entries: GridEntry<string>[]): Command {
  const byObject = groupBy(entries, ([object]) => object);
  const changed = project.objects.flatMap((object) => {
    const written = (byObject.get(object.id) ?? []).filter(([, field, text]) => text !== fieldValue(object, field));
    return written.length > 0
      ? [written.reduce((current, [, field, text]) => withField(current, field, text), object)]
      : [];
  });
  return update('objects', changed);
}

export function setField(objects: TableObject[], field: Id, value: string): Edit {
  const changed = objects.map((object) => withField(object, field, value.trim()));
  return { label: message('edit-change-field'), commands: [update('objects', changed)] };
}

/** By a field, an attribute or the label. Rows that are in that order already are turned round. Blanks stay last. */
export function sortObjects(project: Project, column: Id | 'label', { compare }: Words): Edit {
  const keyOf = (object: TableObject): string =>
    column === 'label' ? object.label : fieldValue(object, column) || cellText(cellValue(project, object.id, column));
  const [filled, blank] = [project.objects.filter(keyOf), project.objects.filter((object) => !keyOf(object))];
  filled.sort((a, b) => compareValues(keyOf(a), keyOf(b), compare));
  if (filled.every((object, index) => object === project.objects[index])) filled.reverse();
  const ids = [...filled, ...blank].map(({ id }) => id);
  return { label: message('edit-sort'), commands: [move('objects', ids, 0)] };
}
