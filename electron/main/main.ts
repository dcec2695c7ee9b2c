import { extname, resolve } from 'node:path';
import { app, nativeTheme, type BrowserWindow } from 'electron';
import { message } from '../../core/language/message';
import { IMPORT_EXTENSIONS } from '../../core/model/files/formats';
import type { Id } from '../../core/model/records/table';
import { messageOf } from '../../core/problem';
import type { AppEvent } from '../bridge';
import { confirmLoss } from './dialogs';
import { Exporter } from './exporter';
import { stopHelpers } from './helper';
import { Importer } from './importer';
import { serveRequests } from './ipc';
import { installMenu } from './menu';
import { PictureReader } from './picture-reader';
import { preferences, windowLanguage, windowWords } from './preferences';
import { ProjectHost } from './project-host';
import { openPath, requestHandlers } from './requests';
import { declareSecurity, enforceSecurity } from './security';
import { createWindow } from './window';

/** Work that has to wait until the window listens. */
let postponed: (() => void)[] | null = [];
let open: (path: string) => void = () => undefined;

function whenListening(work: () => void): void {
  if (postponed) postponed.push(work);
  else work();
}

function isOpenable(path: string): boolean {
  return ['petrie', ...IMPORT_EXTENSIONS].includes(extname(path).slice(1).toLowerCase());
}

function openArgument(argv: string[], folder: string): void {
  const path = argv.slice(1).findLast((argument) => !argument.startsWith('-') && isOpenable(argument));
  if (path) whenListening(() => open(resolve(folder, path)));
}

/** The window stays until the saves under way have ended. Closing it commits what was being typed, so the app stays for that. */
function saveBeforeTheEnd(window: BrowserWindow, host: ProjectHost): void {
  let stage: 'open' | 'waiting' | 'closing' = 'open';
  window.on('close', (event) => {
    if (stage === 'closing') return;
    event.preventDefault();
    if (stage === 'waiting') return;
    stage = 'waiting';
    void host.mayLetGo().then((may) => {
      stage = may ? 'closing' : 'open';
      if (may) window.close();
    });
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void host.releaseFiles().then(() => {
      stopHelpers();
      app.exit();
    });
  });
}

function launch(): void {
  enforceSecurity();
  nativeTheme.themeSource = preferences().theme;
  const window = createWindow();
  const tell = (event: AppEvent): void => (window.isDestroyed() ? undefined : window.webContents.send('event', event));
  const tellProblem = (error: unknown): void => tell({ type: 'problem', message: messageOf(error) });
  const refreshMenu = (): void =>
    installMenu(windowWords(host.project), {
      act: (action) => tell({ type: 'action', action }),
      open: (path) => void host.openKnown(path).catch(tellProblem),
      onLanguage: () => {
        tell({ type: 'language', language: windowLanguage() });
        refreshMenu();
      },
    });
  const host = new ProjectHost(tell, refreshMenu, () => confirmLoss(window));
  const pictures = new PictureReader(window, tell);
  const services = { host, importer: new Importer(tell), exporter: new Exporter(window, tell), pictures };
  open = (path) => void openPath(services, path).catch(tellProblem);
  refreshMenu();

  const onReady = (): void => {
    const waiting = postponed ?? [];
    postponed = null;
    for (const work of waiting) work();
  };
  const takeDrop = async (paths: string[], attribute: Id | null): Promise<void> => {
    if (paths.every(isOpenable) || !(await pictures.takeDrop(paths, attribute))) open(paths[0]);
  };
  serveRequests(
    window,
    requestHandlers(services, window, onReady),
    (...drop) => void takeDrop(...drop).catch(tellProblem),
  );

  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    host.analyst.stop();
    postponed = [() => tell({ type: 'problem', message: message('app-window-restarted') })];
    window.reload();
  });
  app.on('second-instance', (_, argv, folder) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    openArgument(argv, folder);
  });
  saveBeforeTheEnd(window, host);
}

if (app.requestSingleInstanceLock()) {
  declareSecurity();
  openArgument(process.argv, process.cwd());
  app.on('open-file', (event, path) => {
    event.preventDefault();
    whenListening(() => open(path));
  });
  app.on('window-all-closed', () => app.quit());
  void app.whenReady().then(launch);
} else app.quit();
