import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { MessageChannel, Worker, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { ONE_THREAD, TASKS, Threads, type Pending, type Task } from '../core/analysis/engine';
import { message } from '../core/language/message';
import { sum } from '../core/math/arrays';
import type { Project } from '../core/model/project';
import { Problem } from '../core/problem';
import { resourcePath } from '../projects/resources';
import { DEATH, NEWS, claim, sharedNumbers, type Batch, type ForemanData, type Reply } from './protocol';

/** Few batches have more calls than this, and each thread holds copies of the table. */
export const MOST_THREADS = 8;

interface Call {
  id: number;
  /** Whether this thread may run it. */
  take: () => boolean;
  run: () => unknown;
  done?: { result: unknown };
}

/** The installed app keeps its files in an archive, from which a worker cannot be started. */
function sourceOf(bundle: 'foreman' | 'worker'): string {
  return readFileSync(resourcePath('threads', `${bundle}.cjs`), 'utf8');
}

function nameOf(task: unknown): string {
  const name = Object.keys(TASKS).find((key) => TASKS[key] === task);
  if (name === undefined) throw new Error('A function that is not in core/analysis/tasks.ts was started as a task.');
  return name;
}

/** Workers that run the engine's calls, first come, first served. The engine's own thread takes part. */
class Pool extends Threads {
  private readonly signals = sharedNumbers(2);
  private readonly ports: MessagePort[];
  private readonly foreman: Worker;
  /** Oldest first. */
  private readonly unfinished = new Map<number, Call>();
  private nextId = 0;

  constructor(workers: number) {
    super();
    const channels = Array.from({ length: workers }, () => new MessageChannel());
    this.ports = channels.map(({ port1 }) => port1);
    const ports = channels.map(({ port2 }) => port2);
    const workerData: ForemanData = { workerSource: sourceOf('worker'), ports, signals: this.signals };
    this.foreman = new Worker(sourceOf('foreman'), { eval: true, workerData, transferList: ports });
    // The foreman has raised the flag by then.
    this.foreman.on('error', () => undefined);
  }

  startAll<Args extends unknown[], Result>(task: Task<Args, Result>, calls: Args[]): Pending<Result>[] {
    const batch: Batch = { task: nameOf(task), firstId: this.nextId, calls, claims: sharedNumbers(calls.length) };
    for (const port of this.ports) port.postMessage(batch);
    return calls.map((args, index) => {
      const call = { id: this.nextId++, take: () => claim(batch.claims, index), run: () => task(...args) };
      this.unfinished.set(call.id, call);
      return () => this.resultOf(call) as Result;
    });
  }

  close(): void {
    for (const port of this.ports) port.close();
    void this.foreman.terminate();
  }

  private resultOf(call: Call): unknown {
    for (;;) {
      const news = Atomics.load(this.signals, NEWS);
      if (Atomics.load(this.signals, DEATH)) throw new Problem(message('engine-thread-died'));
      this.readReplies();
      if (call.done) return call.done.result;
      // Older calls are left to the workers: the engine started them early because it does not need them yet.
      const spare = [...this.unfinished.values()].find(({ id, take }) => id >= call.id && take());
      if (spare) this.finish(spare, { result: spare.run() });
      else Atomics.wait(this.signals, NEWS, news);
    }
  }

  private readReplies(): void {
    for (const port of this.ports) {
      for (let received; (received = receiveMessageOnPort(port));) {
        const { id, done } = received.message as Reply;
        const call = this.unfinished.get(id);
        if (call) this.finish(call, done ?? { result: call.run() });
      }
    }
  }

  private finish(call: Call, done: Call['done']): void {
    call.done = done;
    this.unfinished.delete(call.id);
  }
}

/** A worker has to start and compile its code, which takes longer than the analysis of a table with fewer finds. */
const FINDS_FOR_WORKERS = 1500;

/** For one analysis of the project; `undefined` is one for each core. */
export function threadsFor({ cells }: Pick<Project, 'cells'>): number | undefined {
  return sum(Array.from(cells.values(), (row) => row.size)) < FINDS_FOR_WORKERS ? 1 : undefined;
}

/** Does the work with `count` threads, this one included; by default one for each core. */
export async function withThreads<Result>(
  work: (threads: Threads) => Result | Promise<Result>,
  count = Math.min(availableParallelism(), MOST_THREADS),
): Promise<Result> {
  if (count === 1) return work(ONE_THREAD);
  const pool = new Pool(count - 1);
  try {
    return await work(pool);
  } finally {
    pool.close();
  }
}
