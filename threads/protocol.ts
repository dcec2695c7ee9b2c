// What the engine's thread, the foreman and the workers tell each other.
import type { MessagePort } from 'node:worker_threads';

/** Calls of one task, numbered from `firstId`. Every worker is sent all of them. */
export interface Batch {
  task: string;
  firstId: number;
  calls: unknown[][];
  /** Shared memory, with a flag for each call. */
  claims: Int32Array;
}

/** Without `done` the task threw, and the engine's thread runs it again to meet the error itself. */
export interface Reply {
  id: number;
  done?: { result: unknown };
}

export interface WorkerData {
  port: MessagePort;
  signals: Int32Array;
}

export interface ForemanData {
  workerSource: string;
  ports: MessagePort[];
  signals: Int32Array;
}

/** The places in `signals`: a count of all that has happened, on which the engine's thread sleeps, and a flag. */
export const [NEWS, DEATH] = [0, 1];

export function sharedNumbers(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}

/** True for the first thread that asks, which must then run the call. */
export function claim(claims: Int32Array, index: number): boolean {
  return Atomics.exchange(claims, index, 1) === 0;
}

export function announce(signals: Int32Array): void {
  Atomics.add(signals, NEWS, 1);
  Atomics.notify(signals, NEWS);
}
