import { leaveOut, makePassive } from '../../core/edits/analyses/analysis';
import type { Edit } from '../../core/edits/edit';
import { markLines } from '../../core/edits/knowledge/hints';
import { message, type Phrase } from '../../core/language/message';
import { ENDS, type End } from '../../core/model/knowledge/hints';
import type { Project } from '../../core/model/project';
import type { Axis, Id } from '../../core/model/records/table';
import { answer, bridge } from '../state/bridge';
import { rememberedSelection } from '../state/consequences';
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

/** Leaves rows or columns out of the analysis, makes them passive, or brings them back. */
export function settingApart(ids: Id[], axis: Axis): Commands[number] {
  const { excluded, passive, finished } = workspace.analysis;
  const [count, chosen] = [ids.length, new Set(ids)];
  const [out, made] = [excluded, passive].map((list) => list.filter((id) => chosen.has(id)).length);
  // Passive by a field, it can be brought back only by the filter.
  const arePassive =
    rememberedSelection(workspace.project).setAside[axis].filter(
      ({ id, reason }) => reason === 'passive' && chosen.has(id),
    ).length === count;
  const command = (label: Phrase, edit: (project: Project, ids: Id[]) => Edit): Command => ({
    label,
    enabled: !finished,
    run: () => workspace.edit((project) => edit(project, ids)),
  });
  return [
    out + made > 0 && command(message(`grid-bring-back-${axis}`, { count }), (now) => leaveOut(now, ids, false)),
    out < count && command(message(`grid-leave-out-${axis}`, { count }), leaveOut),
    made < count && !arePassive && command(message(`passive-make-${axis}`, { count }), makePassive),
  ];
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
