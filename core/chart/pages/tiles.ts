// Cuts a chart into tiles that fill their sheets.
import { LABEL_KEYS } from '../../model/choices/chart-options';
import { AXES } from '../../model/records/table';
import { columnsIn } from '../../sparse/matrix';
import type { ChartInput } from '../drawing';
import { SHORT, isNamed, namesOf } from '../labels/line-labels';
import { wholeTile } from '../layout';
import { rowHeightOf } from '../matrix/cells';
import { bodyOf } from '../matrix/matrix-chart';
import { platePages } from '../plate/plate';
import { PITCH, indices, type Range, type Tile } from '../shapes/grid';
import type { Size } from '../shapes/scene';

/** However little room the labels leave, a tile has so many rows and columns. */
const FEWEST_LINES = 8;

/** The fewest that fit, of equal height. */
function bands({ to: all }: Range, rowHeight: number, room: number): Range[] {
  const count = Math.ceil(all / Math.max(FEWEST_LINES, Math.floor(room / rowHeight)));
  const edge = (band: number): number => Math.ceil((band * all) / count);
  return Array.from({ length: count }, (_, band) => ({ from: edge(band), to: edge(band + 1) }));
}

/** Each run starts at the first occupied column that is still uncovered. A seriated table is a diagonal, so its empty corners take no paper. */
function runsOver(occupied: number[], widths: number[], room: number): Range[] {
  const runs: Range[] = [];
  let first = 0;
  for (const column of occupied) {
    const covered = runs.at(-1)?.to ?? 0;
    if (column < covered) continue;
    const run = { from: column, to: column + 1 };
    let used = widths[column];
    while (run.to < widths.length && used + widths[run.to] <= room) used += widths[run.to++];
    while (run.from > covered && used + widths[run.from - 1] <= room) used += widths[--run.from];
    // Rather than be a sliver, it takes over the end of the run before, which keeps its first find.
    const before = runs.at(-1);
    const least = before?.to === run.from ? first + 1 : run.from;
    while (run.from > least && used + widths[run.from - 1] <= room / 2) used += widths[--run.from];
    if (before) before.to = Math.min(before.to, run.from);
    first = column;
    runs.push(run);
  }
  return runs;
}

/** Every sheet repeats the labels, so long ones drop what they share, unless the user has chosen. */
export function withTileLabels(input: ChartInput): ChartInput {
  const [objectLabels, attributeLabels] = AXES.map((axis) => {
    const chosen = input.options[LABEL_KEYS[axis]];
    const areLong = input.type.widest(namesOf(input, axis, 'full').texts) > SHORT;
    return chosen === 'auto' && areLong ? 'no-prefix' : chosen;
  });
  return { ...input, options: { ...input.options, objectLabels, attributeLabels } };
}

/** A way to tile the chart for any room that a sheet has for the cells. */
export function tiler(input: ChartInput): (room: Size) => Tile[] {
  const [all, widths] = [wholeTile(input), bodyOf(input)?.widths];
  const { kind } = input.options;
  if (kind === 'spans')
    return ({ height }) => bands(all.columns, PITCH, height).map((columns) => ({ ...all, columns }));
  if (kind === 'timeline') return ({ height }) => bands(all.rows, PITCH, height).map((rows) => ({ ...all, rows }));
  if (kind === 'plate') return ({ height }) => platePages(input, height).map((rows) => ({ ...all, rows }));
  if (!widths) return () => [all];
  const names = isNamed(input, 'objects') ? namesOf(input, 'objects').texts : [];
  const margin = ({ from, to }: Range): number => input.type.widest(names.slice(from, to));
  const widestMargin = margin(all.rows);
  return ({ width, height }) =>
    bands(all.rows, rowHeightOf(input), height).flatMap((rows) => {
      const occupied = columnsIn(input.result.matrix, indices(rows)).sort((a, b) => a - b);
      const room = Math.max(FEWEST_LINES * PITCH, width + widestMargin - margin(rows));
      // Rows that are set apart may have no finds, and still need their sheet.
      return runsOver(occupied.length > 0 ? occupied : [0], widths, room).map((columns) => ({ rows, columns }));
    });
}
