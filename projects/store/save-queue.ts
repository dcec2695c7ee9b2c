import { basename } from 'node:path';
import type { Command } from '../../core/edits/edit';
import { message, type Phrase } from '../../core/language/message';
import type { SaveProblem } from '../../core/model/files/saving';
import type { Project } from '../../core/model/project';
import { messageOf } from '../../core/problem';
import { within } from '../files/deadline';
import type { Attempt, Keeper, Remote } from './keeper';

export interface Saving {
  /** After so many milliseconds without an answer, the user is told and a recovery copy is made. */
  stall: number;
  onChange(): void;
  onRecovery(notice: Phrase): void;
}

/** The edits on their way to one file, in order. Those that come during a write go into the next, as one transaction. */
export class SaveQueue {
  problem: SaveProblem | null = null;
  private waiting: { commands: Command[]; after: Project }[] = [];
  /** How many of those were with a keeper that died, so that the file may or may not hold them. */
  private inDoubt: number | null = null;
  /** Until `start`, edits only gather. */
  private isBusy = true;
  private isClosed = false;
  private onSettled: (() => void)[] = [];

  constructor(
    readonly path: string,
    readonly keeper: Remote<Keeper>,
    /** What the file holds. */
    private saved: Project,
    private readonly saving: Saving,
  ) {}

  get unsaved(): number {
    return this.waiting.length;
  }

  /** Claims the file once `ready` says that it is there and free. */
  start(ready: Promise<unknown>): void {
    void this.work(async () => {
      await ready;
      return this.heed(await this.keeper.run('claim'));
    });
  }

  add(commands: Command[], after: Project): void {
    this.waiting.push({ commands, after });
    if (!this.isBusy && !this.problem) void this.work(() => this.write());
  }

  retry(patience?: number): void {
    if (!this.isBusy && this.problem?.retry !== 'never') void this.work(() => this.write(patience));
  }

  /** Waits until all is written, or has failed, or is taking too long. */
  async settled(): Promise<void> {
    if (this.isBusy && this.problem?.retry !== 'waiting') await new Promise<void>((done) => this.onSettled.push(done));
  }

  /** Gives the file up. A keeper that still hangs is stopped, and the journal undoes what it began. */
  async close({ discards = false } = {}): Promise<void> {
    await this.settled();
    this.isClosed = true;
    if (!this.isBusy) {
      const last = [this.keeper.run('close'), discards && this.keeper.run('discard', this.path)];
      await within(this.saving.stall, Promise.allSettled(last));
    }
    this.keeper.stop();
  }

  private async work(first: () => Promise<SaveProblem | null>): Promise<void> {
    this.isBusy = true;
    for (let step = first; this.isBusy; step = () => this.write()) {
      const timer = setTimeout(() => this.report(this.stalled()), this.saving.stall);
      const problem = await step().catch((error: unknown): SaveProblem => ({
        message: messageOf(error),
        retry: 'automatic',
      }));
      clearTimeout(timer);
      this.isBusy = !problem && this.waiting.length > 0 && !this.isClosed;
      this.report(problem);
    }
  }

  private stalled(): SaveProblem {
    return {
      message: message('store-stalled', { name: basename(this.path) }),
      retry: 'waiting',
    };
  }

  private report(problem: SaveProblem | null): void {
    this.problem = problem;
    if (!this.isClosed) this.saving.onChange();
    if (problem || !this.isBusy) for (const done of this.onSettled.splice(0)) done();
  }

  /** A keeper that died is replaced at once, but only once. */
  private write(patience?: number): Promise<SaveProblem | null> {
    return this.writeOnce(patience).catch((error: unknown) =>
      this.isClosed ? Promise.reject(error) : this.writeOnce(patience),
    );
  }

  private async writeOnce(patience?: number): Promise<SaveProblem | null> {
    if (this.inDoubt !== null) {
      const landed = this.waiting
        .slice(0, this.inDoubt)
        .slice(-1)
        .map(({ after }) => after);
      const held = await this.keeper.run('resume', this.path, [this.saved, ...landed]);
      if (typeof held !== 'number') return held;
      if (held > 0) this.confirm(this.inDoubt);
    }
    const count = (this.inDoubt = this.waiting.length);
    const commands = this.waiting.flatMap((edit) => edit.commands);
    const problem = this.heed(await this.keeper.run('save', commands, patience));
    this.inDoubt = null;
    if (!problem) this.confirm(count);
    return problem;
  }

  private heed({ problem, recovery }: Attempt): SaveProblem | null {
    if (recovery) this.saving.onRecovery(recovery);
    return problem;
  }

  private confirm(count: number): void {
    this.saved = this.waiting.splice(0, count).at(-1)?.after ?? this.saved;
  }
}
