import { InvalidArgumentError, type Command } from 'commander';
import { pinObjects } from '../../core/edits/analyses/analysis';
import { heirsOf, namedLines } from '../../core/edits/imports/levels';
import { markLines } from '../../core/edits/knowledge/hints';
import { revised } from '../../core/edits/revision/revise';
import { requireResult } from '../../core/interpretation/interpret';
import { listed, message, quoted } from '../../core/language/message';
import type { Project } from '../../core/model/project';
import { AXES, linesById, type Id } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import { printRemarks } from '../print';
import { idOf, lineCalled } from './labels';
import { collect } from './parsers';
import { collectRole, withRelations, type ColumnRole } from './relations';
import { naming } from './second-file';

export interface EvidenceFlags {
  early?: string[];
  late?: string[];
  relations?: string;
  relationColumn?: ColumnRole[];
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
      'a Harris matrix, a context sheet, or a table with the columns earlier,later; the order obeys it and runs oldest first',
    )
    .option(
      '--relation-column <name=role>',
      "a column of that file names the row's unit, or units that are earlier, later or the same; or ignore it",
      collectRole,
    )
    .option('--certainty', 'add 90% rank intervals, and the support for stages and boundaries')
    .option('--pin <object=stage>', "keep an object in a stage of the project's result, once for each", collectPin);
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
  const { relations, relationColumn, pin = [] } = flags;
  if (relationColumn && !relations) throw new Problem(message('relation-table-needs-file'));
  let project = withMarks(loaded, flags);
  if (relations) project = await naming('--relations', relations, withRelations(project, relations, relationColumn));
  for (const [object, stage] of pin) {
    const stages = requireResult(loaded).stages.map(({ id, name }) => ({ id, label: name }));
    project = revised(
      project,
      pinObjects(project, [idOf(project.objects, object, 'object')], idOf(stages, stage, 'stage')),
    );
  }
  return project;
}
