import type { Message } from '../../language/message';

/** Why edits are not reaching the user's own file. */
export interface SaveProblem {
  message: Message;
  /** What can end it, short of Save As: the write under way, another attempt, the user's word to try again, or nothing. */
  retry: 'waiting' | 'automatic' | 'manual' | 'never';
}

export interface SaveState {
  /** `null` until the project has been given a file. */
  fileName: string | null;
  /** The file that Save As is still writing. */
  nextName: string | null;
  /** How many of the edits since the project was opened the disk has confirmed. */
  confirmed: number;
  problem: SaveProblem | null;
  /** What the file lacks goes to a recovery copy on this computer. */
  hasSpare: boolean;
}
