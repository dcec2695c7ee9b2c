import { ipcMain, type BrowserWindow } from 'electron';
import * as z from 'zod';
import { editSchema } from '../../core/edits/edit';
import { message } from '../../core/language/message';
import { VALUES } from '../../core/model/choices/settings';
import { EXAMPLES, EXPORT_FORMATS, FIGURE_FORMATS } from '../../core/model/files/formats';
import { importOptionsSchema, rangeSchema } from '../../core/model/files/imported';
import { nounsSchema } from '../../core/language/nouns';
import { idSchema, type Id } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import type { Requests } from '../bridge';
import { outcomeOf } from '../outcome';
import type { Handlers } from './requests';
import { APP_URL } from './security';

const none = z.tuple([]);

/** More rows, or columns, than any screen shows. */
const MOST_IN_VIEW = 500;
const inView = rangeSchema.refine(
  ({ top, left, bottom, right }) => Math.max(bottom - top, right - left) < MOST_IN_VIEW,
);

const ARGUMENTS: { [Name in keyof Requests]: z.ZodType<Parameters<Requests[Name]>> } = {
  ready: none,
  welcome: none,
  newTable: none,
  openExample: z.tuple([z.enum(EXAMPLES)]),
  openKnown: z.tuple([z.string()]),
  discardUnsaved: z.tuple([z.string()]),
  chooseProject: none,
  chooseSpreadsheet: none,
  importPasted: z.tuple([z.string()]),
  recallImport: none,
  previewImport: z.tuple([importOptionsSchema]),
  previewCells: z.tuple([inView]),
  importAsProject: z.tuple([importOptionsSchema, z.enum(VALUES), nounsSchema]),
  readImport: z.tuple([importOptionsSchema]),
  readNewFinds: z.tuple([importOptionsSchema]),
  noteImport: none,
  readSheets: z.tuple([importOptionsSchema]),
  chooseFields: none,
  endImport: none,
  saveEdit: z.tuple([editSchema, z.object({ serial: z.int(), edits: z.int() })]),
  saveAgain: none,
  saveAs: none,
  closeProject: none,
  analyze: z.tuple([idSchema]),
  assessCertainty: none,
  chooseRelations: none,
  chooseCurve: none,
  rememberedCurves: none,
  cancelAnalysis: none,
  readPictures: z.tuple([
    z.enum(['dropped', 'file', 'folder']),
    z.array(z.object({ id: idSchema, label: z.string() })),
    idSchema.nullable(),
  ]),
  exportConcordance: none,
  exportTypology: none,
  exportPlacings: z.tuple([z.enum(['xlsx', 'csv']), importOptionsSchema, z.array(z.tuple([z.string(), idSchema]))]),
  copyChart: none,
  cancelExport: none,
  showMenu: z.tuple([
    z.array(z.array(z.object({ label: z.string().max(200), enabled: z.boolean() })).max(12)).max(12),
    z.boolean(),
  ]),
  exportFigures: z.tuple([z.enum(FIGURE_FORMATS)]),
  exportFile: z.tuple([z.enum(EXPORT_FORMATS)]),
};

/** Every message is checked for its sender and its arguments before anything acts on it. */
function serve<Args extends unknown[]>(
  window: BrowserWindow,
  channel: string,
  schema: z.ZodType<Args>,
  handler: (...args: Args) => unknown,
): void {
  ipcMain.handle(channel, (event, ...args: unknown[]) =>
    outcomeOf(() => {
      if (event.senderFrame !== window.webContents.mainFrame || event.senderFrame.url !== APP_URL)
        throw new Problem(message('app-foreign-request'));
      const checked = schema.safeParse(args);
      if (!checked.success) throw new Problem(message('app-bad-request', { detail: checked.error.issues[0].message }));
      return handler(...checked.data);
    }),
  );
}

export function serveRequests(
  window: BrowserWindow,
  handlers: Handlers,
  onDrop: (paths: string[], attribute: Id | null) => void,
): void {
  const serveOne = <Name extends keyof Requests>(name: Name): void =>
    serve(window, name, ARGUMENTS[name], handlers[name]);
  (Object.keys(ARGUMENTS) as (keyof Requests)[]).forEach(serveOne);
  serve(window, 'dropped', z.tuple([z.array(z.string().min(1)).min(1), idSchema.nullable()]), onDrop);
}
