import type { Axis } from '../../core/model/records/table';
import { selection } from '../state/selection.svelte';
import type { Geometry } from './geometry';
import { movable, type Emphasis, type GridModel, type Place, type Places } from './model';

/** What a grid lets the user rearrange. */
export interface Rearranging {
  /** `gap` counts the lines before the place where they were dropped. */
  onmove?: (axis: Axis, ids: number[], gap: number) => void;
  /** Moves the boundary above a stage. */
  onboundary?: (stage: number, gap: number) => void;
}

/** A press of the mouse, from down to up. */
export interface Gesture {
  move?: (x: number, y: number) => Emphasis['drop'];
  end?: (drop: Emphasis['drop']) => void;
}

export interface Surface extends Rearranging {
  model: GridModel;
  places: Places;
  at: Geometry;
}

/** How near a boundary can be grabbed, in pixels. */
const GRIP = 5;

/** The stage whose upper boundary is under the pointer, or −1. */
function boundaryAt({ model, at, onboundary }: Surface, x: number, y: number): number {
  if (!onboundary || x >= at.stageBand || y < at.top) return -1;
  return model.result?.stages.findIndex((stage, index) => index > 0 && Math.abs(at.y(stage.from) - y) <= GRIP) ?? -1;
}

/** The selected rows, or columns, if the place is one of their labels, and is not set apart. */
function grabbable({ places, at, onmove }: Surface, place: Place): Axis | null {
  if (!onmove || place.row >= at.orderedRows || place.column >= at.orderedColumns) return null;
  const { rows, columns } = places.lines(selection.current);
  if (place.column < 0 && columns.length === 0 && rows.includes(place.row)) return 'objects';
  return place.row < 0 && rows.length === 0 && columns.includes(place.column) ? 'attributes' : null;
}

/** What a press at this point would do, as a CSS cursor. */
export function pointerShapeAt(surface: Surface, x: number, y: number): string {
  const place = surface.at.placeAt(x, y);
  if (boundaryAt(surface, x, y) > 0) return 'row-resize';
  if (grabbable(surface, place)) return 'grab';
  return place.row < 0 || place.column < 0 ? 'default' : 'cell';
}

/** How far a drag has left the cells, along one side. One that began in the margin does not scroll that way. */
export function overshoot(now: number, began: number, start: number, end: number): number {
  return began < start ? 0 : Math.min(0, now - start) + Math.max(0, now - end);
}

function toggleLine({ places }: Surface, place: Place): void {
  const spot = places.spot(place);
  const axis = places.listOf(place);
  const id = spot.object ?? spot.column ?? 0;
  const ids = selection.current[axis];
  selection.set({
    [axis]: ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id],
    anchor: spot,
    cursor: spot,
  });
}

/** Selects the stage whose band is at this point, and answers whether there is one. */
function selectedStageAt({ model: { result }, at }: Surface, x: number, { row }: Place): boolean {
  if (!result || x >= at.stageBand || row < 0 || row >= at.orderedRows) return false;
  const { id, within } = result.stages[result.stageOfRow[row]];
  selection.set({ stage: x < at.mainBand ? (within ?? id) : id });
  return true;
}

/** As in a spreadsheet, a right click inside the selection keeps it. */
export function selectForMenu(surface: Surface, x: number, y: number): void {
  const { places, at } = surface;
  const place = at.placeAt(x, y);
  if (place.row < 0 && place.column < 0) return selection.set();
  if (selectedStageAt(surface, x, place)) return;
  const { rows, columns } = places.lines(selection.current);
  const covers = (lines: number[], line: number): boolean => lines.length === 0 || lines.includes(line);
  const isInside = rows.length + columns.length > 0 && covers(rows, place.row) && covers(columns, place.column);
  if (!isInside) selection.set(places.range(place, place));
}

/** `surface` is a function because the grid scrolls during a drag. */
export function beginGesture(surface: () => Surface, x: number, y: number, keys: PointerEvent): Gesture {
  const { model, places, at, onmove, onboundary } = surface();
  const place = at.placeAt(x, y);
  const rowGap = (_: number, toY: number): Emphasis['drop'] => ({
    row: Math.min(at.orderedRows, Math.round(surface().at.rowAt(toY))),
  });
  const columnGap = (toX: number): Emphasis['drop'] => ({
    column: Math.min(at.orderedColumns, Math.round(surface().at.columnAt(toX))),
  });
  if (place.row < 0 && place.column < 0) return {};

  const boundary = boundaryAt(surface(), x, y);
  if (boundary > 0) return { move: rowGap, end: (drop) => drop && 'row' in drop && onboundary?.(boundary, drop.row) };
  if (selectedStageAt(surface(), x, place)) return {};
  if ((keys.ctrlKey || keys.metaKey) && (place.row < 0 || place.column < 0)) {
    toggleLine(surface(), place);
    return {};
  }

  // In a result a label is dragged at once; in the table a drag selects, unless the label is selected already.
  if (model.result && !keys.shiftKey && !grabbable(surface(), place)) selection.set(places.range(place, place));
  const axis = keys.shiftKey ? null : grabbable(surface(), place);
  if (axis) {
    const { rows, columns } = places.lines(selection.current);
    const ids = places.idsOf(axis, movable(model, axis, axis === 'objects' ? rows : columns));
    return {
      move: axis === 'objects' ? rowGap : columnGap,
      end: (drop) =>
        drop ? onmove?.(axis, ids, 'row' in drop ? drop.row : drop.column) : selection.set(places.range(place, place)),
    };
  }

  const anchor = (keys.shiftKey && places.of(selection.current.anchor)) || place;
  selection.set(places.range(anchor, place));
  return {
    move: (toX, toY) => {
      const now = surface().at;
      const reached = now.placeAt(Math.max(toX, now.left), Math.max(toY, now.top));
      selection.set(
        places.range(anchor, {
          row: anchor.row < 0 ? -1 : reached.row,
          column: anchor.column < 0 ? -1 : reached.column,
        }),
      );
      return null;
    },
  };
}
