// The keys that move the cursor, and the selected lines, as in a spreadsheet.
import { clamp } from '../../core/math/arrays';
import { selection } from '../state/selection.svelte';
import { movable, orderedLines, type Emphasis, type Place } from './model';
import type { Surface } from './pointer';

export type Step = [rows: number, columns: number];
type Lines = Pick<Emphasis, 'rows' | 'columns'>;

const FIRST: Place = { row: 0, column: 0 };
const STEPS: Record<string, Step | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export function arrowStep(key: string): Step | undefined {
  return STEPS[key];
}

function lastPlace({ model, places }: Surface): Place {
  return { row: model.objects.length - 1, column: places.columns.length - 1 };
}

/** A cursor on a label stays there. */
function toEdge(line: number, direction: number, last: number): number {
  if (direction === 0) return line;
  return direction > 0 ? last : Math.min(line, 0);
}

/** Where a key aims, which may be beyond the grid; `undefined` for other keys. */
function aimOf(surface: Surface, event: KeyboardEvent, { row, column }: Place): Place | undefined {
  const { at } = surface;
  const last = lastPlace(surface);
  const far = event.ctrlKey || event.metaKey;
  const step = arrowStep(event.key);
  if (step && far) return { row: toEdge(row, step[0], last.row), column: toEdge(column, step[1], last.column) };
  if (step) return { row: row + step[0], column: column + step[1] };
  const pageRows = Math.floor((at.view.height - at.top) / at.cellHeight);
  const aims: Record<string, Place | undefined> = {
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? last.row : row, column: last.column },
    PageUp: { row: Math.max(0, row - pageRows), column },
    PageDown: { row: row + pageRows, column },
  };
  return aims[event.key];
}

function targetOf(surface: Surface, event: KeyboardEvent): Place | undefined {
  const cursor = surface.places.of(selection.current.cursor);
  if (!cursor && arrowStep(event.key)) return FIRST;
  const from = cursor ?? FIRST;
  const aim = aimOf(surface, event, from);
  if (!aim) return undefined;
  const last = lastPlace(surface);
  const target = { row: clamp(aim.row, -1, last.row), column: clamp(aim.column, -1, last.column) };
  // The corner between the labels is no place for the cursor.
  return target.row < 0 && target.column < 0 ? from : target;
}

function nudge(surface: Surface, lines: Lines, [down, right]: Step): void {
  const { model, places, onmove } = surface;
  const axis = down ? 'objects' : 'attributes';
  const chosen = movable(model, axis, down ? lines.rows : lines.columns);
  if (chosen.length === 0) return;
  const gap = down + right < 0 ? chosen[0] - 1 : chosen[chosen.length - 1] + 2;
  if (gap >= 0 && gap <= orderedLines(model, axis)) onmove?.(axis, places.idsOf(axis, chosen), gap);
}

/** Acts on a key, and answers whether it is one of the grid's own. `lines` are those that are lit up. */
export function pressKey(surface: Surface, event: KeyboardEvent, lines: Lines): boolean {
  const { places } = surface;
  const step = arrowStep(event.key);
  const target = targetOf(surface, event);
  if (step && event.altKey) nudge(surface, lines, step);
  else if (target)
    selection.set(places.range((event.shiftKey && places.of(selection.current.anchor)) || target, target));
  else if (event.key === 'a' && (event.ctrlKey || event.metaKey))
    selection.set(places.range(lastPlace(surface), FIRST));
  else if (event.key === 'Escape') selection.set();
  else return false;
  return true;
}

interface Drafting {
  commit(step: Step): void;
  cancel(): void;
}

/** In a cell's editor, Enter and Tab write the text and step on, and Escape drops it. Answers whether the key ended the editing. */
export function endsEditing(event: KeyboardEvent, editing: Drafting, arrowsStep: boolean): boolean {
  if (event.isComposing) return false;
  const sign = event.shiftKey ? -1 : 1;
  const steps: Record<string, Step | undefined> = { Enter: [sign, 0], Tab: [0, sign] };
  const step = steps[event.key] ?? (arrowsStep ? arrowStep(event.key) : undefined);
  if (!step && event.key !== 'Escape') return false;
  event.preventDefault();
  if (step) editing.commit(step);
  else editing.cancel();
  return true;
}
