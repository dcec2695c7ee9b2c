import { leaveOut } from '../../core/edits/analyses/analysis';
import { markLines } from '../../core/edits/knowledge/hints';
import { ENDS, type End } from '../../core/model/knowledge/hints';
import type { Id } from '../../core/model/records/table';
import { answer, bridge } from '../state/bridge';
import { messages } from '../state/messages.svelte';
import { selection } from '../state/selection.svelte';
import { say, workspace } from '../state/workspace.svelte';

export interface Command {
  label: string;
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
export function leavingOut(ids: Id[], what: string): Command | false {
  const isOut = ids.every((id) => workspace.analysis.excluded.includes(id));
  return (
    ids.length > 0 && {
      label: isOut ? `Bring the ${what} back into the analysis` : `Leave the ${what} out of the analysis`,
      run: () => workspace.edit((project) => leaveOut(project, ids, !isOut)),
    }
  );
}

/** "row" or "3 rows". */
export function linesText(count: number, word: string): string {
  return count === 1 ? word : `${count} ${word}s`;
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
      label: `${ids.length === 1 ? 'This is' : 'These are'} ${end}`,
      enabled: ids.some((id) => hints[id]?.end !== end),
      run: mark(end),
    })),
    ids.some((id) => id in hints) && { label: 'Neither early nor late', run: mark(null) },
  ];
}
