import { Typesetter } from '../../core/chart/shapes/typesetter';
import { message } from '../../core/language/message';
import type { AppEvent } from '../../electron/bridge';
import { act } from './actions';
import { answer, bridge } from './bridge';
import { exporting } from './exporting.svelte';
import { job } from './job.svelte';
import { messages } from './messages.svelte';
import { workspace } from './workspace.svelte';

function receive(event: AppEvent): void {
  switch (event.type) {
    case 'session':
      return workspace.begin(event.session);
    case 'saved':
      workspace.saved = event.saved;
      return;
    case 'import':
      workspace.importing = event;
      return;
    case 'generation':
      return job.note(event.generation);
    case 'progress':
      job.share = event.share;
      return;
    case 'exporting':
      return exporting.begin(message('app-exporting', { name: event.fileName }));
    case 'page':
      exporting.pages = event;
      return;
    case 'language':
      workspace.language = event.language;
      return;
    case 'action':
      return act(event.action);
    case 'pictures':
      return; // Its dialog listens for itself.
    default:
      return messages.show(event.type, event.message);
  }
}

async function takeUpSession(): Promise<void> {
  const { session, metrics, decimal, language } = await answer(bridge.ready());
  workspace.type = new Typesetter(metrics);
  workspace.decimal = decimal;
  workspace.language = language;
  workspace.begin(session);
}

/** Starts listening to the main process, and takes up whatever project it has open. */
export function connect(): Promise<void> {
  const connected = takeUpSession();
  // An event can overtake the answer to `ready`, and beginning that session would wipe it out.
  bridge.listen((event) => void connected.then(() => receive(event)));
  return connected;
}
