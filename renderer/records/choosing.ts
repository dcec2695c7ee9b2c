// The choices of the current analysis, as the window makes them.
import { changeSettings } from '../../core/edits/analyses/analysis';
import { inSequence } from '../../core/edits/apply';
import { chooseTable, type TableChoices } from '../../core/edits/choices/table';
import { analysisOf } from '../../core/model/project';
import type { Id } from '../../core/model/records/table';
import { selection } from '../state/selection.svelte';
import { workspace } from '../state/workspace.svelte';

export function choose(changes: Partial<TableChoices>): void {
  const isMade = workspace.edit((project) => {
    const choice = chooseTable(project, changes, workspace.words);
    // By presence, a measure would make no difference.
    if (changes.measure === undefined || analysisOf(project).settings.values === 'counts') return choice;
    return inSequence(choice.label, project, [() => choice, (chosen) => changeSettings(chosen, { values: 'counts' })]);
  });
  // The rows or columns that were picked are no longer those of the table.
  if (isMade && ('objectsBy' in changes || 'attributesBy' in changes)) {
    selection.set();
    workspace.listFocus = null;
  }
}

export function skippedIn(column: Id): string[] {
  return workspace.analysis.choices.skipped.find(({ id }) => id === column)?.values ?? [];
}

/** Leaves out the lines that have these values in a column, and no others of it. */
export function skip(id: Id, values: string[]): void {
  const { skipped } = workspace.analysis.choices;
  const all = skipped.some((other) => other.id === id)
    ? skipped.map((other) => (other.id === id ? { id, values } : other))
    : [...skipped, { id, values }];
  choose({ skipped: all.filter((condition) => condition.values.length > 0) });
}
