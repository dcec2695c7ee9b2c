import type { Words } from '../../../core/language/words';
import type { ImportOptions, ImportedTable, Remarks, SheetLayout } from '../../../core/model/files/imported';
import type { Block } from '../2-blocks/block';

/** What a table is made from. Whatever is met on the way goes into the `remarks`. */
export interface Job {
  block: Block;
  layout: SheetLayout;
  options: ImportOptions;
  remarks: Remarks;
  words: Words;
}

/** A table whose labels may still repeat. */
export type Draft = ImportedTable;

export function swapped(draft: Draft): Draft {
  return {
    fields: [],
    objects: draft.attributes.map(({ label, notes }) => ({ label, notes, fields: [] })),
    attributes: draft.objects.map(({ label, notes }) => ({ label, notes, category: '', colour: null })),
    cells: draft.cells.map(([row, column, value]) => [column, row, value]),
    cellNotes: draft.cellNotes.map(([row, column, note]) => [column, row, note]),
  };
}

export function joinNotes(...notes: (string | undefined)[]): string {
  return [...new Set(notes.filter(Boolean))].join('; ');
}
