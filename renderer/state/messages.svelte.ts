import { type Phrase } from '../../core/language/message';
import { messageOf } from '../../core/problem';

export interface Notice {
  kind: 'working' | 'done' | 'warning' | 'problem';
  text: Phrase;
}

const DONE_MILLISECONDS = 5000;

export function isAlert({ kind }: Notice): boolean {
  return kind === 'warning' || kind === 'problem';
}

/** One message at a time: the next takes its place. */
class Messages {
  shown: Notice | null = $state.raw(null);

  /** Good news fades. */
  show(kind: Notice['kind'], text: Phrase): void {
    const message = { kind, text };
    this.shown = message;
    if (kind === 'done') setTimeout(() => this.shown === message && this.clear(), DONE_MILLISECONDS);
  }

  clear(): void {
    this.shown = null;
  }

  /** The user has gone on, so what went wrong before is past. */
  clearAlert(): void {
    if (this.shown && isAlert(this.shown)) this.clear();
  }

  /** Runs something that the user asked for, and shows its failure instead of throwing it. */
  readonly attempt = async (work: () => unknown): Promise<void> => {
    try {
      await work();
    } catch (error) {
      this.show('problem', messageOf(error));
    }
  };
}

export const messages = new Messages();
