import { basename, dirname } from 'node:path';
import { edited } from '../../core/edits/apply';
import { set, type Edit } from '../../core/edits/edit';
import { message } from '../../core/language/message';
import type { SaveProblem, SaveState } from '../../core/model/files/saving';
import { withSources, type SourceFile } from '../../core/model/files/sources';
import type { Project } from '../../core/model/project';
import { Problem } from '../../core/problem';
import { within } from '../files/deadline';
import type { Keeper, Opened, Remote } from './keeper';
import { SaveQueue, type Saving } from './save-queue';
import { newSparePath } from './spares';

export interface Surroundings extends Saving {
  spareFolder: string;
  startKeeper(): Remote<Keeper>;
}

/**
 * A project being worked on. An edit stands at once, and its file follows. While it has no file that works,
 * edits go to a spare one, from which it can be recovered. Nothing here touches a disk.
 */
export class OpenProject {
  /** Since it was opened. */
  edits = 0;
  /** Its file's path in its one spelling. */
  place: string | null = null;
  private file?: SaveQueue;
  private spare?: SaveQueue;
  /** The file that Save As is writing. */
  private next?: SaveQueue;
  /** Files being made or given up. */
  private readonly chores = new Set<Promise<unknown>>();
  private hasNewSources = false;
  private isClosed = false;

  private constructor(
    public project: Project,
    private readonly surroundings: Surroundings,
  ) {}

  /** Unless it is to be kept `atOnce`, nothing is written before the first edit: an untouched example is not worth recovering. */
  static untitled(project: Project, surroundings: Surroundings, atOnce = false): OpenProject {
    const opened = new OpenProject(project, surroundings);
    if (atOnce) opened.startSpare();
    return opened;
  }

  /** Of a file that the keeper has read. It is claimed once it is `free`, since the project before may have been the same. */
  static open(
    { path, keeper, project, place }: Opened & { path: string; keeper: Remote<Keeper> },
    surroundings: Surroundings,
    free: Promise<void> = Promise.resolve(),
  ): OpenProject {
    const opened = new OpenProject(project, surroundings);
    const queue = opened.queueFor(path, keeper);
    if (dirname(path) === surroundings.spareFolder) opened.spare = queue;
    else [opened.file, opened.place] = [queue, place];
    queue.start(free);
    return opened;
  }

  get path(): string | null {
    return this.file?.path ?? null;
  }

  get sparePath(): string | null {
    return this.spare?.path ?? null;
  }

  get problem(): SaveProblem | null {
    const ofSpare = this.spare?.problem;
    if (this.file || !ofSpare) return this.file?.problem ?? null;
    return {
      message: message('store-no-spare', { reason: ofSpare.message }),
      retry: ofSpare.retry === 'waiting' ? 'waiting' : 'manual',
    };
  }

  /** Once all has settled: the latest edits are in no file at all. */
  get atRisk(): boolean {
    return this.spare !== undefined && this.spare.problem !== null;
  }

  get state(): SaveState {
    const { file, spare, next, problem } = this;
    return {
      fileName: file ? basename(file.path) : null,
      nextName: next ? basename(next.path) : null,
      confirmed: file ? this.edits - file.unsaved : 0,
      problem,
      hasSpare: spare !== undefined && !this.atRisk,
    };
  }

  /** The edit stands even if it cannot be saved; `problem` then says so. */
  edit(edit: Edit): void {
    const commands = this.hasNewSources ? [set({ sources: this.project.sources }), ...edit.commands] : edit.commands;
    this.project = edited(this.project, edit);
    this.edits++;
    this.hasNewSources = false;
    this.dropFailedSpare();
    for (const queue of [this.file, this.spare, this.next]) queue?.add(commands, this.project);
    if (!this.file && !this.spare) this.startSpare();
    this.review();
  }

  /** They are guarded from now on, and saved with the next edit: to look into a file changes no project. */
  noteSources(read: SourceFile[]): void {
    this.project = { ...this.project, sources: withSources(this.project.sources, read) };
    this.hasNewSources = true;
  }

  /** Offers the file the edits that it missed, if it is free and unchanged. It does not wait for another program. */
  async saveAgain(): Promise<void> {
    if (!this.problem) return;
    if (this.file) this.file.retry(0);
    else if (this.dropFailedSpare()) this.startSpare();
    await this.settled();
  }

  /** Edits can go on meanwhile. A later Save As takes the place of one that hangs. */
  async saveAs(path: string): Promise<void> {
    this.next?.keeper.stop();
    const next = (this.next = this.queueFor(path));
    this.review();
    try {
      await this.track(this.moveTo(next, this.project));
    } finally {
      if (this.file !== next) next.keeper.stop();
      if (this.next === next) this.next = undefined;
      this.review();
    }
    await this.settled();
  }

  /** Waits until every edit is in a file, or cannot get there for now. */
  async settled(): Promise<void> {
    let edits;
    do {
      ({ edits } = this);
      await within(this.surroundings.stall, Promise.allSettled(this.chores));
      await this.file?.settled();
      await this.spare?.settled();
    } while (edits !== this.edits);
    await within(this.surroundings.stall, Promise.allSettled(this.chores));
  }

  /** A spare file stays, to be offered again. */
  async close(): Promise<void> {
    await this.settled();
    this.isClosed = true;
    this.next?.keeper.stop();
    await Promise.all([this.file?.close(), this.spare?.close()]);
  }

  private async moveTo(next: SaveQueue, project: Project): Promise<void> {
    const { path, keeper } = next;
    // Its own file may hold another's work by now, so it is brought up to date and never replaced.
    if (this.file && (await keeper.run('placeOf', path)) === this.place) {
      this.file.retry();
      await this.file.settled();
      if (this.problem) throw new Problem(message('store-not-replaced', { reason: this.problem.message }));
      return;
    }
    const place = await keeper.run('create', path, project);
    const [last, lastPlace] = [this.file, this.place];
    [this.file, this.place, this.next] = [next, place, undefined];
    // The two can be one place, if the old file was deleted.
    const released = this.track(last?.close() ?? Promise.resolve());
    next.start(lastPlace === place ? released : Promise.resolve());
  }

  private queueFor(path: string, keeper = this.surroundings.startKeeper()): SaveQueue {
    return new SaveQueue(path, keeper, this.project, { ...this.surroundings, onChange: () => this.review() });
  }

  private track<T>(chore: Promise<T>): Promise<T> {
    this.chores.add(chore);
    return chore.finally(() => this.chores.delete(chore));
  }

  private startSpare(): void {
    const spare = (this.spare = this.queueFor(newSparePath(this.surroundings.spareFolder)));
    spare.start(spare.keeper.run('create', spare.path, this.project, { withFolder: true }));
  }

  /** It lacks an edit, so the next attempt starts a new one. */
  private dropFailedSpare(): boolean {
    const { spare } = this;
    if (!spare?.problem || spare.problem.retry === 'waiting') return false;
    this.spare = undefined;
    void this.track(spare.close());
    return true;
  }

  /** The spare is made when the file falls behind, and goes only when the user's own file holds every edit, on the disk. */
  private review(): void {
    const { file, spare } = this;
    if (this.isClosed) return;
    if (file?.problem && file.unsaved > 0 && !spare) this.startSpare();
    if (file?.unsaved === 0 && spare) {
      this.spare = undefined;
      void this.track(spare.close({ discards: true }));
    }
    this.surroundings.onChange();
  }
}
