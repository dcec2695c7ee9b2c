import { leaveOut } from '../../core/edits/analyses/analysis';
import { markLines } from '../../core/edits/knowledge/hints';
import { message, type Phrase } from '../../core/language/message';
import { ENDS, type End } from '../../core/model/knowledge/hints';
import type { Axis, Id } from '../../core/model/records/table';
import { answer, bridge } from '../state/bridge';
import { messages } from '../state/messages.svelte';
import { selection } from '../state/selection.svelte';
import { say, workspace } from '../state/workspace.svelte';

export interface Command {
  label: Phrase;
  /** Shown where the command is a button. */
  tip?: Phrase;
  enabled?: boolean;
  run: () => unknown;
}

/** Whatever is `false` does not apply to the selection, and is left out. */
export type Commands = (Command | false)[][];

export function showMenu(commands: Commands, withClipboard = false): void {
  const groups = commands.map((group) => group.flatMap((command) => command || []));
  if (groups.flat().length === 0) return;
  void messages.attempt(async () => {
    const entries = groups.map((group) => group.map(({ label, enabled = true }) => ({ label: say(label), enabled })));
    const chosen = await answer(bridge.showMenu(entries, withClipboard));
    if (chosen !== null) groups.flat()[chosen].run();
  });
}

/** Leaves rows or columns out of the analysis, or brings them back if they all are out. */
export function leavingOut(ids: Id[], axis: Axis): Command | false {
  const isOut = ids.every((id) => workspace.analysis.excluded.includes(id));
  return (
    ids.length > 0 && {
      label: message(isOut ? `grid-bring-back-${axis}` : `grid-leave-out-${axis}`, { count: ids.length }),
      run: () => workspace.edit((project) => leaveOut(project, ids, !isOut)),
    }
  );
}

/** Marks whole rows or columns as early or late. A selection of cells is about neither. */
export function marking(): Commands[number] {
  const { objects, attributes } = selection.current;
  const ids = objects.length > 0 && attributes.length > 0 ? [] : [...objects, ...attributes];
  if (ids.length === 0) return [];
  const mark = (end: End | null) => (): unknown => workspace.edit((project) => markLines(project, ids, end));
  const { hints } = workspace.project;
  return [
    ...ENDS.map((end) => ({
      label: message(`grid-mark-${end}`, { count: ids.length }),
      enabled: ids.some((id) => hints[id]?.end !== end),
      run: mark(end),
    })),
    ids.some((id) => id in hints) && { label: message('grid-mark-neither'), run: mark(null) },
  ];
}
