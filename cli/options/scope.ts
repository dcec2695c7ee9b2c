// The options that say which analysis is meant, and what it takes of the table.
import { InvalidArgumentError, type Command } from 'commander';
import { addAnalysis, renameAnalysis, runLeftBehind, switchAnalysis } from '../../core/edits/analyses/analyses';
import { changeFilter, compareWith, leaveOut } from '../../core/edits/analyses/analysis';
import { revised } from '../../core/edits/revision/revise';
import { listed, message, quoted, type Phrase } from '../../core/language/message';
import { outputWords } from '../../core/language/words';
import { groupBy } from '../../core/math/arrays';
import { analysisName, fixedName, type Analysis } from '../../core/model/choices/analysis';
import { filterSchema, type Condition } from '../../core/model/choices/scope';
import { analysisOf, requireRun, type Project } from '../../core/model/project';
import { cleanLabel } from '../../core/model/records/cell-text';
import { fieldTally } from '../../core/model/records/kinds';
import type { Id } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import { inAnalysis } from '../../core/tabulation/as-analyzed';
import { printRemarks } from '../print';
import { idOf } from './labels';
import { collect, numberFor } from './parsers';

export interface ScopeFlags {
  analysis?: string;
  fields?: string[];
  only?: string[];
  setAside?: string[];
  minFinds?: [perObject: number, perAttribute: number];
  minCount?: number;
}

function collectOnly(text: string, earlier: string[] = []): string[] {
  if (text.indexOf('=') < 1) throw new InvalidArgumentError('Write the field and its value as Sex=female.');
  return collect(text, earlier);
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
    .option('--fields <file>', 'join the columns of a second spreadsheet as fields, by label', collect)
    .option('--only <field=value>', 'keep only those objects; repeat it for more values or fields', collectOnly)
    .option('--set-aside <label>', 'leave an object or attribute out, once for each', collect)
    .option(
      '--min-finds <n[,m]>',
      'leave out rows (n) and columns (m, or n) with fewer filled cells, until stable',
      parseMinFinds,
    )
    .option('--min-count <n>', 'leave out objects whose counts add up to less', numberFor(filterSchema.shape.minCount));
}

/** One without a name of its own also answers to what it is shown as. */
function findAnalysis(project: Project, name: string): Analysis | undefined {
  const [wanted, { say }] = [cleanLabel(name), outputWords(project)];
  return (
    project.analyses.find((analysis) => analysis.name === wanted) ??
    project.analyses.find((analysis) => [fixedName(analysis), say(analysisName(analysis))].includes(wanted))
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
  const others = listed(project.analyses.map((analysis) => quoted(analysisName(analysis))));
  printRemarks({ notes: [message('command-new-analysis', { name, others })] });
  return added;
}

/** A field's name may hold an equals sign too. */
function splitAtField({ fields }: Project, text: string): { field: Id; value: string } {
  const places = [...text.matchAll(/=/g)].map(({ index }) => index);
  const nameBefore = (place: number): string => cleanLabel(text.slice(0, place));
  const at = places.find((place) => fields.some(({ label }) => label === nameBefore(place))) ?? places[0];
  return { field: idOf(fields, nameBefore(at), 'field'), value: cleanLabel(text.slice(at + 1)) };
}

function checkValues(project: Project, { id, values }: Condition): void {
  const field = project.fields.find((each) => each.id === id)?.label ?? '';
  const present = fieldTally(project.objects, id).map(([value]) => value);
  const unknown = values.find((value) => !present.includes(value));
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

function warnOfOtherObjects(project: Project, name: Phrase): void {
  if (runLeftBehind(project)) printRemarks({ warnings: [message('command-other-objects', { name })] });
}

export function withScope(loaded: Project, { analysis, only, setAside = [], minFinds, minCount }: ScopeFlags): Project {
  const filter = {
    ...(only && { fields: conditionsOf(loaded, only) }),
    ...(minFinds && { minPerObject: minFinds[0], minPerAttribute: minFinds[1] }),
    ...(minCount !== undefined && { minCount }),
  };
  let project = revised(loaded, changeFilter(loaded, filter, outputWords(loaded)));
  // A name that was asked for stays, even one that spells out the old filter.
  if (analysis !== undefined) project = withName(project, analysis);
  const lines = [...project.objects, ...project.attributes];
  const byHand = setAside.map((label) => idOf(lines, label, 'line'));
  if (only) warnOfOtherObjects(project, analysisName(analysisOf(loaded)));
  return revised(project, leaveOut(project, byHand));
}

export function withComparison(project: Project, name: string): Project {
  const other = analysisCalled(project, name);
  requireRun(inAnalysis(project, other));
  return revised(project, compareWith(project, other));
}
