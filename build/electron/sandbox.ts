import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Kernel settings, with the value at which they deny the namespaces that Chromium's sandbox prefers. */
const RESTRICTIONS = { apparmor_restrict_unprivileged_userns: '1', unprivileged_userns_clone: '0' };
const SET_USER_ID = 0o4000;

/** What to do if this system keeps Electron from starting its sandbox, as Ubuntu 24.04 does; otherwise `null`. */
export function sandboxAdvice(executable: string, kernelSettings = '/proc/sys/kernel'): string | null {
  const restricted = Object.entries(RESTRICTIONS).some(([name, denying]) => {
    const setting = join(kernelSettings, name);
    return existsSync(setting) && readFileSync(setting, 'utf8').trim() === denying;
  });
  const helper = join(dirname(executable), 'chrome-sandbox');
  if (!restricted || !existsSync(helper)) return null;
  const { uid, mode } = statSync(helper);
  if (uid === 0 && mode & SET_USER_ID) return null;
  const path = `'${helper.replaceAll("'", "'\\''")}'`;
  return `This system lets Electron start its sandbox only through a helper owned by root. Run this once, then try again:\n\n  sudo chown root ${path} && sudo chmod 4755 ${path}\n`;
}
