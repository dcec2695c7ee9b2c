import { execFileSync, spawnSync } from 'node:child_process';

export const COMPILER = ['python3', 'make', 'g++'];
export const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'fonts-dejavu-core'];
export const VIRTUAL_DISPLAY = ['xvfb', 'xauth'];

export const isRoot = process.getuid?.() === 0;

/** Newer Debian and Ubuntu releases have renamed some libraries with "t64". */
function spellings(name: string): string[] {
  return [`${name}t64`, name];
}

function hasDebianTools(): boolean {
  return process.platform === 'linux' && spawnSync('dpkg-query', ['--version']).status === 0;
}

function isInstalled(name: string): boolean {
  return spellings(name).some((spelling) =>
    spawnSync('dpkg-query', ['-W', '-f=${Status}', spelling], { encoding: 'utf8' }).stdout.includes('ok installed'),
  );
}

function availableName(name: string): string {
  return (
    spellings(name).find((spelling) => spawnSync('apt-cache', ['show', spelling], { encoding: 'utf8' }).stdout) ?? name
  );
}

/** On Debian, installs what is missing when root, and otherwise stops with the line to paste. */
export function requireSystemPackages(names: string[]): void {
  const missing = hasDebianTools() ? names.filter((name) => !isInstalled(name)) : [];
  if (missing.length === 0) return;
  if (!isRoot) {
    console.error(
      `Some system packages are missing. Install them, then try again:\n\n  sudo apt-get update && sudo apt-get install -y ${missing.map(availableName).join(' ')}\n`,
    );
    process.exit(1);
  }
  const apt = (...args: string[]): unknown =>
    execFileSync('apt-get', args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  apt('update', '-qq');
  apt('install', '-y', '-qq', '--no-install-recommends', ...missing.map(availableName));
}
