import { messageOf } from '../../core/problem';

export interface Message {
  kind: 'done' | 'warning' | 'problem';
  text: string;
}

const DONE_MILLISECONDS = 5000;

class Messages {
  shown: Message[] = $state.raw([]);

  /** Good news fades; anything else stays until it is dismissed. */
  show(kind: Message['kind'], text: string): void {
    const message = { kind, text };
    this.shown = [...this.shown.filter((other) => other.text !== text && other.kind !== 'done').slice(-2), message];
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
