import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import { message, type Message } from '../../core/language/message';
import { Problem } from '../../core/problem';
import { lookFor } from '../../projects/files/look';
import { preferences, remember, windowWords } from './preferences';

/** Each purpose remembers its own folder. */
type Purpose = 'project' | 'import' | 'export' | 'pictures';

interface FileType {
  name: Message;
  extensions: string[];
}

function filterFor({ name, extensions }: FileType): FileFilter {
  return { name: windowWords().say(name), extensions };
}

async function folderFor(purpose: Purpose): Promise<string> {
  const { folders } = preferences();
  for (const folder of [folders[purpose], folders.project, folders.import].filter(Boolean)) {
    const sighting = await lookFor(folder);
    if (sighting === 'there') return folder;
    // The others are likely on the same share, and the user is waiting.
    if (sighting === 'unreachable') break;
  }
  return app.getPath('home');
}

function rememberFolder(purpose: Purpose, path: string): string {
  remember({ folders: { ...preferences().folders, [purpose]: dirname(path) } });
  return path;
}

export async function chooseToOpen(window: BrowserWindow, purpose: Purpose, type: FileType): Promise<string | null> {
  const filters = [type, { name: message('app-all-files'), extensions: ['*'] }].map(filterFor);
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: await folderFor(purpose),
    filters,
    properties: ['openFile'],
  });
  return canceled || filePaths.length === 0 ? null : rememberFolder(purpose, filePaths[0]);
}

export async function chooseFolder(window: BrowserWindow, purpose: Purpose): Promise<string | null> {
  const defaultPath = await folderFor(purpose);
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath,
    properties: ['openDirectory', 'createDirectory'],
  });
  return canceled || filePaths.length === 0 ? null : rememberFolder(purpose, filePaths[0]);
}

export function asFileName(title: string): string {
  return title.replace(/[\\/:*?"<>|]/g, '-').trim() || windowWords().t('app-untitled');
}

export async function chooseToSave(
  window: BrowserWindow,
  purpose: Purpose,
  title: string,
  type: FileType,
): Promise<string | null> {
  const extension = `.${type.extensions[0]}`;
  const defaultPath = join(await folderFor(purpose), asFileName(title) + extension);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath,
    filters: [filterFor(type)],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return null;
  const path = extname(filePath).toLowerCase() === extension ? filePath : filePath + extension;
  // The dialog asked about replacing the name as typed, not this one.
  if (path !== filePath && (await lookFor(path)) !== 'missing')
    throw new Problem(message('app-file-exists', { name: basename(path) }));
  return rememberFolder(purpose, path);
}

export async function confirmReplacing(window: BrowserWindow, names: string[]): Promise<boolean> {
  const { t } = windowWords();
  const { response } = await dialog.showMessageBox(window, {
    type: 'question',
    message: t('figures-replace-question'),
    detail: names.join('\n'),
    buttons: [t('cancel'), t('figures-replace')],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}

export function confirmLoss(window: BrowserWindow): boolean {
  const { t } = windowWords();
  return (
    dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: t('app-unsaved'),
      detail: t('app-unsaved-detail'),
      buttons: [t('app-go-back'), t('app-lose-changes')],
      defaultId: 0,
      cancelId: 0,
    }) === 1
  );
}
