import { basename, dirname, parse } from 'node:path';
import { changeSettings } from '../../core/edits/analyses/analysis';
import { edited } from '../../core/edits/apply';
import { projectFromImport } from '../../core/edits/imports/importing';
import type { Settings } from '../../core/model/choices/settings';
import type { ImportOptions, ImportPreview, ImportedTable, PlainSheet } from '../../core/model/files/imported';
import type { Project } from '../../core/model/project';
import type { Nouns } from '../../core/model/records/nouns';
import { Problem } from '../../core/problem';
import { quoted } from '../../core/wording';
import { isSamePlace } from '../../projects/files/identity';
import { lookFor } from '../../projects/files/look';
import { OpenProject } from '../../projects/store/open-project';
import { ProjectFile, isProjectPath } from '../../projects/store/project-file';
import type { AppEvent, SaveState, Session } from '../bridge';
import type { ImportInput } from '../utility/jobs';
import { Helper } from './helper';
import { forgetRecent, noteRecent, spareFolder } from './known-projects';
import { systemDecimal } from './preferences';

/** The open project, the file being imported, and the processes that work on them. */
export class ProjectHost {
  readonly analyst: Helper;
  readonly exporter: Helper;
  readonly importer: Helper;
  private opened: OpenProject | null = null;
  private importing: ImportInput | null = null;

  constructor(
    private readonly tell: (event: AppEvent) => void,
    private readonly onRecentChange: () => void,
    private readonly confirmLoss: () => boolean,
  ) {
    this.analyst = new Helper('analysis', tell);
    this.exporter = new Helper('export', tell);
    this.importer = new Helper('import', tell);
  }

  get current(): OpenProject {
    if (!this.opened) throw new Problem('No project is open. Import a spreadsheet or open a project first.');
    return this.opened;
  }

  saveState(): SaveState {
    const { path, problem } = this.current;
    return { fileName: path && basename(path), problem };
  }

  session(): Session | null {
    return this.opened && { project: this.opened.project, saved: this.saveState() };
  }

  /** Asks first if the latest edits could not be written anywhere. */
  mayLetGo(): boolean {
    return !this.opened?.atRisk || this.confirmLoss();
  }

  /** At the end, when there is no window left to ask or tell. */
  shutDown(): void {
    this.opened?.close();
  }

  /** The old project gives up its file before the next one claims any, since it may be the same. `next` must not fail. */
  private replace(next: () => OpenProject | null): void {
    if (!this.mayLetGo()) return;
    this.analyst.stop();
    this.opened?.close();
    this.opened = next();
    this.noteRecent();
    this.tell({ type: 'session', session: this.session() });
  }

  private noteRecent(): void {
    if (!this.opened?.path) return;
    noteRecent(this.opened.path);
    this.onRecentChange();
  }

  start(project: Project, keepAtOnce = false): void {
    this.replace(() => OpenProject.untitled(project, spareFolder(), keepAtOnce));
  }

  close(): void {
    this.replace(() => null);
  }

  /** Opens a project, or begins the import of anything else. */
  openPath(path: string): void {
    if (!isProjectPath(path)) return this.beginImport({ path });
    if (this.opened?.path && !this.opened.problem && isSamePlace(this.opened.path, path))
      throw new Problem(`${quoted(basename(path))} is already open.`);
    // It is read first, so a file that cannot be opened leaves the old project as it was.
    const file = new ProjectFile(path);
    this.replace(() => OpenProject.open(file, spareFolder()));
  }

  /** A recent project may be gone, or on a share that does not answer. */
  async openKnown(path: string): Promise<void> {
    const name = quoted(basename(path));
    const sighting = await lookFor(path);
    if (sighting === 'there') return this.openPath(path);
    if (sighting === 'unreachable' || (await lookFor(dirname(path))) !== 'there')
      throw new Problem(`${name} cannot be reached. Connect its drive or network folder, or use Open if it has moved.`);
    forgetRecent(path);
    this.onRecentChange();
    throw new Problem(`${name} was moved, renamed or deleted. Use Open to look for it.`);
  }

  async saveAgain(): Promise<SaveState> {
    const opened = this.current;
    const answers = !opened.path || (await lookFor(opened.path)) === 'there';
    if (answers && opened === this.opened) opened.saveAgain();
    return this.saveState();
  }

  saveAs(path: string): void {
    this.current.saveAs(path);
    this.noteRecent();
  }

  beginImport(input: ImportInput): void {
    this.endImport();
    this.importing = input;
    this.tell({ type: 'import', fileName: 'path' in input ? basename(input.path) : null });
  }

  private get pendingImport(): ImportInput {
    if (!this.importing) throw new Problem('No file is being imported. Choose the spreadsheet again.');
    return this.importing;
  }

  previewImport(options: ImportOptions): Promise<ImportPreview> {
    return this.importer.run('preview', this.pendingImport, options, systemDecimal());
  }

  readImport(options: ImportOptions): Promise<ImportedTable> {
    return this.importer.run('table', this.pendingImport, options, systemDecimal());
  }

  readSheets(options: ImportOptions): Promise<PlainSheet[]> {
    return this.importer.run('sheets', this.pendingImport, options);
  }

  async importAsProject(options: ImportOptions, values: Settings['values'], nouns: Nouns): Promise<void> {
    const input = this.pendingImport;
    const name = 'path' in input ? parse(input.path).name : 'Untitled';
    const project = { ...projectFromImport(name, await this.readImport(options)), nouns };
    this.start(edited(project, changeSettings(project, { values })), true);
  }

  endImport(): void {
    this.importing = null;
    this.importer.stop();
  }
}
