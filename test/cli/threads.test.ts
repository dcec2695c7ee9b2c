import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { petrie, petrieIn } from '../support/command';
import { DEATHS, withDyingWorkers } from '../support/dying-workers';
import { examplePath } from '../support/files';
import { files } from '../support/importing';

test('one, two and five threads print the same bytes', () => {
  const [one, ...several] = ['1', '2', '5'].map((threads) =>
    petrie('analyze', examplePath('munsingen'), '--certainty', '--json', '--threads', threads),
  );
  expect(one.json().objects).toHaveLength(59);
  for (const { stdout } of several) expect(stdout).toBe(one.stdout);
});

test.each(Object.keys(DEATHS))(
  'a worker that %s ends the command with a clear error, and nothing is written',
  (death) => {
    const env = { ...withDyingWorkers(files, death), NODE_OPTIONS: '--max-old-space-size=200' };
    // The search is far too long to end before the worker does.
    const endless = ['analyze', examplePath('munsingen'), '--generations', '100000', '--out', 'lost.csv'];
    const { status, stdout, stderr } = petrieIn(env, ...endless, '--threads', '2');
    expect(stderr).toContain('petrie: A thread of the analysis stopped unexpectedly');
    expect([status, stdout, existsSync(files.path('lost.csv'))]).toEqual([1, '', false]);
  },
);

test.each(['0', '1.5', '99', 'many'])('--threads %s is refused', (threads) => {
  const { status, stderr } = petrie('analyze', examplePath('munsingen'), '--threads', threads);
  expect([status, stderr]).toEqual([2, expect.stringContaining('--threads')]);
});
