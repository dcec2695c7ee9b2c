import { cleanLabel } from '../../../core/model/records/cell-text';
import { addTraits, type Sheet } from '../sheet';

/** A cell's text is put on one line, but its own lines may each name a find. */
export function onOneLine(sheet: Sheet, row: number, column: number, raw: string): string {
  const lines = raw.includes('\n') ? raw.split('\n').map(cleanLabel).filter(Boolean) : [];
  if (lines.length > 1) addTraits(sheet, row, column, { lines });
  return cleanLabel(raw);
}
