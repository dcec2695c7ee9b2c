import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import debian from 'electron-installer-debian';
import { VERSION } from '../../core/about';
import { ROOT } from '../paths';
import { requireSystemPackages } from '../system-packages';
import { LINUX_EXECUTABLE, MAINTAINER, MIME_TYPE } from './configuration';

const MIME_DEFINITION = `<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="${MIME_TYPE}">
    <comment>Petrie project</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="${LINUX_EXECUTABLE}"/>
    <glob pattern="*.petrie"/>
  </mime-type>
</mime-info>
`;

/** electron-builder downloads a program to make a .deb. This needs only Debian's own tools, so it works offline. */
export async function buildDeb(unpacked: string, electronVersion: string, mark: string): Promise<void> {
  requireSystemPackages(['fakeroot']);
  copyFileSync(join(ROOT, 'LICENSE'), join(unpacked, 'LICENSE'));
  writeFileSync(join(unpacked, 'version'), electronVersion);
  const arch = process.arch === 'x64' ? 'amd64' : process.arch;
  const installer = new debian.Installer({
    src: unpacked,
    dest: join(ROOT, 'release'),
    rename: (folder: string) => join(folder, `Petrie-${VERSION}-linux-${arch}${mark}.deb`),
    logger: () => undefined,
    name: LINUX_EXECUTABLE,
    bin: LINUX_EXECUTABLE,
    arch,
    maintainer: MAINTAINER,
    genericName: 'Seriation',
    section: 'science',
    categories: ['Science', 'Education'],
    // On Ubuntu 24.04 the older name alone can bring in a stand-in that Electron cannot use.
    depends: ['libasound2t64 | libasound2'],
    mimeType: [MIME_TYPE],
    icon: { scalable: join(ROOT, 'build', 'icon.svg') },
    compression: 'gzip',
  });
  await installer.generateDefaults();
  installer.generateOptions();
  await installer.createStagingDir();
  await installer.createContents();
  const mimeFolder = join(installer.stagingDir, 'usr', 'share', 'mime', 'packages');
  mkdirSync(mimeFolder, { recursive: true });
  writeFileSync(join(mimeFolder, `${LINUX_EXECUTABLE}.xml`), MIME_DEFINITION);
  await installer.createPackage();
  await installer.movePackage();
}
