import { groupBy } from '../../math/arrays';
import type { Project } from '../../model/project';
import { MOST_GIVEN_STRANDS, type Settings } from '../../model/settings';
import { fieldValue, type Id, type TableObject } from '../../model/table';
import { Problem } from '../../problem';
import { compareLabels, counted, listed, quoted } from '../../wording';
import { UNKNOWN, unknownStrands, type Strands } from '../date-model/strands';

/** What people write for "not known", and any value that ends in a question mark. */
const NOT_KNOWN =
  /^([-–—]*|n\/?a|n\. ?a\.?|n\.? ?d\.?|ind\.|un|unk|unknown|unsexed|uncertain|(in|un)det(\.|ermin\p{L}+)?|indéterminée?|inconnue?|unbe(st\.?|stimmt|stimmbar|kannt)|.*\?\)?)$/iu;

/** The value by which an object is grouped: in lower case, and empty if it is not known. */
export function kindOf(object: TableObject, field: Id): string {
  const value = fieldValue(object, field).trim();
  return NOT_KNOWN.test(value) ? '' : value.toLowerCase();
}

/** The known values of a field, each in its first spelling by the alphabet, with the indices of its objects. */
export function kindsIn(objects: readonly TableObject[], field: Id): { label: string; rows: number[] }[] {
  return [...groupBy(objects.keys(), (row) => kindOf(objects[row], field))]
    .filter(([kind]) => kind !== '')
    .map(([, rows]) => ({ label: rows.map((row) => fieldValue(objects[row], field)).sort(compareLabels)[0], rows }))
    .sort((a, b) => compareLabels(a.label, b.label));
}

export interface GivenStrands extends Strands {
  /** The field's value for each strand that has one. */
  labels: string[];
}

/** The strands that the settings ask for, or `null` if they are to be found. */
export function givenStrands(project: Project, settings: Settings, objects: TableObject[]): GivenStrands | null {
  const { strands: asked, strandField } = settings;
  if (asked !== null && asked > objects.length) {
    throw new Problem(
      `${asked} strands were asked for, but only ${counted(objects.length, 'object')} can be analyzed. Ask for fewer.`,
    );
  }
  if (strandField === null) return asked === null ? null : { ...unknownStrands(objects.length, asked), labels: [] };
  const field = project.fields.find(({ id }) => id === strandField);
  if (!field) throw new Problem('The field that gave the strands has been deleted. Choose another in the settings.');

  const kinds = kindsIn(objects, field.id);
  const labels = kinds.map(({ label }) => label);
  const holds = `The field ${quoted(field.label)} has ${counted(kinds.length, 'known value')} among the objects analyzed${kinds.length > 0 ? ` (${listed(labels.map(quoted))})` : ''}`;
  if (kinds.length > MOST_GIVEN_STRANDS)
    throw new Problem(`${holds}, too many for strands. Choose a field such as sex, site or region.`);
  if (asked !== null && asked < kinds.length)
    throw new Problem(`${holds}, more than the ${counted(asked, 'strand')} asked for. Leave the number open.`);
  if (asked === null && kinds.length < 2)
    throw new Problem(
      `${holds}, and strands need two. Fill in more, choose another field, or give the number of strands.`,
    );
  const given = new Int32Array(objects.length).fill(UNKNOWN);
  kinds.forEach(({ rows }, strand) => rows.forEach((row) => (given[row] = strand)));
  return { count: asked ?? kinds.length, strandOf: given, given, labels };
}
