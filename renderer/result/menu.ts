// The right-click menu of the ordered table.
import {
  divideStage,
  markTransitional,
  mergeStages,
  moveToStage,
  splitStage,
  unnestStages,
} from '../../core/edits/analyses/arrangement';
import type { Edit } from '../../core/edits/edit';
import type { Interpretation, Stage } from '../../core/interpretation/interpret';
import { stagesOfBothLevels } from '../../core/interpretation/stage-levels';
import { indexById, type Id } from '../../core/model/records/table';
import { marking, settingApart, type Command, type Commands } from '../grid/context-menu';
import { selection } from '../state/selection.svelte';
import { t, workspace } from '../state/workspace.svelte';
import { choiceCommands } from '../typology/commands';

/** A longer name would widen the whole menu. */
const LONGEST_NAME = 40;

function short({ name }: Stage): { name: string } {
  return { name: name.slice(0, LONGEST_NAME) };
}

/** Makes an edit that changes which stages there are, and selects the one that the row is then in, or its main stage. */
export function editAndSelect(edit: Edit, row: number, level: 'stages' | 'mainStages' = 'stages'): void {
  if (workspace.edit(edit)) selection.set({ stage: workspace.result?.[level].find(({ to }) => row < to)?.id ?? null });
}

/** Joins a stage and the next, and selects the outcome. */
export function mergeAndSelect(result: Interpretation, upper: number): void {
  editAndSelect(mergeStages(result, upper), result.stages[upper].from);
}

/** Of the one row that is selected, or else of the selected stage. */
function stageCommands(result: Interpretation, rows: number[], rename: (stage: Id) => void): Commands[number] {
  const row = rows.length === 1 ? rows[0] : -1;
  const chosen = stagesOfBothLevels(result).find(({ id }) => id === selection.current.stage);
  const stage = row >= 0 ? result.stages[result.stageOfRow[row]] : chosen;
  if (!stage) return [];
  const index = result.stages.indexOf(stage);
  const renaming = { label: t('result-menu-rename', short(stage)), run: () => rename(stage.id) };
  if (index < 0)
    return [
      renaming,
      { label: t('own-unnest', short(stage)), run: () => editAndSelect(unnestStages(result, stage.id), stage.from) },
    ];
  const cutting = (label: string, cut: typeof splitStage): Command | false =>
    row >= 0 && { label, enabled: row > stage.from, run: () => workspace.edit((project) => cut(project, result, row)) };
  return [
    renaming,
    // A cut in a sub-stage can only give another.
    !stage.within && cutting(t('result-menu-split'), splitStage),
    cutting(t('own-divide'), divideStage),
    { label: t('result-menu-merge-above'), enabled: index > 0, run: () => mergeAndSelect(result, index - 1) },
    {
      label: t('result-menu-merge-below'),
      enabled: index < result.stages.length - 1,
      run: () => mergeAndSelect(result, index),
    },
  ];
}

/** For whole rows of one stage, towards the stages beside it. */
function neighbourCommands(result: Interpretation, rows: number[]): Commands[number] {
  const { stages, stageOfRow, transitional, objects } = result;
  if (rows.length === 0 || selection.current.attributes.length > 0) return [];
  const own = stageOfRow[rows[0]];
  const beside = rows.every((row) => stageOfRow[row] === own) ? [own - 1, own + 1].filter((at) => stages[at]) : [];
  const mark = (stage: number | null) => (): unknown => workspace.edit(() => markTransitional(result, rows, stage));
  return [
    ...beside.map(
      (stage) =>
        rows.length === 1 && {
          label: t('own-move', short(stages[stage])),
          run: () => workspace.edit(moveToStage(result, objects[rows[0]].id, stage, rows[0])),
        },
    ),
    ...beside.map(
      (stage) =>
        rows.some((row) => transitional.get(row) !== stage) && {
          label: t('own-transitional', short(stages[stage])),
          run: mark(stage),
        },
    ),
    rows.some((row) => transitional.has(row)) && { label: t('own-not-transitional'), run: mark(null) },
  ];
}

export function resultMenu(result: Interpretation, rename: (stage: Id) => void): Commands {
  const { objects, attributes } = selection.current;
  const showing = objects.length + attributes.length > 0 && {
    label: t('result-menu-show'),
    run: () => (workspace.view = 'table'),
  };
  if (workspace.analysis.finished) return [[showing]];
  const rowOf = indexById(result.objects);
  const rows = objects.flatMap((id) => rowOf.get(id) ?? []);
  return [
    stageCommands(result, rows, rename),
    neighbourCommands(result, rows),
    marking(),
    choiceCommands(),
    [...settingApart(objects, 'objects'), ...settingApart(attributes, 'attributes')],
    [showing],
  ];
}
