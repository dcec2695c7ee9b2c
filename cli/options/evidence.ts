import { InvalidArgumentError, type Command } from 'commander';
import { pinObjects } from '../../core/edits/analyses/analysis';
import { describeImport, importRelations, unitLists } from '../../core/edits/imports/import-relations';
import { heirsOf, namedLines } from '../../core/edits/imports/levels';
import { markLines } from '../../core/edits/knowledge/hints';
import { revised } from '../../core/edits/revision/revise';
import { requireResult } from '../../core/interpretation/interpret';
import { joined, listed, message, quoted } from '../../core/language/message';
import type { Project } from '../../core/model/project';
import { AXES, linesById, type Id } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import { applicable } from '../../core/wording';
import { readHarris } from '../../projects/import/harris/read-harris';
import { printRemarks } from '../print';
import { idOf, lineCalled } from './labels';
import { collect } from './parsers';
import { changeWarnings, naming } from './second-file';

export interface EvidenceFlags {
  early?: string[];
  late?: string[];
  relations?: string;
  certainty?: boolean;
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
    .option('--early <label>', 'an attribute or object known to be early, once for each', collect)
    .option('--late <label>', 'one known to be late; they set the direction, and four or more guide the order', collect)
    .option(
      '--relations <file>',
      'a Harris matrix, or a table with the columns earlier,later; the order obeys it and runs oldest first',
    )
    .option('--certainty', 'add 90% rank intervals, and the support for stages and boundaries')
    .option('--pin <object=stage>', "keep an object in a stage of the project's result, once for each", collectPin);
}

async function withRelations(project: Project, path: string): Promise<Project> {
  const matrix = await readHarris(path);
  const imported = importRelations(project, matrix);
  const read = message('command-relations-read', { relations: describeImport(imported), format: matrix.format });
  printRemarks({
    notes: [joined(applicable([read, imported.example, ...imported.notes]))],
    warnings: [...matrix.warnings, ...imported.doubts, ...changeWarnings(unitLists(imported))],
  });
  return revised(project, imported.edit);
}

/** Says what becomes of a mark on a row or column that the analysis does not have itself. */
function printHeirs(project: Project, id: Id, label: string): void {
  const heirs = AXES.flatMap((axis) => heirsOf(project, axis, new Set([id])));
  const marked = heirs.filter((heir) => project.hints[heir.id]?.end === project.hints[id].end);
  const labels = listed((marked.length > 0 ? marked : heirs).map((heir) => quoted(heir.label)));
  if (marked.length > 0) printRemarks({ notes: [message('level-mark-passes', { label, labels })] });
  else if (heirs.length > 0) printRemarks({ warnings: [message('level-mark-stays', { label, labels })] });
  else printRemarks({ warnings: [message('level-mark-outside', { label })] });
}

function withMarks(project: Project, { early = [], late = [] }: EvidenceFlags): Project {
  const [shown, everyLevel] = [linesById(project), { ...project, ...namedLines(project) }];
  const [earlyIds, lateIds] = [early, late].map((labels) => labels.map((label) => lineCalled(everyLevel, label)));
  const both = early.find((_, index) => lateIds.includes(earlyIds[index]));
  if (both !== undefined) throw new Problem(message('command-early-and-late', { label: both }));
  const withEarly = revised(project, markLines(project, earlyIds, 'early'));
  const marked = revised(withEarly, markLines(withEarly, lateIds, 'late'));
  const labels = [...early, ...late];
  [...earlyIds, ...lateIds].forEach((id, at) => shown.has(id) || printHeirs(marked, id, labels[at]));
  return marked;
}

export async function withEvidence(loaded: Project, flags: EvidenceFlags): Promise<Project> {
  const { relations, pin = [] } = flags;
  let project = withMarks(loaded, flags);
  if (relations) project = await naming('--relations', relations, withRelations(project, relations));
  for (const [object, stage] of pin) {
    const stages = requireResult(loaded).stages.map(({ id, name }) => ({ id, label: name }));
    project = revised(
      project,
      pinObjects(project, [idOf(project.objects, object, 'object')], idOf(stages, stage, 'stage')),
    );
  }
  return project;
}
