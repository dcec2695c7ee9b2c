import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { AppEvent, Bridge } from './bridge';

function request<Name extends Exclude<keyof Bridge, 'listen'>>(name: Name): Bridge[Name] {
  return ((...args: unknown[]) => ipcRenderer.invoke(name, ...args)) as Bridge[Name];
}

const bridge: Bridge = {
  ready: request('ready'),
  welcome: request('welcome'),
  newTable: request('newTable'),
  openExample: request('openExample'),
  openKnown: request('openKnown'),
  discardUnsaved: request('discardUnsaved'),
  chooseProject: request('chooseProject'),
  chooseSpreadsheet: request('chooseSpreadsheet'),
  importPasted: request('importPasted'),
  recallImport: request('recallImport'),
  previewImport: request('previewImport'),
  previewCells: request('previewCells'),
  importAsProject: request('importAsProject'),
  readImport: request('readImport'),
  readNewFinds: request('readNewFinds'),
  noteImport: request('noteImport'),
  readSheets: request('readSheets'),
  chooseFields: request('chooseFields'),
  endImport: request('endImport'),
  saveEdit: request('saveEdit'),
  saveAgain: request('saveAgain'),
  saveAs: request('saveAs'),
  closeProject: request('closeProject'),
  analyze: request('analyze'),
  assessCertainty: request('assessCertainty'),
  chooseRelations: request('chooseRelations'),
  chooseCurve: request('chooseCurve'),
  rememberedCurves: request('rememberedCurves'),
  readPictures: request('readPictures'),
  cancelAnalysis: request('cancelAnalysis'),
  exportFile: request('exportFile'),
  exportFigures: request('exportFigures'),
  exportConcordance: request('exportConcordance'),
  exportTypology: request('exportTypology'),
  exportPlacings: request('exportPlacings'),
  copyChart: request('copyChart'),
  cancelExport: request('cancelExport'),
  showMenu: request('showMenu'),
  listen: (listener) => void ipcRenderer.on('event', (_, event: AppEvent) => listener(event)),
};
contextBridge.exposeInMainWorld('petrie', bridge);

// Drops are taken here and not in the page, so that only a real drop can name a file.
window.addEventListener('dragover', (event) => event.preventDefault());
window.addEventListener('drop', (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (!event.isTrusted || files.length === 0) return;
  event.preventDefault();
  const paths = files.map((file) => webUtils.getPathForFile(file)).filter(Boolean);
  const attribute = (event.target as Element).closest('[data-attribute]')?.getAttribute('data-attribute');
  if (paths.length > 0) void ipcRenderer.invoke('dropped', paths, attribute ? Number(attribute) : null);
});
