import type { Message } from '../../../core/language/message';
import type { ImportedTable, Remedy } from '../../../core/model/files/imported';

/** A table whose labels may still repeat. */
export interface Draft extends ImportedTable {
  /** A column that tells the rows with one label apart, so that adding them up would be wrong. */
  tellsApart?: { axis: 'objects' | 'attributes'; column: Message; remedy: Remedy };
}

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
