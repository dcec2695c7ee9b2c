// The options that say which analysis is meant, and what it takes of the table.
import { InvalidArgumentError, type Command } from 'commander';
import { addAnalysis, renameAnalysis, runLeftBehind, switchAnalysis } from '../../core/edits/analyses/analyses';
import { changeFilter, compareWith, leaveOut } from '../../core/edits/analyses/analysis';
import { edited } from '../../core/edits/apply';
import { groupBy } from '../../core/math/arrays';
import { filterSchema, type Condition } from '../../core/model/choices/scope';
import { analysisOf, inAnalysis, requireRun, type Project } from '../../core/model/project';
import { cleanLabel } from '../../core/model/records/cell-text';
import { fieldTally } from '../../core/model/records/kinds';
import type { Id } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import { listed, quoted } from '../../core/wording';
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

export function analysisCalled({ analyses }: Project, name: string): Id {
  const named = analyses.map(({ id, name: label }) => ({ id, label }));
  return idOf(named, cleanLabel(name), 'analysis');
}

/** A spreadsheet's one analysis takes the name. A project gains an analysis, unless it has one of that name. */
export function withAnalysisCalled(project: Project, name: string, isImported: boolean): Project {
  if (isImported) return edited(project, renameAnalysis(project, project.currentAnalysis, name));
  const known = project.analyses.find((analysis) => analysis.name === cleanLabel(name));
  if (known) return edited(project, switchAnalysis(known.id));
  const added = edited(project, addAnalysis(project, name));
  const others = listed(project.analyses.map((analysis) => quoted(analysis.name)));
  printRemarks({
    notes: [`${quoted(name)} is a new analysis, beside ${others}. It starts from the default settings.`],
  });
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
  const name = quoted(project.fields.find((field) => field.id === id)?.label ?? '');
  const present = fieldTally(project.objects, id).map(([value]) => value);
  const unknown = values.find((value) => !present.includes(value));
  if (unknown !== undefined)
    throw new Problem(
      `No object has ${quoted(unknown)} in ${name}. Its values are ${listed(present.map(quoted), 12)}.`,
    );
  const folded = new Set(values.map((value) => value.toLowerCase()));
  const missed = present.filter((value) => !values.includes(value) && folded.has(value.toLowerCase()));
  if (missed.length > 0) {
    const warning = `${name} also holds ${listed(missed.map(quoted))}, in another letter case. Those objects are left out unless --only names that spelling too.`;
    printRemarks({ warnings: [warning] });
  }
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

function warnOfOtherObjects(project: Project, name: string): void {
  if (!runLeftBehind(project)) return;
  const warning = `The analysis ${quoted(name)}, with any title and stage names, was made for largely other objects. To keep both results, give --analysis a new name.`;
  printRemarks({ warnings: [warning] });
}

export function withScope(loaded: Project, { analysis, only, setAside = [], minFinds, minCount }: ScopeFlags): Project {
  let project = edited(
    loaded,
    changeFilter(loaded, {
      ...(only && { fields: conditionsOf(loaded, only) }),
      ...(minFinds && { minPerObject: minFinds[0], minPerAttribute: minFinds[1] }),
      ...(minCount !== undefined && { minCount }),
    }),
  );
  // A name that was asked for stays, even one that spells out the old filter.
  if (analysis !== undefined) project = edited(project, renameAnalysis(project, project.currentAnalysis, analysis));
  const lines = [...project.objects, ...project.attributes];
  const byHand = setAside.map((label) => idOf(lines, label, 'object or attribute'));
  if (only) warnOfOtherObjects(project, analysisOf(loaded).name);
  return edited(project, leaveOut(project, byHand));
}

export function withComparison(project: Project, name: string): Project {
  const other = analysisCalled(project, name);
  requireRun(inAnalysis(project, other));
  return edited(project, compareWith(project, other));
}
