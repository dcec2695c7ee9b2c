import { MOST_GIVEN_STRANDS, type Settings } from '../../model/choices/settings';
import type { Project } from '../../model/project';
import { kindsIn } from '../../model/records/kinds';
import type { TableObject } from '../../model/records/table';
import { Problem } from '../../problem';
import { counted, listed, quoted } from '../../wording';
import { UNKNOWN, unknownStrands, type Strands } from '../date-model/strands';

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
