import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import type { BrowserWindow } from 'electron';
import { projectFromImport } from '../../core/edits/imports/importing';
import { blankTable } from '../../core/edits/records/table';
import {
  EXAMPLE_CREDITS,
  FORMAT_NAMES,
  HARRIS_EXTENSIONS,
  IMPORT_EXTENSIONS,
  type ExportFormat,
} from '../../core/model/files/formats';
import { fullTitle, inAnalysis } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { readFontMetrics } from '../../projects/export/fonts';
import { resourcePath } from '../../projects/resources';
import type { Exported, KnownProject, Requests } from '../bridge';
import { copyPng } from './clipboard';
import { showContextMenu } from './context-menu';
import { chooseToOpen, chooseToSave } from './dialogs';
import { Cancelled } from './helper';
import { recentProjects, unsavedProjects, type Located } from './known-projects';
import { rememberCurve, rememberedCurve, systemDecimal } from './preferences';
import type { ProjectHost } from './project-host';

export type Handlers = {
  [Name in keyof Requests]: (
    ...args: Parameters<Requests[Name]>
  ) => ReturnType<Requests[Name]> | Promise<ReturnType<Requests[Name]>>;
};

const PROJECT_TYPE = { name: 'Petrie project', extensions: ['petrie'] };
const SPREADSHEET_TYPE = { name: 'Spreadsheets', extensions: IMPORT_EXTENSIONS };
const HARRIS_TYPE = { name: 'Harris matrices and spreadsheets', extensions: HARRIS_EXTENSIONS };
const CURVE_TYPE = { name: 'Calibration curves', extensions: ['14c'] };

function locate(key: string): string {
  const known = (key.startsWith('recent-') ? recentProjects() : unsavedProjects()).find(
    (project) => project.key === key,
  );
  if (!known) throw new Problem('That project is no longer there. Use Open to look for it.');
  return known.path;
}

function withoutPath({ key, title, detail }: Located): KnownProject {
  return { key, title, detail };
}

function unlessCancelled<T>(job: Promise<T>): Promise<T | null> {
  return job.catch((error: unknown) => {
    if (error instanceof Cancelled) return null;
    throw error;
  });
}

export function requestHandlers(host: ProjectHost, window: BrowserWindow, onReady: () => void): Handlers {
  const openChosen = (path: string | null): void => (path ? host.openPath(path) : undefined);
  const exportAs = async (
    job: 'export' | 'concordance',
    format: ExportFormat,
    suffix: string,
  ): Promise<Exported | null> => {
    const type = { name: FORMAT_NAMES[format], extensions: [format] };
    const path = await chooseToSave(window, 'export', fullTitle(host.current.project) + suffix, type);
    if (!path) return null;
    return { fileName: basename(path), warnings: await host.exporter.run(job, host.current.project, path) };
  };
  return {
    ready: () => {
      setImmediate(onReady);
      return { session: host.session(), metrics: readFontMetrics(), decimal: systemDecimal() };
    },
    welcome: () => ({ recent: recentProjects().map(withoutPath), unsaved: unsavedProjects().map(withoutPath) }),
    newTable: () => host.start(blankTable()),
    openExample: async (example) => {
      const table = await host.exporter.run('table', { path: resourcePath('examples', `${example}.csv`) }, {}, '.');
      const { title, nouns } = EXAMPLE_CREDITS[example];
      host.start({ ...projectFromImport(title, table), nouns });
    },
    openKnown: (key) => host.openKnown(locate(key)),
    discardUnsaved: (key) => {
      for (const { path } of unsavedProjects().filter((project) => project.key === key)) rmSync(path);
    },
    chooseProject: async () => openChosen(await chooseToOpen(window, 'project', PROJECT_TYPE)),
    chooseSpreadsheet: async () => openChosen(await chooseToOpen(window, 'import', SPREADSHEET_TYPE)),
    importPasted: (text) => host.beginImport({ text }),
    previewImport: (options) => host.previewImport(options),
    previewCells: (range) => host.importer.run('cells', range),
    importAsProject: (options, values, nouns) => host.importAsProject(options, values, nouns),
    readImport: (options) => host.readImport(options),
    readSheets: (options) => host.readSheets(options),
    chooseFields: async () => {
      const path = await chooseToOpen(window, 'import', SPREADSHEET_TYPE);
      if (!path) return null;
      // The importer holds on to the file that it read last, and this one may have been corrected since.
      host.endImport();
      return { fileName: basename(path), sheets: await host.importer.run('sheets', { path }, {}) };
    },
    showMenu: (groups, withClipboard) => showContextMenu(window, groups, withClipboard),
    endImport: () => host.endImport(),
    saveEdit: (edit) => {
      host.current.edit(edit);
      return host.saveState();
    },
    saveAgain: () => host.saveAgain(),
    saveAs: async () => {
      const path = await chooseToSave(window, 'project', host.current.project.title, PROJECT_TYPE);
      if (path) host.saveAs(path);
      return host.saveState();
    },
    closeProject: () => host.close(),
    analyze: (analysis) => unlessCancelled(host.analyst.run('analyze', inAnalysis(host.current.project, analysis))),
    assessCertainty: () => unlessCancelled(host.analyst.run('certainty', host.current.project)),
    chooseRelations: async () => {
      const path = await chooseToOpen(window, 'import', HARRIS_TYPE);
      return path ? { fileName: basename(path), matrix: await host.exporter.run('relations', path) } : null;
    },
    chooseCurve: async () => {
      const path = await chooseToOpen(window, 'import', CURVE_TYPE);
      const curve = path ? await host.exporter.run('curve', path) : null;
      if (curve) rememberCurve(curve);
      return curve;
    },
    rememberedCurve,
    cancelAnalysis: () => host.analyst.stop(),
    // The page may use the clipboard only for a few seconds after a click, and a large chart takes longer.
    copyChart: async () => {
      const { content, warnings } = await host.exporter.run('picture', host.current.project);
      await copyPng(content);
      return warnings;
    },
    exportFile: (format) => exportAs('export', format, ''),
    exportConcordance: () => exportAs('concordance', 'xlsx', ' – concordance'),
  };
}
