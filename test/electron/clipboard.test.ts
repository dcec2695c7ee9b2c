// The clipboard of Electron 44 and later, as each system needs it. The end-to-end tests use the real one.
import { expect, test, vi } from 'vitest';
import { copyPng } from '../../electron/main/clipboard';
import { pretendPlatform } from '../support/faults';

const written = vi.hoisted(() => []);
vi.mock('electron', () => ({
  clipboard: { write: async (items) => written.push(...items) },
  ClipboardItem: class {
    constructor(entries) {
      this.entries = entries;
    }
  },
}));

const raw = (format) => `electron application/osclipboard;format="${format}"`;

test.each([
  ['win32', ['image/png', raw('PNG')]],
  ['darwin', [raw('public.png')]],
  ['linux', [raw('image/png')]],
])('on %s the picture goes untouched under the system’s own name for PNG', async (platform, types) => {
  pretendPlatform(platform);
  await copyPng(Buffer.from('not this: the picture').subarray(10));
  const { entries } = written.pop();
  expect(Object.keys(entries)).toEqual(types);
  expect(await entries[types.at(-1)].text()).toBe('the picture');
});
