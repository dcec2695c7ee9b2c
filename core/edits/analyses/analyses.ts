// Changes to the list of analyses.
import { message } from '../../language/message';
import type { Words } from '../../language/words';
import { isDeepEqual } from '../../math/equal';
import { newAnalysis, type Analysis } from '../../model/choices/analysis';
import type { Choices } from '../../model/choices/choices';
import { meetsConditions, sameConditions, type Condition } from '../../model/choices/scope';
import {
  analysisName,
  analysisOf,
  currentRun,
  idSource,
  ownAnnotations,
  ownRuns,
  type Project,
} from '../../model/project';
import { cleanLabel, unusedLabel } from '../../model/records/cell-text';
import { kindsIn } from '../../model/records/kinds';
import { fieldValue, type Id } from '../../model/records/table';
import { objectOrder, type Run } from '../../model/results/result';
import { readRun } from '../../model/results/stored-run';
import { Problem } from '../../problem';
import { selectForAnalysis } from '../../selection/selection';
import { inAnalysis } from '../../tabulation/as-analyzed';
import { applicable } from '../../wording';
import { edited } from '../apply';
import { insert, remove, set, update, type Command, type Edit } from '../edit';
import { changeAnalysis } from './analysis';
import { copyOfAnalysis } from './copy-analysis';
import { withEachFigure } from './figures';
import { isNamedByUser, namesIn, namingFor, type Naming } from './naming';
import { showRun } from './runs';

const MOST_AT_ONCE = 40;
/** Two sets of objects that overlap less than this (Jaccard) are no longer the same subject. */
const SAME_SUBJECT = 2 / 3;

/** Adds them at the end, and shows the first. */
function append(project: Project, analyses: Analysis[]): Command[] {
  return [insert('analyses', analyses, project.analyses.length), set({ currentAnalysis: analyses[0].id })];
}

/** The analysis's way of working, on other objects: without its result, or what was said about that. */
function sibling(source: Analysis, id: Id, naming: Naming, fields: Condition[]): Analysis {
  const unworded = { title: '', caption: '', strand: null, plateTypes: null };
  const { chart, otherFigures, figurePlace } = withEachFigure(source, (figure) => ({ ...figure, ...unworded }));
  return {
    ...newAnalysis(id),
    ...naming,
    filter: { ...source.filter, fields },
    choices: source.choices,
    excluded: source.excluded,
    passive: source.passive,
    reasons: source.reasons,
    settings: source.settings,
    chart,
    otherFigures,
    figurePlace,
  };
}

function givenName(project: Project, text: string, words: Words, own?: Id): Naming {
  const name = cleanLabel(text);
  if (!name) throw new Problem(message('edit-name-needed'));
  if (namesIn(project, words, own).has(name)) throw new Problem(message('edit-name-taken', { name }));
  return { name, nameFollowsFilter: false };
}

export function switchAnalysis(analysis: Id): Edit {
  return { label: message('edit-switch-analysis'), commands: [set({ currentAnalysis: analysis })] };
}

/** Of the whole table, with the default settings. */
export function addAnalysis(project: Project, words: Words, name?: string): Edit {
  const added = newAnalysis(project.nextId);
  const naming = name === undefined ? namingFor(project, added, words) : givenName(project, name, words);
  return { label: message('edit-add-analysis'), commands: append(project, [{ ...added, ...naming }]) };
}

export function renameAnalysis(project: Project, analysis: Id, text: string, words: Words): Edit {
  const naming = givenName(project, text, words, analysis);
  return changeAnalysis(inAnalysis(project, analysis), naming, message('edit-rename-analysis'));
}

export function duplicateAnalysis(project: Project, source: Id, words: Words): Edit {
  const { analysis, runs, annotations } = copyOfAnalysis(inAnalysis(project, source));
  const name = unusedLabel(words.say(analysisName(project, analysis)), namesIn(project, words));
  return {
    label: message('edit-duplicate-analysis'),
    commands: [
      ...append(project, [{ ...analysis, name, nameFollowsFilter: !isNamedByUser(analysis) }]),
      insert('runs', runs, project.runs.length),
      insert('annotations', annotations, project.annotations.length),
    ],
  };
}

export function deleteAnalysis(project: Project, analysis: Id): Edit {
  const others = project.analyses.filter(({ id }) => id !== analysis);
  if (others.length === 0) throw new Problem(message('edit-last-analysis'));
  const doomed = inAnalysis(project, analysis);
  const idsOf = (items: { id: Id }[]): Id[] => items.map(({ id }) => id);
  const uncompared = others
    .filter(({ comparedWith }) => comparedWith === analysis)
    .map((other) => ({ ...other, comparedWith: null, comparedRun: null }));
  return {
    label: message('edit-delete-analysis'),
    commands: [
      set({ currentAnalysis: project.currentAnalysis === analysis ? others[0].id : project.currentAnalysis }),
      update('analyses', uncompared),
      remove('annotations', idsOf(ownAnnotations(doomed))),
      remove('runs', idsOf(ownRuns(doomed))),
      remove('snapshots', applicable([analysisOf(doomed).finished?.snapshot])),
      remove('analyses', [analysis]),
    ],
  };
}

/** Men by weight are not passed over because there are men by count. */
function takesSame({ filter, choices }: Analysis, source: Analysis, conditions: Condition[]): boolean {
  const tableOf = ({ objectsBy, attributesBy, measure, skipped }: Choices): unknown[] => [
    objectsBy,
    attributesBy,
    measure,
    skipped,
  ];
  return sameConditions(filter.fields, conditions) && isDeepEqual(tableOf(choices), tableOf(source.choices));
}

/**
 * One analysis for each known value of a field, in any letter case. They work as the current one does, and keep its
 * conditions on other fields. A value that has such an analysis already is passed over.
 */
export function addAnalysesByField(project: Project, field: Id, words: Words): Edit {
  const source = analysisOf(project);
  const others = source.filter.fields.filter(({ id }) => id !== field);
  const objects = project.objects.filter((object) => meetsConditions(object, others));
  const kinds = kindsIn(objects, field);
  const name = project.fields.find(({ id }) => id === field)?.label ?? '';
  if (kinds.length < 2 || kinds.length > MOST_AT_ONCE)
    throw new Problem(message('edit-values-for-analyses', { name, count: kinds.length, most: MOST_AT_ONCE }));

  const { strandField } = source.settings;
  const model = {
    ...source,
    settings: { ...source.settings, strandField: strandField === field ? null : strandField },
  };
  const newId = idSource(project);
  const added = kinds.flatMap(({ label, rows }) => {
    const spellings = [...new Set(rows.map((row) => fieldValue(objects[row], field)))];
    const conditions = [...others, { id: field, values: spellings }];
    if (project.analyses.some((other) => takesSame(other, source, conditions))) return [];
    const filter = { fields: [...others, { id: field, values: [label] }] };
    const naming = namingFor(project, { ...source, filter }, words);
    return [sibling(model, newId(), naming, conditions)];
  });
  if (added.length === 0) throw new Problem(message('edit-values-analyzed', { name, count: kinds.length }));
  return { label: message('edit-add-analyses'), commands: append(project, added) };
}

/** The run shown, if the choices or the filter have since turned to largely other objects, whom its names and titles would not fit. */
export function runLeftBehind(project: Project): Run | null {
  const run = currentRun(project);
  if (run?.scope && run.scope.choices.objectsBy !== analysisOf(project).choices.objectsBy) return run;
  if (!run?.scope || sameConditions(run.scope.filter.fields, analysisOf(project).filter.fields)) return null;
  const [before, now] = [new Set(objectOrder(run.computed)), selectForAnalysis(project).objects];
  const shared = now.filter(({ id }) => before.has(id)).length;
  return now.length > 0 && shared < SAME_SUBJECT * (before.size + now.length - shared) ? run : null;
}

/** The latest run of the objects that the analysis has come back to. A new run inherits their stages' names from it alone. */
export function runComeBackTo(project: Project): Run | undefined {
  const { choices, filter } = analysisOf(project);
  return ownRuns(project)
    .flatMap((stored) => readRun(stored) ?? [])
    .findLast(
      ({ scope }) =>
        scope?.choices.objectsBy === choices.objectsBy && sameConditions(scope.filter.fields, filter.fields),
    );
}

/** The changed choices and filter go on as a new analysis, and the current one returns to its run. */
export function branchOff(project: Project, run: Run, words: Words): Edit {
  const source = analysisOf(project);
  const restore = showRun(project, run, words);
  const naming = namingFor(edited(project, restore), source, words);
  const added = sibling(source, project.nextId, naming, source.filter.fields);
  return { label: message('edit-add-analysis'), commands: [...restore.commands, ...append(project, [added])] };
}
