import { ACTIONS, type Action } from '../../core/actions';
import { printedPages } from '../../core/chart/pages/pages';
import { runLeftBehind } from '../../core/edits/analyses/analyses';
import { requireUnfinished } from '../../core/edits/analyses/finish';
import { message } from '../../core/language/message';
import { noResult } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { answer, bridge } from './bridge';
import { job } from './job.svelte';
import { messages } from './messages.svelte';
import { workspace } from './workspace.svelte';

const MOST_PRINTED = 60;

function isTyping(): boolean {
  return document.activeElement?.matches('textarea, input:is([type=text], [type=search], :not([type]))') ?? false;
}

/** Leaving a field commits what was typed into it. */
export function commitTyping(): void {
  if (isTyping()) (document.activeElement as HTMLElement).blur();
}

async function saveAs(): Promise<void> {
  await answer(bridge.saveAs());
}

async function save(): Promise<void> {
  const { fileName, problem } = workspace.saved;
  if (!fileName || problem?.retry === 'never') return saveAs();
  if (!problem) return messages.show('done', message('app-saved-as-you-go'));
  const isSaved = await answer(bridge.saveAgain());
  messages.show('done', message(isSaved ? 'app-all-saved' : 'app-still-unsaved'));
}

/** If the filter has turned to other objects since the last run, the user is first asked whether to keep both. */
async function analyze(): Promise<void> {
  requireUnfinished(workspace.project);
  if (runLeftBehind(workspace.project) && !job.running) workspace.dialog = 'branch';
  else await job.analyze();
}

/** The window lays out all pages at once, with no way to cancel. */
function print(): void {
  const { chartInput, project } = workspace;
  if (!chartInput) throw noResult(project);
  const { count } = printedPages({ ...chartInput, words: workspace.outputWords });
  if (count > MOST_PRINTED) throw new Problem(message('app-too-many-pages', { count }));
  window.print();
}

function newFinds(): void {
  if (!workspace.result) throw noResult(workspace.project);
  workspace.dialog = 'newFinds';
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
  print,
  close: () => answer(bridge.closeProject()),
  undo: () => workspace.undo(),
  redo: () => workspace.redo(),
  table: () => (workspace.view = 'table'),
  stages: () => (workspace.view = 'stages'),
  dating: () => (workspace.view = 'dating'),
  checks: () => (workspace.view = 'checks'),
  chart: () => (workspace.view = 'chart'),
  analyze,
  analyses: () => document.getElementById('analyses')?.togglePopover(),
  newFinds,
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
  const action =
    pressed === 'y'
      ? 'redo'
      : (Object.keys(ACTIONS) as Action[]).find((candidate) => ACTIONS[candidate]?.toLowerCase() === pressed);
  if (!action) return;
  event.preventDefault();
  act(action);
}
