// The right-click menu of the ordered table.
import { mergeStages, splitStage } from '../../core/edits/analyses/arrangement';
import type { Interpretation } from '../../core/interpretation/interpret';
import type { Id } from '../../core/model/records/table';
import { leavingOut, marking, type Commands } from '../grid/context-menu';
import { selection } from '../state/selection.svelte';
import { t, workspace } from '../state/workspace.svelte';
import { choiceCommands } from '../typology/commands';

/** A longer name would widen the whole menu. */
const LONGEST_NAME = 40;

/** Joins a stage and the next, and selects the outcome. */
export function mergeAndSelect(result: Interpretation, upper: number): void {
  const { id } = result.stages[upper];
  workspace.edit(mergeStages(result, upper));
  selection.set({ stage: id });
}

export function resultMenu(result: Interpretation, rename: (stage: Id) => void): Commands {
  const { objects, attributes, stage: chosen } = selection.current;
  const row = objects.length === 1 ? result.objects.findIndex(({ id }) => id === objects[0]) : -1;
  const index = row >= 0 ? result.stageOfRow[row] : result.stages.findIndex(({ id }) => id === chosen);
  const stage = result.stages[index];
  return [
    stage
      ? [
          { label: t('result-menu-rename', { name: stage.name.slice(0, LONGEST_NAME) }), run: () => rename(stage.id) },
          row >= 0 && {
            label: t('result-menu-split'),
            enabled: row > stage.from,
            run: () => workspace.edit((project) => splitStage(project, result, row)),
          },
          { label: t('result-menu-merge-above'), enabled: index > 0, run: () => mergeAndSelect(result, index - 1) },
          {
            label: t('result-menu-merge-below'),
            enabled: index < result.stages.length - 1,
            run: () => mergeAndSelect(result, index),
          },
        ]
      : [],
    marking(),
    choiceCommands(),
    [leavingOut(objects, 'objects'), leavingOut(attributes, 'attributes')],
    [
      objects.length + attributes.length > 0 && {
        label: t('result-menu-show'),
        run: () => (workspace.view = 'table'),
      },
    ],
  ];
}
