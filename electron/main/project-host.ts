import { basename, dirname } from 'node:path';
import type { Edit } from '../../core/edits/edit';
import { message } from '../../core/language/message';
import type { Project } from '../../core/model/project';
import { packedLines } from '../../core/model/records/find-list';
import { Problem } from '../../core/problem';
import { lookFor } from '../../projects/files/look';
import type { Keeper } from '../../projects/store/keeper';
import { OpenProject, type Surroundings } from '../../projects/store/open-project';
import type { AppEvent, Session } from '../bridge';
import type { Jobs } from '../utility/jobs';
import { Helper, unlessCancelled } from './helper';
import { forgetRecent, noteRecent, spareFolder } from './known-projects';

/** Longer than a save waits for another program. */
const STALL_MILLISECONDS = 3000;

/** The open project, and the change from one to the next. */
export class ProjectHost {
  readonly analyst: Helper<Jobs>;
  /** The projects before this one have given up their files. */
  released: Promise<void> = Promise.resolve();
  private opened: OpenProject | null = null;
  private serial = 0;
  /** Of the file that is being read, and may never answer. */
  private opening?: Helper<Keeper>;

  constructor(
    private readonly tell: (event: AppEvent) => void,
    private readonly refreshMenu: () => void,
    private readonly confirmLoss: () => boolean,
  ) {
    this.analyst = new Helper('utility', 'analysis', tell);
  }

  get current(): OpenProject {
    if (!this.opened) throw new Problem(message('app-no-project'));
    return this.opened;
  }

  get project(): Project | undefined {
    return this.opened?.project;
  }

  session(): Session | null {
    const { opened, serial } = this;
    if (!opened) return null;
    const { project, edits, state } = opened;
    return {
      serial,
      edits,
      project: { ...project, findLines: [] },
      lines: packedLines(project.findLines),
      saved: state,
    };
  }

  readonly startKeeper = (): Helper<Keeper> => new Helper('store', 'saving', this.tell);

  edit(edit: Edit, on: Pick<Session, 'serial' | 'edits'>): void {
    if (on.serial !== this.serial || on.edits !== this.current.edits) throw new Problem(message('app-stale-edit'));
    const { nouns } = this.current.project;
    this.current.edit(edit);
    if (this.current.project.nouns !== nouns) this.refreshMenu();
  }

  /** Waits for the saves under way, and asks if the latest edits could not be written anywhere. */
  async mayLetGo(): Promise<boolean> {
    await this.opened?.settled();
    return !this.opened?.atRisk || this.confirmLoss();
  }

  /** Gives up every file, without asking. */
  async releaseFiles(): Promise<void> {
    await Promise.all([this.released, this.opened?.close()]);
  }

  async start(project: Project, keepAtOnce = false): Promise<void> {
    await this.replace((surroundings) => OpenProject.untitled(project, surroundings, keepAtOnce));
  }

  async close(): Promise<void> {
    await this.replace(() => null);
  }

  /** It is read first, so a file that cannot be opened leaves the old project as it was. */
  async open(path: string): Promise<void> {
    const name = basename(path);
    this.opening?.stop();
    const keeper = (this.opening = this.startKeeper());
    const slow = setTimeout(
      () => this.tell({ type: 'working', message: message('app-still-opening', { name }) }),
      STALL_MILLISECONDS,
    );
    let isAdopted = false;
    try {
      const read = await unlessCancelled(keeper.run('open', path)).finally(() => clearTimeout(slow));
      if (!read) return;
      this.opening = undefined;
      if (read.place === this.opened?.place && !this.opened.problem)
        throw new Problem(message('app-already-open', { name }));
      isAdopted = await this.replace((surroundings) =>
        OpenProject.open({ ...read, path, keeper }, surroundings, this.released),
      );
    } finally {
      if (!isAdopted) keeper.stop();
    }
  }

  /** A recent project may be gone, or on a share that does not answer. */
  async openKnown(path: string): Promise<void> {
    const name = basename(path);
    const sighting = await lookFor(path);
    if (sighting === 'there') return this.open(path);
    if (sighting === 'unreachable' || (await lookFor(dirname(path))) !== 'there')
      throw new Problem(message('app-unreachable', { name }));
    forgetRecent(path);
    this.refreshMenu();
    throw new Problem(message('app-moved', { name }));
  }

  async saveAs(path: string): Promise<void> {
    await unlessCancelled(this.current.saveAs(path));
    this.noteRecent();
  }

  /** Answers whether the user let the old project go. */
  private async replace(next: (surroundings: Surroundings) => OpenProject | null): Promise<boolean> {
    if (!(await this.mayLetGo())) return false;
    this.opening?.stop();
    this.analyst.stop();
    this.released = this.releaseFiles();
    const serial = ++this.serial;
    const tellIfOpen = (event: () => AppEvent): void => (serial === this.serial ? this.tell(event()) : undefined);
    this.opened = next({
      spareFolder: spareFolder(),
      startKeeper: this.startKeeper,
      stall: STALL_MILLISECONDS,
      onChange: () => tellIfOpen(() => ({ type: 'saved', saved: this.current.state })),
      onRecovery: (warning) => tellIfOpen(() => ({ type: 'warning', message: warning })),
    });
    this.noteRecent();
    this.tell({ type: 'session', session: this.session() });
    return true;
  }

  private noteRecent(): void {
    if (this.opened?.path) noteRecent(this.opened.path);
    this.refreshMenu();
  }
}
