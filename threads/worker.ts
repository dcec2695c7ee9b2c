import { workerData } from 'node:worker_threads';
import { TASKS } from '../core/analysis/engine';
import { announce, claim, type Batch, type Reply, type WorkerData } from './protocol';

const { port, signals } = workerData as WorkerData;

function attempt(task: string, args: unknown[]): Reply['done'] {
  try {
    return { result: TASKS[task](...(args as never[])) };
  } catch {
    return undefined;
  }
}

port.on('message', ({ task, firstId, calls, claims }: Batch) => {
  calls.forEach((args, index) => {
    if (!claim(claims, index)) return;
    port.postMessage({ id: firstId + index, done: attempt(task, args) } satisfies Reply);
    announce(signals);
  });
});
