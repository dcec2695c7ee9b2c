import type { Message } from '../../core/language/message';
import { withChanges, type ImportOptions, type ImportPreview, type Remedy } from '../../core/model/files/imported';
import { messageOf } from '../../core/problem';
import type { Preview } from '../../electron/bridge';
import { answer, bridge } from '../state/bridge';
import { questionIn, type Question } from './question';
import { withRangeWidened } from './roles';

/** The choices made in the import dialog, and the preview that they give. */
export class Importing {
  preview: Preview | null = $state.raw(null);
  question: Question | null = $state.raw(null);
  /** The options after each choice, the first being none, or those that the project remembers. */
  private history: ImportOptions[] = $state.raw([{}]);
  private recalled: ImportOptions | null = $state.raw(null);
  private failure: Message | null = $state.raw(null);
  private pending = $state(0);
  private latest: Preview | null = null;
  private latestQuestion: Question | null = null;
  private queue = Promise.resolve();

  constructor() {
    this.read(async () => {
      this.recalled = await answer(bridge.recallImport());
      return [this.recalled ?? {}];
    });
  }

  get options(): ImportOptions {
    return this.history[this.history.length - 1];
  }

  get problem(): Message | null {
    return this.failure ?? this.preview?.problem ?? null;
  }

  get busy(): boolean {
    return this.pending > 0;
  }

  get ready(): boolean {
    return !this.busy && Boolean(this.preview?.size);
  }

  get isRecalled(): boolean {
    return this.history[0] === this.recalled;
  }

  get canGoBack(): boolean {
    return this.history.length > 1;
  }

  /** Work waits its turn, so that each choice builds on the one before, however fast they come. */
  attempt(work: () => Promise<void>): void {
    this.pending++;
    this.queue = this.queue.then(async () => {
      this.failure = null;
      await work().catch((error: unknown) => (this.failure = messageOf(error)));
      // A preview that is already overtaken would flip the menus back.
      if (--this.pending > 0) return;
      this.preview = this.latest;
      this.question = this.latestQuestion;
    });
  }

  change(changes: ImportOptions): void {
    this.read(() => [...this.history, withChanges(this.options, changes)]);
  }

  /** Naming rows or columns ends the guessing of sheet and layout, so those are pinned as they are. */
  changeRoles(changesFor: (latest: ImportPreview) => ImportOptions): void {
    this.read(() => {
      const changes = this.latest ? withRangeWidened({ ...this.latest.pins, ...changesFor(this.latest) }) : {};
      return [...this.history, withChanges(this.options, changes)];
    });
  }

  /** An answer takes the place of an earlier one. `null` leads back to the first reading. */
  answer(question: Question, chosen: Remedy | null): void {
    const { history } = question;
    if (chosen)
      this.read(() => [...history, withChanges(history[history.length - 1], chosen.changes)], { ...question, chosen });
    else this.read(() => history);
  }

  goBack(): void {
    this.read(() => (this.canGoBack ? this.history.slice(0, -1) : this.history));
  }

  detectAgain(): void {
    this.read(() => [{}]);
  }

  private read(nextHistory: () => ImportOptions[] | Promise<ImportOptions[]>, answered?: Question): void {
    this.attempt(async () => {
      const history = await nextHistory();
      // Options that cannot be read are not kept: Import must mean what the preview shows.
      this.latest = await answer(bridge.previewImport(history[history.length - 1]));
      this.latestQuestion = answered ?? questionIn(this.latest, history);
      this.history = history;
    });
  }
}
