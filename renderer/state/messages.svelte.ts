import { messageOf } from '../../core/problem';

export interface Message {
  kind: 'working' | 'done' | 'warning' | 'problem';
  text: string;
}

const DONE_MILLISECONDS = 5000;

export function isAlert({ kind }: Message): boolean {
  return kind === 'warning' || kind === 'problem';
}

class Messages {
  shown: Message[] = $state.raw([]);

  /** Good news fades, and word of work under way gives way to the next message. Anything else stays until it is dismissed. */
  show(kind: Message['kind'], text: string): void {
    const message = { kind, text };
    this.shown = [...this.shown.filter((other) => other.text !== text && isAlert(other)).slice(-2), message];
    if (kind === 'done') setTimeout(() => this.dismiss(message), DONE_MILLISECONDS);
  }

  clear(): void {
    this.shown = [];
  }

  dismiss(message: Message): void {
    this.shown = this.shown.filter((other) => other !== message);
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
