import type { Methods } from '../../projects/store/keeper';
import type { AppEvent } from '../bridge';
import { outcomeOf } from '../outcome';
import type { JobReply, JobRequest } from './messages';

function send(reply: JobReply): void {
  process.parentPort.postMessage(reply);
}

export function tell(event: AppEvent): void {
  send({ event });
}

/** Lets the main process call the object's methods. */
export function serve<Api extends Methods<Api>>(api: Api): void {
  process.parentPort.on('message', ({ data: { id, name, args } }: { data: JobRequest<Api> }) => {
    void outcomeOf(() => api[name](...(args as never[]))).then((outcome) => send({ id, outcome }));
  });
  // Main learns of a failure only by the exit, and Electron would carry on after this one.
  process.on('unhandledRejection', () => process.exit(1));
}
