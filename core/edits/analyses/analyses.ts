// Changes to the list of analyses.
import { newAnalysis, type Analysis } from '../../model/choices/analysis';
import { meetsConditions, sameConditions, type Condition } from '../../model/choices/scope';
import {
  analysisOf,
  currentRun,
  idSource,
  inAnalysis,
  ownAnnotations,
  ownRuns,
  type Project,
} from '../../model/project';
import { cleanLabel, unusedLabel } from '../../model/records/cell-text';
import { kindsIn } from '../../model/records/kinds';
import { fieldValue, type Id } from '../../model/records/table';
import { objectOrder, type Run } from '../../model/results/result';
import { Problem } from '../../problem';
import { selectForAnalysis } from '../../selection/selection';
import { counted, quoted } from '../../wording';
import { edited } from '../apply';
import { insert, remove, set, update, type Command, type Edit } from '../edit';
import { changeAnalysis, nameFor, namesIn } from './analysis';
import { copyOfAnalysis } from './copy-analysis';
import { showRun } from './runs';

const MOST_AT_ONCE = 40;
/** Two sets of objects that overlap less than this (Jaccard) are no longer the same subject. */
const SAME_SUBJECT = 2 / 3;

/** Adds them at the end, and shows the first. */
function append(project: Project, analyses: Analysis[]): Command[] {
  return [insert('analyses', analyses, project.analyses.length), set({ currentAnalysis: analyses[0].id })];
}

/** The analysis's way of working, on other objects: without its result, or what was said about that. */
function sibling(source: Analysis, id: Id, name: string, fields: Condition[]): Analysis {
  return {
    ...newAnalysis(id, name),
    filter: { ...source.filter, fields },
    excluded: source.excluded,
    settings: source.settings,
    chart: { ...source.chart, title: '', caption: '', strand: null },
  };
}

function checkedName(project: Project, text: string, own?: Id): string {
  const name = cleanLabel(text);
  if (!name) throw new Problem('Every analysis needs a name.');
  if (project.analyses.some((other) => other.name === name && other.id !== own))
    throw new Problem(`Another analysis is already called ${quoted(name)}. Choose a different name.`);
  return name;
}

export function switchAnalysis(analysis: Id): Edit {
  return { label: 'Switch the analysis', commands: [set({ currentAnalysis: analysis })] };
}

/** Of the whole table, with the default settings. */
export function addAnalysis(project: Project, name = unusedLabel(nameFor(project, []), namesIn(project))): Edit {
  const added = newAnalysis(project.nextId, checkedName(project, name));
  return { label: 'Add an analysis', commands: append(project, [added]) };
}

export function renameAnalysis(project: Project, analysis: Id, text: string): Edit {
  const name = checkedName(project, text, analysis);
  return changeAnalysis(inAnalysis(project, analysis), { name }, 'Rename an analysis');
}

export function duplicateAnalysis(project: Project, source: Id): Edit {
  const { analysis, runs, annotations } = copyOfAnalysis(inAnalysis(project, source));
  return {
    label: 'Duplicate an analysis',
    commands: [
      ...append(project, [{ ...analysis, name: unusedLabel(analysis.name, namesIn(project)) }]),
      insert('runs', runs, project.runs.length),
      insert('annotations', annotations, project.annotations.length),
    ],
  };
}

export function deleteAnalysis(project: Project, analysis: Id): Edit {
  const others = project.analyses.filter(({ id }) => id !== analysis);
  if (others.length === 0) throw new Problem('A project needs one analysis, so the last one stays.');
  const doomed = inAnalysis(project, analysis);
  const idsOf = (items: { id: Id }[]): Id[] => items.map(({ id }) => id);
  const uncompared = others
    .filter(({ comparedWith }) => comparedWith === analysis)
    .map((other) => ({ ...other, comparedWith: null }));
  return {
    label: 'Delete an analysis',
    commands: [
      set({ currentAnalysis: project.currentAnalysis === analysis ? others[0].id : project.currentAnalysis }),
      update('analyses', uncompared),
      remove('annotations', idsOf(ownAnnotations(doomed))),
      remove('runs', idsOf(ownRuns(doomed))),
      remove('analyses', [analysis]),
    ],
  };
}

/**
 * One analysis for each known value of a field, in any letter case. They work as the current one does, and keep its
 * conditions on other fields. A value that has such an analysis already is passed over.
 */
export function addAnalysesByField(project: Project, field: Id): Edit {
  const source = analysisOf(project);
  const others = source.filter.fields.filter(({ id }) => id !== field);
  const objects = project.objects.filter((object) => meetsConditions(object, others));
  const kinds = kindsIn(objects, field);
  const holds = `${quoted(project.fields.find(({ id }) => id === field)?.label ?? '')} has ${counted(kinds.length, 'known value')}`;
  if (kinds.length < 2 || kinds.length > MOST_AT_ONCE)
    throw new Problem(`${holds}, and this needs 2 to ${MOST_AT_ONCE}. Choose a field such as sex, site or region.`);

  const { strandField } = source.settings;
  const model = {
    ...source,
    settings: { ...source.settings, strandField: strandField === field ? null : strandField },
  };
  const [newId, taken] = [idSource(project), namesIn(project)];
  const added = kinds.flatMap(({ label, rows }) => {
    const spellings = [...new Set(rows.map((row) => fieldValue(objects[row], field)))];
    const conditions = [...others, { id: field, values: spellings }];
    if (project.analyses.some(({ filter }) => sameConditions(filter.fields, conditions))) return [];
    const name = unusedLabel(nameFor(project, [...others, { id: field, values: [label] }]), taken);
    return [sibling(model, newId(), name, conditions)];
  });
  if (added.length === 0) throw new Problem(`${holds}, and each has its analysis already.`);
  return { label: 'Add an analysis for each value', commands: append(project, added) };
}

/** The run shown, if the filter has since turned to largely other objects, whom its names and titles would not fit. */
export function runLeftBehind(project: Project): Run | null {
  const run = currentRun(project);
  if (!run?.scope || sameConditions(run.scope.filter.fields, analysisOf(project).filter.fields)) return null;
  const [before, now] = [new Set(objectOrder(run.computed)), selectForAnalysis(project).objects];
  const shared = now.filter(({ id }) => before.has(id)).length;
  return now.length > 0 && shared < SAME_SUBJECT * (before.size + now.length - shared) ? run : null;
}

/** The changed filter goes on as a new analysis, and the current one returns to its run. */
export function branchOff(project: Project, run: Run): Edit {
  const source = analysisOf(project);
  const restore = showRun(project, run);
  const name = unusedLabel(nameFor(project, source.filter.fields), namesIn(edited(project, restore)));
  const added = sibling(source, project.nextId, name, source.filter.fields);
  return { label: 'Add an analysis', commands: [...restore.commands, ...append(project, [added])] };
}
