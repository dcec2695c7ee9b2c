import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RESOURCES, ROOT } from './paths';

/** Bundled libraries lose their own folders, so their licences travel in one file. */
export function writeLicences(bundledFiles: string[]): void {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')) as Record<
      string,
      string
    >;
    const texts = readdirSync(join(ROOT, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [
      `# ${name} ${version} (${license})`,
      ...texts.map((file) => readFileSync(join(ROOT, folder, file), 'utf8').trim()),
    ].join('\n\n');
  });
  writeFileSync(join(RESOURCES, 'LICENSES.md'), `${notices.join('\n\n')}\n`);
}
