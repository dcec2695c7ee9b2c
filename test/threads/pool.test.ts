import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { recurringCompany } from '../../core/analysis/2-shuffle-test/measures';
import { withThreads } from '../../threads/pool';
import { matrixOf } from '../support/tables';

const table = (copies) => matrixOf([...Array(copies).fill('1100'), '0110', '0011']);

/** Starts a call and spoils this thread's copy of its table, until a worker is up and takes the call first. */
async function byWorker(threads, matrix) {
  for (;;) {
    const own = { ...matrix };
    const result = threads.start(recurringCompany, [own]);
    Object.defineProperty(own, 'rows', { get: () => expect.fail('run here') });
    await sleep(50);
    try {
      return result();
    } catch (error) {
      expect(error.message).toBe('run here');
    }
  }
}

test('a worker runs a call while this thread does something else', async () => {
  expect(await withThreads((threads) => byWorker(threads, table(3)), 2)).toBe(recurringCompany(table(3)));
});

test.each([1, 2, 4])(
  'on %i threads, results come in the order of their calls, and may be asked for twice',
  async (count) => {
    const tables = Array.from({ length: 300 }, (_, index) => table(index + 1));
    await withThreads(async (threads) => {
      if (count > 1) await byWorker(threads, table(3));
      const pending = threads.startAll(
        recurringCompany,
        tables.map((matrix) => [matrix]),
      );
      expect(pending.at(-1)()).toBe(recurringCompany(tables.at(-1)));
      expect(pending.map((result) => result())).toEqual(tables.map(recurringCompany));
    }, count);
  },
);

test('the error of a task reaches the caller as itself, and the workers carry on', async () => {
  await withThreads(async (threads) => {
    await byWorker(threads, table(3));
    const result = threads.start(recurringCompany, [null]);
    await sleep(200);
    expect(result).toThrow(TypeError);
    expect(await byWorker(threads, table(4))).toBe(recurringCompany(table(4)));
  }, 2);
});

test('a function that the workers do not know is refused', async () => {
  await expect(withThreads((threads) => threads.start(Math.abs, [1]), 2)).rejects.toThrow('tasks.ts');
});
