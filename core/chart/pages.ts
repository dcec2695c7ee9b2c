import { sum } from '../math/arrays';
import type { ChartOptions } from '../model/chart-options';
import { counted } from '../wording';
import { cellsIn } from './bodies';
import { Grid, PITCH, type ChartInput, type Range, type Tile } from './grid';
import { bodyOf, layOutChart, wholeTile } from './layout';
import { LABEL_SIZE, type Scene } from './scene';
import { POINTS_PER_MM } from './svg';

type Size = [width: number, height: number];

const PAPER: Record<'A4' | 'A3' | 'Letter', Size> = { A4: [595.28, 841.89], A3: [841.89, 1190.55], Letter: [612, 792] };
const PAGE_MARGIN = 34;
/** Labels shrink to 5 pt before a chart is tiled, and tiles have them at 6 pt. */
const [SMALLEST, TILED] = [5 / LABEL_SIZE, 6 / LABEL_SIZE];
/** Beyond this many tiles, those without a find are left out. */
const MOST_TILES = 24;
/** The largest page that PDF readers show. */
const LONGEST_SIDE = 14_400;

/** A scene with its size and place on paper, in points. */
export interface Page {
  size: Size;
  scene: Scene;
  scale: number;
  x: number;
  y: number;
}

/** Pages are laid out only when asked for, because a large table has hundreds. */
export interface Pages {
  count: number;
  at: (index: number) => Page;
  warnings: string[];
}

/** The scale of a chart that is exported in one piece. */
export function scaleOf(options: ChartOptions, { bounds }: Scene): number {
  return options.page === 'width' ? (options.widthMm * POINTS_PER_MM) / bounds.width : 1;
}

export function smallTypeWarnings(scale: number): string[] {
  return scale < SMALLEST - 1e-9
    ? [
        `At this size the labels are ${(scale * LABEL_SIZE).toFixed(1)} pt, and journals ask for 5 pt or more. Choose a larger size.`,
      ]
    : [];
}

function fitting({ bounds }: Scene, [width, height]: Size): number {
  return Math.min((width - 2 * PAGE_MARGIN) / bounds.width, (height - 2 * PAGE_MARGIN) / bounds.height);
}

function single(page: Page): Pages {
  return { count: 1, at: () => page, warnings: smallTypeWarnings(page.scale) };
}

/** Divides lines of the given sizes into the fewest runs that fit, of about equal length. */
function divide(sizes: number[], room: number): Range[] {
  const target = Math.min(room, sum(sizes) / Math.ceil(sum(sizes) / room) + sum(sizes) / sizes.length);
  const runs = [{ from: 0, to: 0 }];
  let used = 0;
  for (const size of sizes) {
    const last = runs[runs.length - 1];
    if (used > 0 && used + size > target) {
      runs.push({ from: last.to, to: last.to });
      used = 0;
    }
    runs[runs.length - 1].to++;
    used += size;
  }
  return runs;
}

function tilesFor(input: ChartInput, whole: Scene, [width, height]: Size): Tile[] {
  const all = wholeTile(input);
  const room = (paper: number, chart: number, cells: number): number =>
    Math.max(8 * PITCH, (paper - 2 * PAGE_MARGIN) / TILED - (chart - cells));
  const down = ({ to }: Range): Range[] =>
    divide(new Array<number>(to).fill(PITCH), room(height - 24, whole.bounds.height, to * PITCH));
  const widths = bodyOf(input)?.widths;
  if (input.options.kind === 'spans') return down(all.columns).map((columns) => ({ ...all, columns }));
  if (input.options.kind === 'timeline') return down(all.rows).map((rows) => ({ ...all, rows }));
  if (!widths) return [all];
  const across = divide(widths, room(width, whole.bounds.width, sum(widths)));
  return down(all.rows).flatMap((rows) => across.map((columns) => ({ rows, columns })));
}

/** The chart on paper: one page if its labels stay legible, and otherwise tiles that each repeat their labels. */
export function paginate(input: ChartInput, whole: Scene): Pages {
  const { page } = input.options;
  const { width, height } = whole.bounds;
  const orientations = ([short, long]: Size): Size[] => [
    [short, long],
    [long, short],
  ];
  if (
    page === 'width' ||
    (page === 'fit' && orientations(PAPER.A3).some(([across, down]) => width <= across && height <= down))
  ) {
    const scale = Math.min(scaleOf(input.options, whole), LONGEST_SIDE / Math.max(width, height));
    return single({ size: [width * scale, height * scale], scene: whole, scale, x: 0, y: 0 });
  }

  const sizes = orientations(PAPER[page === 'fit' ? 'A4' : page]);
  const placed = (scene: Scene, size: Size, most: number): Page => {
    const scale = Math.min(most, fitting(scene, size));
    return { size, scene, scale, x: (size[0] - scene.bounds.width * scale) / 2, y: PAGE_MARGIN };
  };
  const [onOne] = sizes.map((size) => placed(whole, size, 1.2)).sort((a, b) => b.scale - a.scale);
  const [{ size, tiles }] = sizes
    .map((paper) => ({ size: paper, tiles: tilesFor(input, whole, paper) }))
    .sort((a, b) => a.tiles.length - b.tiles.length);
  if (onOne.scale >= SMALLEST || tiles.length === 1) return single(onOne);

  const widths = input.result.attributes.map(() => PITCH);
  const kept =
    tiles.length > MOST_TILES
      ? tiles.filter((tile) => cellsIn(input.result.matrix.rows, new Grid(tile, widths)).length > 0)
      : tiles;
  const at = (index: number): Page => {
    const { rows, columns } = kept[index];
    const footnote = `Page ${index + 1} of ${kept.length}: objects ${rows.from + 1}–${rows.to}, attributes ${columns.from + 1}–${columns.to}`;
    return placed(layOutChart(input, kept[index], footnote), size, TILED);
  };
  const omitted =
    kept.length < tiles.length
      ? [`Pages that would hold no find are left out (${counted(tiles.length - kept.length, 'page')}).`]
      : [];
  return { count: kept.length, at, warnings: [...omitted, ...smallTypeWarnings(at(0).scale)] };
}
