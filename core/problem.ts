import { message, type Message } from './language/message';

/** Something the user can put right. Its reason names the cause and the way out. */
export class Problem extends Error {
  override readonly name = 'Problem';

  constructor(readonly reason: Message) {
    super();
  }
}

export function messageOf(error: unknown): Message {
  if (error instanceof Problem) return error.reason;
  return message('unexpected', { detail: error instanceof Error ? error.message : String(error) });
}
