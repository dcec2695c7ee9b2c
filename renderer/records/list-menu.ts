// What can be done at the find list's cursor, by a right-click or in the panel beside it.
import { message } from '../../core/language/message';
import { describeCondition } from '../../core/model/choices/filter-words';
import { applicable } from '../../core/wording';
import type { Command, Commands } from '../grid/context-menu';
import { skip, skippedIn } from './choosing';
import { countsOf } from './column-values';
import type { ListEditing } from './list-editing.svelte';
import type { ListView } from './list-view.svelte';

/** How many lines have the value at the cursor. */
export function linesAlike({ columns, cursor, places }: ListView): number {
  const { coded } = columns[cursor.column];
  return countsOf(coded)[coded.codes[places[cursor.row]]];
}

export function valueCommands(view: ListView, editing: ListEditing): Command[] {
  const [{ id }, value, count] = [view.columns[view.cursor.column], view.textAt(view.cursor), linesAlike(view)];
  const condition = describeCondition({ id, values: [value] }, view.columns);
  const skipped = skippedIn(id);
  const others = skipped.filter((other) => other !== value);
  return applicable([
    count > 1 && { label: message('list-correct-all', { count }), run: () => editing.begin('everywhere') },
    skipped.includes(value)
      ? { label: message('list-unskip', { condition }), run: () => skip(id, others) }
      : { label: message('list-skip', { condition }), run: () => skip(id, [...others, value]) },
  ]);
}

export function listMenu(view: ListView, editing: ListEditing): Commands {
  const adding = { label: message('list-add'), run: () => editing.addLine() };
  if (view.isEmpty) return [[adding]];
  const [{ id, label: column }, [first, last]] = [view.columns[view.cursor.column], view.selectedRows];
  return [
    valueCommands(view, editing),
    [
      { label: message('list-sort-up', { column }), run: () => view.sort({ column: id, descending: false }) },
      { label: message('list-sort-down', { column }), run: () => view.sort({ column: id, descending: true }) },
      view.sorting !== null && { label: message('list-sort-none'), run: () => view.sort(null) },
    ],
    [adding, { label: message('list-delete', { count: last - first + 1 }), run: () => editing.deleteLines() }],
  ];
}
