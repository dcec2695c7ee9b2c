import type { Message, Phrase } from '../../core/language/message';
import type { ImportOptions, Remarks, Remedy } from '../../core/model/files/imported';

export function noRemarks(): Remarks {
  return { doubts: [], notes: [] };
}

export function remedy(label: Message, changes: ImportOptions): Remedy {
  return { label, changes };
}

export function raise(remarks: Remarks, text: Phrase, ...remedies: Remedy[]): void {
  remarks.doubts.push({ message: text, remedies });
}

export function allRemarks(...parts: Remarks[]): Remarks {
  return { doubts: parts.flatMap(({ doubts }) => doubts), notes: parts.flatMap(({ notes }) => notes) };
}
