import type { Phrase } from '../../core/language/message';
import { bridge } from './bridge';

/** The export that the utility process is working on, if any. */
class Exporting {
  /** Also while the user chooses the file. */
  isBusy = $state(false);
  doing: Phrase | null = $state.raw(null);
  pages: { page: number; pages: number } | null = $state.raw(null);

  /** One at a time, since Cancel stops the process that they share. `null` if it is cancelled, or another is running. */
  async run<T>(work: () => Promise<T | null>): Promise<T | null> {
    if (this.isBusy) return null;
    this.isBusy = true;
    try {
      return await work();
    } finally {
      [this.isBusy, this.doing] = [false, null];
    }
  }

  /** The news can come after the end of a quick export. */
  begin(doing: Phrase): void {
    if (this.isBusy) [this.doing, this.pages] = [doing, null];
  }

  cancel(): void {
    void bridge.cancelExport();
  }
}

export const exporting = new Exporting();
