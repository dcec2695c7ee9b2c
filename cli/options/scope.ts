// The options that say which analysis is meant, and what it takes of the table.
import { InvalidArgumentError, type Command } from 'commander';
import { addAnalysis, renameAnalysis, runLeftBehind, switchAnalysis } from '../../core/edits/analyses/analyses';
import { changeFilter, leaveOut, makePassive } from '../../core/edits/analyses/analysis';
import { firstOfEach } from '../../core/edits/imports/levels';
import { revised } from '../../core/edits/revision/revise';
import { listed, message, quoted } from '../../core/language/message';
import { outputWords } from '../../core/language/words';
import { groupBy } from '../../core/math/arrays';
import { fixedName, type Analysis } from '../../core/model/choices/analysis';
import { filterSchema, type Condition } from '../../core/model/choices/scope';
import { analysisName, recordsOf, type Project } from '../../core/model/project';
import { cleanLabel } from '../../core/model/records/cell-text';
import { fieldTally } from '../../core/model/records/kinds';
import { labelSet, type Id, type Line } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import { unmergedAttributes } from '../../core/tabulation/as-analyzed';
import { describeLoss } from '../../core/tabulation/losses';
import { printRemarks } from '../print';
import { fieldCalled, idOf, lineCalled, splitAtName } from './labels';
import { collect, collectConditions, numberFor } from './parsers';

export interface ScopeFlags {
  analysis?: string;
  only?: string[];
  setAside?: string[];
  passive?: string[];
  makePassive?: string[];
  minFinds?: [perObject: number, perAttribute: number];
  minCount?: number;
}

function parseMinFinds(text: string): [number, number] {
  const [perObject, perAttribute = perObject, ...more] = text
    .split(',')
    .map(numberFor(filterSchema.shape.minPerObject));
  if (more.length > 0) throw new InvalidArgumentError('Give one number, or one for objects and one for attributes.');
  return [perObject, perAttribute];
}

export function addScopeOptions(command: Command): Command {
  return command
    .optionsGroup('What is analyzed:')
    .option('--analysis <name>', "the analysis to run or add (default: the project's current one)")
    .option(
      '--only <field=value>',
      'keep only those objects; repeat it for more values or fields',
      collectConditions('Write the field and its value as Sex=female.'),
    )
    .option(
      '--set-aside <label>',
      'leave an object, an attribute or a recorded row inside a group out, once for each',
      collect,
    )
    .option(
      '--passive <field=value>',
      'those objects take no part, and are placed afterwards; repeat it for more',
      collectConditions('Write the field and its value as Role=new. For one label, use --make-passive.'),
    )
    .option('--make-passive <label>', 'the same for one object or attribute, once for each', collect)
    .option(
      '--min-finds <n[,m]>',
      'leave out rows (n) and columns (m, or n) with fewer filled cells, until stable',
      parseMinFinds,
    )
    .option('--min-count <n>', 'leave out objects whose counts add up to less', numberFor(filterSchema.shape.minCount));
}

/** One without a name of its own also answers to what it is shown as. */
export function findAnalysis(project: Project, name: string): Analysis | undefined {
  const [wanted, { say }] = [cleanLabel(name), outputWords(project)];
  return (
    project.analyses.find((analysis) => analysis.name === wanted) ??
    project.analyses.find((analysis) => [fixedName(analysis), say(analysisName(project, analysis))].includes(wanted))
  );
}

export function analysisCalled(project: Project, name: string): Id {
  const named = project.analyses.map((analysis) => ({ id: analysis.id, label: fixedName(analysis) }));
  return findAnalysis(project, name)?.id ?? idOf(named, cleanLabel(name), 'analysis');
}

/** The current analysis with that name, unless it answers to it already. */
function withName(project: Project, name: string): Project {
  if (findAnalysis(project, name)?.id === project.currentAnalysis) return project;
  return revised(project, renameAnalysis(project, project.currentAnalysis, name, outputWords(project)));
}

/** A spreadsheet's one analysis takes the name. A project gains an analysis, unless it has one of that name. */
export function withAnalysisCalled(project: Project, name: string, isImported: boolean): Project {
  if (isImported) return withName(project, name);
  const known = findAnalysis(project, name);
  if (known) return revised(project, switchAnalysis(known.id));
  const added = revised(project, addAnalysis(project, outputWords(project), name));
  const others = listed(project.analyses.map((analysis) => quoted(analysisName(project, analysis))));
  printRemarks({ notes: [message('command-new-analysis', { name, others })] });
  return added;
}

function splitAtField(project: Project, text: string): { field: Id; value: string } {
  const { fields, findList } = project;
  const { name, value } = splitAtName(fields, text);
  if (!labelSet(fields).has(name) && labelSet(findList?.columns ?? []).has(name))
    throw new Problem(message('command-column-of-lines', { name }));
  return { field: fieldCalled(project, name).id, value };
}

function checkValues(project: Project, { id, values }: Condition): void {
  const field = project.fields.find((each) => each.id === id)?.label ?? '';
  const present = fieldTally(project.objects, id).map(([value]) => value);
  const unknown = values.find((value) => !present.includes(value));
  const loss = project.derivation?.losses.find((each) => each.field === id);
  if (unknown !== undefined && loss) throw new Problem(describeLoss(project, loss));
  if (unknown !== undefined)
    throw new Problem(
      message('command-unknown-value', { value: unknown, field, values: listed(present.map(quoted), 12) }),
    );
  const folded = new Set(values.map((value) => value.toLowerCase()));
  const missed = present.filter((value) => !values.includes(value) && folded.has(value.toLowerCase()));
  if (missed.length > 0)
    printRemarks({ warnings: [message('command-other-case', { field, values: listed(missed.map(quoted)) })] });
}

function conditionsOf(project: Project, only: string[]): Condition[] {
  const wanted = only.map((text) => splitAtField(project, text));
  const conditions = [...groupBy(wanted, ({ field }) => field)].map(([id, same]) => ({
    id,
    values: [...new Set(same.map(({ value }) => value))],
  }));
  for (const condition of conditions) checkValues(project, condition);
  return conditions;
}

/** The table's own labels come before those of the rows in its groups and the attributes in its merges. */
function withSetAside(project: Project, labels: string[]): Project {
  const named = firstOfEach<Line>([
    project.objects,
    project.attributes,
    recordsOf(project).objects,
    unmergedAttributes(project),
  ]);
  return revised(
    project,
    leaveOut(
      project,
      labels.map((label) => idOf(named, label, 'line')),
    ),
  );
}

function withPassive(project: Project, labels: string[]): Project {
  const ids = labels.map((label) => lineCalled(project, label));
  return revised(project, makePassive(project, ids));
}

/** Rows are set aside first, because a group's fields are those of the rows that are left in it. */
export function withScope(chosen: Project, flags: ScopeFlags & { objectsBy?: string }): Project {
  const { analysis, only, passive, setAside = [], minFinds, minCount, objectsBy } = flags;
  let project = withPassive(withSetAside(chosen, setAside), flags.makePassive ?? []);
  const filter = {
    ...(only && { fields: conditionsOf(project, only) }),
    ...(passive && { passive: conditionsOf(project, passive) }),
    ...(minFinds && { minPerObject: minFinds[0], minPerAttribute: minFinds[1] }),
    ...(minCount !== undefined && { minCount }),
  };
  project = revised(project, changeFilter(project, filter, outputWords(project)));
  // A name that was asked for stays, even one that spells out the old filter.
  if (analysis !== undefined) project = withName(project, analysis);
  if ((only ?? objectsBy) && runLeftBehind(project))
    printRemarks({ warnings: [message('command-other-objects', { name: analysisName(chosen) })] });
  return project;
}
