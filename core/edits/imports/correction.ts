import { message, type Message, type Phrase } from '../../language/message';
import type { Edit } from '../edit';

/** What a second file would do to a project: in words under headings, and as one edit. */
export interface Correction {
  changes: { heading: Message; items: Phrase[] }[];
  edit: Edit;
}

export function describeChange(where: string, before: string, after: string): Message {
  const blank = message('correction-blank');
  return message('correction-change', { where, before: before || blank, after: after || blank });
}
