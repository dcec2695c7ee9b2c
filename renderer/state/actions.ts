import { ACTIONS, type Action } from '../../core/actions';
import { runLeftBehind } from '../../core/edits/analyses/analyses';
import { requireResult } from '../../core/interpretation/interpret';
import { answer, bridge } from './bridge';
import { job } from './job.svelte';
import { messages } from './messages.svelte';
import { workspace } from './workspace.svelte';

function isTyping(): boolean {
  return document.activeElement?.matches('textarea, input:is([type=text], [type=search], :not([type]))') ?? false;
}

/** Leaving a field commits what was typed into it. */
export function commitTyping(): void {
  if (isTyping()) (document.activeElement as HTMLElement).blur();
}

async function saveAs(): Promise<void> {
  workspace.saved = await answer(bridge.saveAs());
}

async function save(): Promise<void> {
  const { fileName, problem } = workspace.saved;
  if (!fileName || problem?.retry === 'never') return saveAs();
  if (!problem) return messages.show('done', 'Every change is saved as you make it.');
  await workspace.saveAgain();
  messages.show('done', workspace.saved.problem ? 'Tried again, but it is still not saved.' : 'Everything is saved.');
}

/** If the filter has turned to other objects since the last run, the user is first asked whether to keep both. */
async function analyze(): Promise<void> {
  if (runLeftBehind(workspace.project) && !job.running) workspace.dialog = 'branch';
  else await job.analyze();
}

/** These work without a project. */
const ANYWHERE: Partial<Record<Action, () => unknown>> = {
  newTable: () => answer(bridge.newTable()),
  open: () => answer(bridge.chooseProject()),
  manual: () => (workspace.dialog = 'manual'),
  about: () => (workspace.dialog = 'about'),
  import: () => answer(bridge.chooseSpreadsheet()),
};

const ON_PROJECT: Partial<Record<Action, () => unknown>> = {
  save,
  saveAs,
  export: () => (workspace.view = 'chart'),
  print: () => {
    requireResult(workspace.project);
    window.print();
  },
  close: () => answer(bridge.closeProject()),
  undo: () => workspace.undo(),
  redo: () => workspace.redo(),
  table: () => (workspace.view = 'table'),
  stages: () => (workspace.view = 'stages'),
  evidence: () => (workspace.view = 'evidence'),
  chart: () => (workspace.view = 'chart'),
  analyze,
  analyses: () => document.getElementById('analyses')?.togglePopover(),
  settings: () => (workspace.dialog = 'settings'),
};

export function act(action: Action): void {
  if (isTyping() && (action === 'undo' || action === 'redo')) return void document.execCommand(action);
  commitTyping();
  if (workspace.importing || workspace.joining) return;
  const possible = workspace.isOpen ? { ...ANYWHERE, ...ON_PROJECT } : ANYWHERE;
  void messages.attempt(() => possible[action]?.());
}

export function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
  const pressed = `${event.shiftKey ? 'shift+' : ''}${event.key}`.toLowerCase();
  const keyOf = (action: Action): string | undefined => (ACTIONS[action] as { key?: string }).key?.toLowerCase();
  const action =
    pressed === 'y' ? 'redo' : (Object.keys(ACTIONS) as Action[]).find((candidate) => keyOf(candidate) === pressed);
  if (!action) return;
  event.preventDefault();
  act(action);
}
