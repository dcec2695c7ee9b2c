import type { Analysis } from '../model/analysis';
import { parseNumber, unusedLabel } from '../model/cell-text';
import { idSource, type Project } from '../model/project';
import { fieldValue, type Id, type TableObject } from '../model/table';
import { Problem } from '../problem';
import { compareLabels, listed, quoted } from '../wording';
import { insert, move, remove, set, update, type Edit } from './edit';

export function withField(object: TableObject, field: Id, value: string): TableObject {
  const others = Object.entries(object.fields).filter(([id]) => Number(id) !== field);
  return { ...object, fields: Object.fromEntries(value ? [...others, [field, value]] : others) };
}

export function addField(project: Project): Edit {
  const label = unusedLabel('New field', new Set(project.fields.map((field) => field.label)));
  return {
    label: 'Add a field',
    commands: [insert('fields', [{ id: idSource(project)(), label }], project.fields.length)],
  };
}

function withoutField({ settings, chart, ...analysis }: Analysis, field: Id): Analysis {
  return {
    ...analysis,
    settings: settings.strandField === field ? { ...settings, strandField: null } : settings,
    chart: {
      ...chart,
      sideFields: chart.sideFields.filter((id) => id !== field),
      colourBy: chart.colourBy === field ? 'stage' : chart.colourBy,
    },
  };
}

/** Refused while an analysis filters on it, since that would take in other objects unseen. */
export function deleteField(project: Project, field: Id): Edit {
  const filtering = project.analyses.filter(({ filter }) => filter.fields.some(({ id }) => id === field));
  if (filtering.length > 0) {
    throw new Problem(
      `This field selects the objects of ${listed(filtering.map(({ name }) => quoted(name)))}, so it stays. Take it out of the filter there first.`,
    );
  }
  const cleared = project.objects
    .filter((object) => fieldValue(object, field))
    .map((object) => withField(object, field, ''));
  const analyses = project.analyses.map((analysis) => withoutField(analysis, field));
  const uses = {
    dating: project.dating?.field === field ? null : project.dating,
    shownFields: project.shownFields.filter((id) => id !== field),
  };
  return {
    label: 'Delete a field',
    commands: [update('objects', cleared), update('analyses', analyses), set(uses), remove('fields', [field])],
  };
}

export function setField(objects: TableObject[], field: Id, value: string): Edit {
  return {
    label: 'Change a field',
    commands: [
      update(
        'objects',
        objects.map((object) => withField(object, field, value.trim())),
      ),
    ],
  };
}

/** Numbers by size, then words, then blanks. */
export function compareValues(a: string, b: string): number {
  const [x, y] = [parseNumber(a), parseNumber(b)];
  if (x !== undefined && y !== undefined) return x - y;
  return (
    Number(a === '') - Number(b === '') || Number(x === undefined) - Number(y === undefined) || compareLabels(a, b)
  );
}

/** The different values of a field with the number of objects that have each. */
export function fieldTally(objects: readonly TableObject[], field: Id): [value: string, count: number][] {
  const tally = new Map<string, number>();
  for (const object of objects) tally.set(fieldValue(object, field), (tally.get(fieldValue(object, field)) ?? 0) + 1);
  return [...tally].sort(([a], [b]) => compareValues(a, b));
}

/** By a field, or by label. Rows that are in that order already are turned round. */
export function sortObjects(project: Project, field: Id | 'label'): Edit {
  const keyOf = (object: TableObject): string => (field === 'label' ? object.label : fieldValue(object, field));
  const sorted = [...project.objects].sort((a, b) => compareValues(keyOf(a), keyOf(b)));
  if (sorted.every((object, index) => object === project.objects[index])) sorted.reverse();
  return {
    label: 'Sort rows',
    commands: [
      move(
        'objects',
        sorted.map(({ id }) => id),
        0,
      ),
    ],
  };
}
