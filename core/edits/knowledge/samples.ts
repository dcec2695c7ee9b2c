import { message } from '../../language/message';
import { sampleSchema, type Sample } from '../../model/knowledge/samples';
import { idSource, type Project } from '../../model/project';
import { cleanLabel } from '../../model/records/cell-text';
import type { Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { insert, remove, update, type Edit } from '../edit';

export type SampleDetails = Partial<Omit<Sample, 'id'>>;

export const BLANK_SAMPLE: Omit<Sample, 'id' | 'object'> = {
  method: null,
  labCode: '',
  material: '',
  date: '',
  error: null,
  curve: null,
  deltaR: null,
  deltaRError: null,
  marineShare: null,
  used: true,
};

function checked(sample: Sample): Sample {
  const field = sampleSchema.safeParse(sample).error?.issues[0].path[0];
  if (field) throw new Problem(message('sample-bad-number', { field: String(field) }));
  const [labCode, material, date] = [sample.labCode, sample.material, sample.date].map(cleanLabel);
  return { ...sample, labCode, material, date };
}

/** Its id is the project's `nextId`. A date that cannot be read is kept, and its line says so. */
export function addSample(project: Project, object: Id, details: SampleDetails = {}): Edit {
  const sample = checked({ ...BLANK_SAMPLE, ...details, object, id: idSource(project)() });
  return { label: message('sample-edit-add'), commands: [insert('samples', [sample], project.samples.length)] };
}

function changed({ samples }: Project, ids: Id[], details: SampleDetails): Edit['commands'] {
  const items = samples.filter(({ id }) => ids.includes(id)).map((sample) => checked({ ...sample, ...details }));
  return [update('samples', items)];
}

export function changeSample(project: Project, id: Id, details: SampleDetails): Edit {
  return { label: message('sample-edit-change'), commands: changed(project, [id], details) };
}

export function tickSamples(project: Project, ids: Id[], used: boolean): Edit {
  return { label: message('sample-edit-change'), commands: changed(project, ids, { used }) };
}

export function removeSamples(ids: Id[]): Edit {
  return { label: message('sample-edit-remove', { count: ids.length }), commands: [remove('samples', ids)] };
}
