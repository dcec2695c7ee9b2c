import { indices } from '../../core/chart/shapes/grid';
import type { ImportPreview, Range } from '../../core/model/files/imported';
import { bridge } from '../state/bridge';

/** In pixels. Every line has one size, so that its place follows from its number. */
export const ROW_HEIGHT = 25;
export const COLUMN_WIDTH = 128;
/** So many lines beyond the view are ready for scrolling. */
const MARGIN = 6;
/** The share of the view that held columns may cover. */
const MOST_HELD = 0.65;

function linesInView(offset: number, extent: number, size: number, count: number): number[] {
  const to = Math.min(count, Math.ceil((offset + extent) / size) + MARGIN);
  return indices({ from: Math.max(0, Math.min(Math.floor(offset / size) - MARGIN, to - 1)), to });
}

function inOrder(columns: number[]): number[] {
  return [...new Set(columns)].sort((a, b) => a - b);
}

function heldColumns({ layout, width }: ImportPreview, room: number): number[] {
  if (!layout?.long) return [];
  const { object, attribute, count } = layout.long;
  const chosen = inOrder([...object, ...attribute, ...count]).filter((column) => column < width);
  return chosen.length * COLUMN_WIDTH <= room * MOST_HELD ? chosen : [];
}

/** The part of a sheet that is in view. Only its cells are fetched, since a sheet may have a million rows. */
export class SheetView {
  scroll = $state.raw({ top: 0, left: 0 });
  width = $state(0);
  height = $state(0);
  readonly rows: number[];
  /** The chosen columns of a find list. They stop at the edges of the view, however far it is scrolled. */
  readonly held: number[];
  readonly columns: number[];
  private readonly near: number[];
  private fetched: { range: Range; cells: string[][] }[] = $state.raw([]);

  constructor(preview: () => ImportPreview) {
    this.rows = $derived(linesInView(this.scroll.top, this.height, ROW_HEIGHT, preview().height));
    this.near = $derived(linesInView(this.scroll.left, this.width, COLUMN_WIDTH, preview().width));
    this.held = $derived(heldColumns(preview(), this.width));
    this.columns = $derived(inOrder([...this.near, ...this.held]));
    $effect(() => {
      if (preview().height > 0) void this.fetch();
    });
  }

  /** How many columns to the left are not drawn. */
  get skipped(): number {
    const [first = 0] = this.near;
    return first - this.held.filter((column) => column < first).length;
  }

  private async fetch(): Promise<void> {
    const { rows, near, held } = this;
    const runs = [near, ...held.filter((column) => !near.includes(column)).map((column) => [column])];
    const parts = await Promise.all(
      runs.map(async (run) => {
        const range = { top: rows[0], left: run[0], bottom: rows[rows.length - 1], right: run.at(-1) ?? 0 };
        const outcome = await bridge.previewCells(range);
        return outcome.ok ? [{ range, cells: outcome.value }] : [];
      }),
    );
    this.fetched = parts.flat();
  }

  textAt(row: number, column: number): string {
    const part = this.fetched.find(({ range }) => range.left <= column && column <= range.right);
    return part?.cells[row - part.range.top]?.[column - part.range.left] ?? '';
  }
}
