import type { Id } from '../../core/model/records/table';
import type { FileOfSheets } from '../../electron/bridge';

type Question =
  | { about: 'merge'; attributes: Id[] }
  | { about: 'variant'; attribute: Id; objects: Id[] }
  | { about: 'file'; file: FileOfSheets };

/** The dialog about the typology that is open. Menus and panels of several views lead to it. */
class Asking {
  question: Question | null = $state.raw(null);

  readonly close = (): void => {
    this.question = null;
  };
}

export const asking = new Asking();
