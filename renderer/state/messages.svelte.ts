import { messageOf } from '../../core/problem';

export interface Message {
  kind: 'working' | 'done' | 'warning' | 'problem';
  text: string;
}

const DONE_MILLISECONDS = 5000;

export function isAlert({ kind }: Message): boolean {
  return kind === 'warning' || kind === 'problem';
}

/** One message at a time: the next takes its place. */
class Messages {
  shown: Message | null = $state.raw(null);

  /** Good news fades. */
  show(kind: Message['kind'], text: string): void {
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
