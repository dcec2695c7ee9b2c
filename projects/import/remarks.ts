import type { ImportOptions, Remarks, Remedy } from '../../core/model/files/imported';

export function noRemarks(): Remarks {
  return { doubts: [], notes: [] };
}

export function remedy(label: string, changes: ImportOptions): Remedy {
  return { label, changes };
}

export function raise(remarks: Remarks, message: string, ...remedies: Remedy[]): void {
  remarks.doubts.push({ message, remedies });
}

export function allRemarks(...parts: Remarks[]): Remarks {
  return { doubts: parts.flatMap(({ doubts }) => doubts), notes: parts.flatMap(({ notes }) => notes) };
}

/** Chooses the words for one thing or for several. */
export function byNumber(items: readonly unknown[], one: string, several: string): string {
  return items.length === 1 ? one : several;
}
