import { basename } from 'node:path';
import type { BrowserWindow } from 'electron';
import { projectFromImport } from '../../core/edits/imports/importing';
import { blankTable } from '../../core/edits/records/table';
import { message } from '../../core/language/message';
import { EXAMPLE_CREDITS, HARRIS_EXTENSIONS, IMPORT_EXTENSIONS } from '../../core/model/files/formats';
import { withSources, type SourceFile } from '../../core/model/files/sources';
import { withShownRuns, type Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { withCemeteryDrawings } from '../../projects/examples/drawings';
import { readFontMetrics } from '../../projects/export/fonts';
import { resourcePath } from '../../projects/resources';
import { isProjectPath } from '../../projects/store/project-file';
import { discardSpare } from '../../projects/store/spares';
import type { KnownProject, Requests } from '../bridge';
import { showContextMenu } from './context-menu';
import { chooseToOpen, chooseToSave } from './dialogs';
import type { Exporter } from './exporter';
import { unlessCancelled } from './helper';
import type { Importer } from './importer';
import { recentProjects, sparePath, unsavedProjects, type Located } from './known-projects';
import type { PictureReader } from './picture-reader';
import { rememberCurve, rememberedCurves, systemDecimal, windowLanguage, windowWords } from './preferences';
import type { ProjectHost } from './project-host';

export interface Services {
  host: ProjectHost;
  importer: Importer;
  exporter: Exporter;
  pictures: PictureReader;
}

export type Handlers = {
  [Name in keyof Requests]: (
    ...args: Parameters<Requests[Name]>
  ) => ReturnType<Requests[Name]> | Promise<ReturnType<Requests[Name]>>;
};

const PROJECT_TYPE = { name: message('app-projects'), extensions: ['petrie'] };
const SPREADSHEET_TYPE = { name: message('app-spreadsheets'), extensions: IMPORT_EXTENSIONS };
const HARRIS_TYPE = { name: message('app-harris-files'), extensions: HARRIS_EXTENSIONS };
const CURVE_TYPE = { name: message('app-curves'), extensions: ['14c'] };

function locate(key: string): string {
  const path = recentProjects().find((project) => project.key === key)?.path ?? sparePath(key);
  if (!path) throw new Problem(message('app-project-gone'));
  return path;
}

function withoutPath({ key, title, detail }: Located): KnownProject {
  return { key, title, detail };
}

/** Opens a project, or begins the import of anything else. */
export async function openPath({ host, importer }: Services, path: string | null): Promise<void> {
  if (path && isProjectPath(path)) await host.open(path);
  else if (path) importer.begin({ path });
}

export function requestHandlers(services: Services, window: BrowserWindow, onReady: () => void): Handlers {
  const { host, importer, exporter } = services;
  const reader = importer.helper;
  /** Whatever is read for the open project is one of its sources. */
  const asSource = async <T>(reading: Promise<T>, sources: Promise<SourceFile[]>): Promise<T> => {
    const [read, files] = await Promise.all([reading, sources]);
    host.current.noteSources(files);
    return read;
  };
  const forEngine = (): Project => ({ ...withShownRuns(host.current.project), pictures: [] });
  return {
    ready: () => {
      setImmediate(onReady);
      return {
        session: host.session(),
        metrics: readFontMetrics(),
        decimal: systemDecimal(),
        language: windowLanguage(),
      };
    },
    welcome: async () => {
      await host.released;
      return { recent: recentProjects().map(withoutPath), unsaved: await unsavedProjects(host.startKeeper()) };
    },
    newTable: () => host.start({ ...blankTable(windowWords()), language: windowLanguage() }),
    openExample: async (example) => {
      const [{ say, language }, path] = [windowWords(), resourcePath('examples', `${example}.csv`)];
      const { table } = await reader.run('table', { path }, {}, { decimal: '.', language });
      const { title, nouns } = EXAMPLE_CREDITS[example];
      const project = { ...projectFromImport(say(title), table), nouns, language };
      const credit = say(message('plate-example-credit'));
      await host.start(example === 'mixed-cemetery' ? withCemeteryDrawings(project, credit) : project);
    },
    openKnown: (key) => host.openKnown(locate(key)),
    discardUnsaved: (key) => {
      const path = sparePath(key);
      if (path) discardSpare(path);
    },
    chooseProject: async () => openPath(services, await chooseToOpen(window, 'project', PROJECT_TYPE)),
    chooseSpreadsheet: async () => openPath(services, await chooseToOpen(window, 'import', SPREADSHEET_TYPE)),
    importPasted: (text) => importer.begin({ text }),
    recallImport: () => importer.recall(host.project),
    previewImport: (options) => importer.preview(options, host.project),
    previewCells: (range) => reader.run('cells', range, windowLanguage()),
    importAsProject: async (...choices) => host.start(await importer.asProject(...choices), true),
    readImport: (options) => asSource(importer.table(options), importer.sources()),
    readNewFinds: async (options) => (await importer.table(options)).table,
    noteImport: async () => host.current.noteSources(await importer.sources()),
    readSheets: (options) => asSource(importer.sheets(options), importer.sources()),
    chooseFields: async () => {
      const path = await chooseToOpen(window, 'import', SPREADSHEET_TYPE);
      if (!path) return null;
      // The importer holds on to the file that it read last, and this one may have been corrected since.
      importer.end();
      const sheets = await asSource(reader.run('sheets', { path }, {}, windowLanguage()), reader.run('sources', path));
      return { fileName: basename(path), sheets };
    },
    chooseRelations: async () => {
      const path = await chooseToOpen(window, 'import', HARRIS_TYPE);
      if (!path) return null;
      return {
        fileName: basename(path),
        matrix: await asSource(reader.run('relations', path), reader.run('sources', path)),
      };
    },
    chooseCurve: async () => {
      const path = await chooseToOpen(window, 'import', CURVE_TYPE);
      if (!path) return null;
      const curve = await asSource(reader.run('curve', path), reader.run('sources', path));
      rememberCurve(curve);
      return curve;
    },
    rememberedCurves,
    readPictures: (...args) => services.pictures.read(...args),
    endImport: () => importer.end(),
    showMenu: (groups, withClipboard) => showContextMenu(window, groups, withClipboard),
    saveEdit: (edit, on) => host.edit(edit, on),
    saveAgain: async () => {
      const opened = host.current;
      await opened.saveAgain();
      return opened.problem === null;
    },
    saveAs: async () => {
      const path = await chooseToSave(window, 'project', host.current.project.title, PROJECT_TYPE);
      if (path) await host.saveAs(path);
    },
    closeProject: () => host.close(),
    analyze: (analysis) => unlessCancelled(host.analyst.run('analyze', { ...forEngine(), currentAnalysis: analysis })),
    assessCertainty: () => unlessCancelled(host.analyst.run('certainty', forEngine())),
    cancelAnalysis: () => host.analyst.stop(),
    exportFile: (format) => exporter.save('export', host.current.project, format),
    exportFigures: (format) => exporter.saveFigures(host.current.project, format),
    exportConcordance: () => exporter.save('concordance', host.current.project, 'xlsx'),
    exportTypology: () => exporter.save('typology', host.current.project, 'csv'),
    exportPlacings: async (format, options, matches) => {
      const [{ table }, read] = await Promise.all([importer.table(options), importer.sources()]);
      const { project } = host.current;
      return exporter.savePlacings({ ...project, sources: withSources(project.sources, read) }, format, table, matches);
    },
    copyChart: () => exporter.copyChart(host.current.project),
    cancelExport: () => exporter.cancel(),
  };
}
