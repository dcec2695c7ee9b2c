// The keys of the find list, as in a spreadsheet.
import { arrowStep } from '../grid/keyboard';
import type { Place } from '../grid/model';
import type { ListEditing } from './list-editing.svelte';
import type { ListView } from './list-view.svelte';

/** Where a key aims, which may be beyond the list; `undefined` for other keys. */
function aimOf(event: KeyboardEvent, { row, column }: Place, pageRows: number): Place | undefined {
  const far = event.ctrlKey || event.metaKey;
  const step = arrowStep(event.key)?.map((by) => (far && by ? by * Infinity : by));
  if (step) return { row: row + step[0], column: column + step[1] };
  const aims: Record<string, Place | undefined> = {
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? Infinity : row, column: Infinity },
    PageUp: { row: row - pageRows, column },
    PageDown: { row: row + pageRows, column },
  };
  return aims[event.key];
}

/** Acts on a key, and answers whether it is one of the list's own. */
export function pressKey(view: ListView, editing: ListEditing, event: KeyboardEvent, pageRows: number): boolean {
  const { key, shiftKey } = event;
  const [aim, sign] = [aimOf(event, view.cursor, pageRows), shiftKey ? -1 : 1];
  // AltGr, which many keyboards need for ordinary characters, arrives as Ctrl with Alt.
  const command = (event.ctrlKey && !event.altKey) || event.metaKey;
  if (aim) view.moveTo(aim, shiftKey);
  else if (command && key === 'a') view.selectAll();
  else if (command) return false;
  // At either end of a line, Tab leaves the list.
  else if (key === 'Tab' && view.columns[view.cursor.column + sign] && !view.isEmpty) view.step([0, sign]);
  else if (key === 'Enter') view.step([sign, 0]);
  else if (key === 'F2') editing.begin('correcting');
  else if (key === 'Delete' || key === 'Backspace') editing.fill('');
  else if (key === ' ' && shiftKey) view.selectLines(view.cursor.row, true);
  else if (key.length === 1) editing.begin('typing', key);
  else return false;
  return true;
}
