import { listed, message, quoted } from '../../language/message';
import { MOST_GIVEN_STRANDS, type Settings } from '../../model/choices/settings';
import type { Project } from '../../model/project';
import { kindsIn } from '../../model/records/kinds';
import type { TableObject } from '../../model/records/table';
import { Problem } from '../../problem';
import { UNKNOWN, unknownStrands, type Strands } from '../date-model/strands';

export interface GivenStrands extends Strands {
  /** The field's value for each strand that has one. */
  labels: string[];
}

/** The strands that the settings ask for, or `null` if they are to be found. */
export function givenStrands(project: Project, settings: Settings, objects: TableObject[]): GivenStrands | null {
  const { strands: asked, strandField } = settings;
  if (asked !== null && asked > objects.length) {
    throw new Problem(message('engine-strands-beyond-objects', { asked, count: objects.length }));
  }
  if (strandField === null) return asked === null ? null : { ...unknownStrands(objects.length, asked), labels: [] };
  const field = project.fields.find(({ id }) => id === strandField);
  if (!field) throw new Problem(message('engine-strand-field-gone'));

  const kinds = kindsIn(objects, field.id);
  const labels = kinds.map(({ label }) => label);
  const values = { name: field.label, count: kinds.length, values: listed(labels.map(quoted)) };
  if (kinds.length > MOST_GIVEN_STRANDS) throw new Problem(message('engine-too-many-values', values));
  if (asked !== null && asked < kinds.length)
    throw new Problem(message('engine-more-values-than-strands', { ...values, asked }));
  if (asked === null && kinds.length < 2) throw new Problem(message('engine-too-few-values', values));
  const given = new Int32Array(objects.length).fill(UNKNOWN);
  kinds.forEach(({ rows }, strand) => rows.forEach((row) => (given[row] = strand)));
  return { count: asked ?? kinds.length, strandOf: given, given, labels };
}
