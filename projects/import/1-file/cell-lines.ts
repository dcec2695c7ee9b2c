import { cleanLabel } from '../../../core/model/records/cell-text';
import { addTraits, type Sheet } from '../sheet';

/** A cell's text is put on one line, but its own lines may each name a find. */
export function keepLines(sheet: Sheet, row: number, column: number, raw: string): void {
  if (!raw.includes('\n')) return;
  const lines = raw.split('\n').map(cleanLabel).filter(Boolean);
  if (lines.length > 1) addTraits(sheet, row, column, { lines });
}
