import { join } from 'node:path';
import type { Configuration } from 'electron-builder';
import { readCatalogues } from '../catalogues/read';
import { FALLBACK_FOLDER, FALLBACK_VERSION } from '../electron/fallback';
import { RESOURCES } from '../paths';

export const MIME_TYPE = 'application/x-petrie';
/** Plain `petrie` is the command. */
export const LINUX_EXECUTABLE = 'petrie-desktop';
export const MAINTAINER = 'The Petrie maintainers';

/** A package made with the fallback Electron says so in its name, and so is never taken for a release. */
export function fallbackMark(isFallback: boolean): string {
  return isFallback ? '-fallback-electron' : '';
}

export function configuration(isFallback: boolean): Configuration {
  return {
    appId: 'org.petrie.Petrie',
    directories: { output: 'release' },
    icon: join(RESOURCES, 'icon.png'),
    artifactName: `Petrie-\${version}-\${os}-\${arch}${fallbackMark(isFallback)}.\${ext}`,
    publish: null,
    files: [
      'LICENSE',
      'dist/{electron,renderer,resources}/**',
      '!dist/resources/sqlite/**',
      '!node_modules/node-addon-api/**',
      '!node_modules/better-sqlite3/{deps,src,prebuilds}/**',
      isFallback
        ? 'dist/resources/sqlite/better_sqlite3.node'
        : `node_modules/better-sqlite3/prebuilds/${process.platform}-\${arch}.node`,
    ],
    asarUnpack: ['**/*.node'],
    // better-sqlite3 brings its own binaries.
    npmRebuild: false,
    // For Chromium's own few words, as in the print dialog.
    electronLanguages: ['en-US', ...readCatalogues().map(({ language }) => language)],
    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      // Playwright needs the inspector. It stays on only in fallback packages, which exist to be tested.
      enableNodeCliInspectArguments: isFallback,
      onlyLoadAppFromAsar: true,
      enableEmbeddedAsarIntegrityValidation: true,
      grantFileProtocolExtraPrivileges: false,
      resetAdHocDarwinSignature: true,
    },
    fileAssociations: [
      { ext: 'petrie', name: 'Petrie project', description: 'Petrie project', mimeType: MIME_TYPE, role: 'Editor' },
    ],
    win: { target: ['nsis', 'portable'] },
    nsis: { oneClick: true, perMachine: false, artifactName: 'Petrie-${version}-setup.${ext}' },
    // Each launch unpacks into a folder of its own, or a second would delete the files of the first.
    // It takes `true`: electron-builder documents `false`, but treats that as unset.
    portable: { artifactName: 'Petrie-${version}-portable.${ext}', unpackDirName: true },
    mac: { target: [{ target: 'dmg', arch: ['arm64', 'x64'] }], category: 'public.app-category.education' },
    // The .deb is made by deb.ts.
    linux: { target: ['AppImage'], executableName: LINUX_EXECUTABLE, category: 'Science' },
    ...(isFallback && { electronDist: FALLBACK_FOLDER, electronVersion: FALLBACK_VERSION }),
  };
}
