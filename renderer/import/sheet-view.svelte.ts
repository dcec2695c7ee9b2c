import { indices } from '../../core/chart/shapes/grid';
import type { ImportPreview, Range } from '../../core/model/files/imported';
import { bridge } from '../state/bridge';

/** In pixels. Every line has one size, so that its place follows from its number. */
export const ROW_HEIGHT = 25;
export const COLUMN_WIDTH = 128;
/** So many lines beyond the view are ready for scrolling. */
const MARGIN = 6;

function linesInView(offset: number, extent: number, size: number, count: number): number[] {
  const to = Math.min(count, Math.ceil((offset + extent) / size) + MARGIN);
  return indices({ from: Math.max(0, Math.min(Math.floor(offset / size) - MARGIN, to - 1)), to });
}

/** The part of a sheet that is in view. Only its cells are fetched, since a sheet may have a million rows. */
export class SheetView {
  scroll = $state.raw({ top: 0, left: 0 });
  width = $state(0);
  height = $state(0);
  readonly rows: number[];
  readonly columns: number[];
  private fetched: { range: Range; cells: string[][] } | null = $state.raw(null);

  constructor(preview: () => ImportPreview) {
    this.rows = $derived(linesInView(this.scroll.top, this.height, ROW_HEIGHT, preview().height));
    this.columns = $derived(linesInView(this.scroll.left, this.width, COLUMN_WIDTH, preview().width));
    $effect(() => {
      if (preview().height > 0) void this.fetch();
    });
  }

  private async fetch(): Promise<void> {
    const { rows, columns } = this;
    const range = { top: rows[0], left: columns[0], bottom: rows[rows.length - 1], right: columns.at(-1) ?? 0 };
    const outcome = await bridge.previewCells(range);
    if (outcome.ok) this.fetched = { range, cells: outcome.value };
  }

  textAt(row: number, column: number): string {
    const { fetched } = this;
    return fetched?.cells[row - fetched.range.top]?.[column - fetched.range.left] ?? '';
  }
}
