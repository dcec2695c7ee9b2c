// Real keepers on real files, but in the test's own process, where faults can be injected.
import { setImmediate } from 'node:timers/promises';
import { Keeper } from '../../projects/store/keeper';
import { OpenProject } from '../../projects/store/open-project';

/** `around` is given each call as a function, with its name and arguments. */
export function localKeeper(around = (call) => call()) {
  let keeper = new Keeper();
  let stopping;
  const replace = () => {
    keeper.close();
    keeper = new Keeper();
  };
  let stopped = new Promise((resolve) => (stopping = resolve));
  const call = async (name, args) => {
    await setImmediate();
    return around(() => keeper[name](...args), { name, args, die: replace });
  };
  return {
    run: (name, ...args) => Promise.race([call(name, args), stopped.then(() => Promise.reject(new Error('Stopped')))]),
    stop() {
      replace();
      stopping();
      stopped = new Promise((resolve) => (stopping = resolve));
    },
  };
}

export const surroundings = (spareFolder, { around, ...changes } = {}) => ({
  spareFolder,
  startKeeper: () => localKeeper(around),
  stall: 60_000,
  onChange: () => undefined,
  onRecovery: () => undefined,
  ...changes,
});

export async function openProject(path, spareFolder, changes = {}) {
  const around = surroundings(spareFolder, changes);
  const keeper = around.startKeeper();
  const opened = OpenProject.open({ ...(await keeper.run('open', path)), path, keeper }, around);
  await opened.settled();
  return opened;
}

/** Makes the edits, and waits until they have gone as far as they can. */
export function save(opened, ...edits) {
  for (const edit of edits) opened.edit(edit);
  return opened.settled();
}
