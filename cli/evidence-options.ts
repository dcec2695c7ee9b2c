import { InvalidArgumentError, type Command } from 'commander';
import { knownDate } from '../core/analysis/7-evidence/dating';
import { pinObjects } from '../core/edits/analysis';
import { edited } from '../core/edits/apply';
import { set, type Edit } from '../core/edits/edit';
import { addRelations } from '../core/edits/relations';
import { requireResult } from '../core/interpretation/interpret';
import type { Project } from '../core/model/project';
import { Problem } from '../core/problem';
import { quoted } from '../core/wording';
import { readRelations } from '../projects/import/relations';
import { idOf } from './labels';

export interface EvidenceFlags {
  relations?: string;
  certainty?: boolean;
  dates?: string;
  dateOrder?: string[];
  largerIsOlder?: boolean;
  pin?: [object: string, stage: string][];
}

function collectPin(text: string, earlier: [string, string][] = []): [string, string][] {
  const at = text.lastIndexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write the object and the stage as "Grave 7=B".');
  return [...earlier, [text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}

export function addEvidenceOptions(command: Command): Command {
  return command
    .optionsGroup('Evidence:')
    .option('--relations <file>', 'a table with the columns earlier,later; the order obeys it and runs oldest first')
    .option('--certainty', 'add 90% rank intervals, and the support for stages and boundaries')
    .option('--dates <field>', 'a field of known dates, which sets the direction')
    .option('--date-order <values>', 'the words in that field, oldest first: I,II,III', (text) =>
      text.split(',').map((value) => value.trim()),
    )
    .option('--larger-is-older', 'the numbers in that field are years BC or BP')
    .option('--pin <object=stage>', "keep an object in a stage of the project's result, once for each", collectPin);
}

export async function withEvidence(loaded: Project, flags: EvidenceFlags): Promise<Project> {
  let project = loaded;
  const apply = (edit: Edit): Project => (project = edited(project, edit));
  if (flags.relations) apply(addRelations(project, await readRelations(flags.relations)));
  if (flags.dates !== undefined) {
    const dating = {
      field: idOf(project.fields, flags.dates, 'field'),
      sequence: flags.dateOrder ?? null,
      largerIsOlder: flags.largerIsOlder ?? false,
    };
    if (project.objects.every((object) => knownDate(object, dating) === undefined)) {
      throw new Problem(
        `The field ${quoted(flags.dates)} holds no usable date. For words, list them oldest first with --date-order.`,
      );
    }
    apply({ label: '', commands: [set({ dating })] });
  } else if (flags.dateOrder || flags.largerIsOlder)
    throw new Problem('--date-order and --larger-is-older describe a field of dates. Name it with --dates.');
  for (const [object, stage] of flags.pin ?? []) {
    const stages = requireResult(loaded).stages.map(({ id, name }) => ({ id, label: name }));
    apply(pinObjects(project, [idOf(project.objects, object, 'object')], idOf(stages, stage, 'stage')));
  }
  return project;
}
