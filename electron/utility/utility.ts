import { outcomeOf } from '../outcome';
import { Jobs } from './jobs';
import type { JobReply, JobRequest } from './messages';

function send(reply: JobReply): void {
  process.parentPort.postMessage(reply);
}

const jobs = new Jobs((event) => send({ event }));

process.parentPort.on('message', ({ data }: { data: JobRequest }) => {
  const job = jobs[data.name].bind(jobs) as (...args: unknown[]) => unknown;
  void outcomeOf(() => job(...data.args)).then((outcome) => send({ id: data.id, outcome }));
});

// Main learns of a failure only by the exit, and Electron would carry on after this one.
process.on('unhandledRejection', () => process.exit(1));
