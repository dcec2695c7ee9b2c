import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectedSeconds } from '../../core/analysis/engine';
import { DEFAULT_SETTINGS } from '../../core/model/choices/settings';
import { petrie } from '../support/command';
import { ROOT, examplePath } from '../support/files';

test.each([
  [10_000, 70_000, {}, false],
  [100_000, 700_000, {}, true],
  [5000, 36_000, { orderFitness: 'f' }, true],
  [5000, 36_000, { orderFitness: 'f', method: 'ca' }, false],
  [1000, 7000, { generations: 5000 }, true],
])('%i objects with %i finds and %j take minutes: %s', (objects, finds, changes, isLong) => {
  expect(expectedSeconds({ objects, finds }, { ...DEFAULT_SETTINGS, ...changes }) >= 60).toBe(isLong);
});

test('the command says so before a long analysis, and not before a short one', async () => {
  const args = ['analyze', examplePath('munsingen'), '--generations', '100000'];
  const command = spawn(process.execPath, [join(ROOT, 'dist/cli/petrie.cjs'), ...args]);
  const [first] = await once(command.stderr, 'data');
  command.kill();
  expect(String(first)).toMatch(/^Note: The analysis will take roughly \d minutes/);
  expect(petrie(...args.slice(0, 2)).stderr).not.toContain('will take');
});
