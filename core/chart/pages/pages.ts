// Puts a figure on the pages of a PDF or a printer.
import { ownCount } from '../../interpretation/narrowing/with-placed';
import { joined, message, type Phrase } from '../../language/message';
import type { Axis } from '../../model/records/table';
import { remembered } from '../../remembered';
import { applicable } from '../../wording';
import type { ChartInput } from '../drawing';
import { apartHeading } from '../labels/lines-apart';
import { layOutChart, wholeTile } from '../layout';
import type { Range, Tile } from '../shapes/grid';
import { LABEL_SIZE, type Scene, type Size } from '../shapes/scene';
import { figureOf, smallTypeWarnings, smallestType, type Figure } from './figure';
import { PAGE_MARGIN, PAPER, bothWays, leastScale, mostScale, printable, scaleInto, sheetsOf } from './sizes';
import { tiler, withTileLabels } from './tiles';

/** Tiles have labels of 6 pt, or larger where that takes no more sheets. */
const TILE_SCALES = [8, 7.5, 7, 6.5, 6].map((size) => size / LABEL_SIZE);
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
  warnings: Phrase[];
}

/** A page that is just as large as the figure. */
export function cropped({ chart: scene, scale: wanted }: Figure): Page {
  const { width, height } = scene.bounds;
  const scale = Math.min(wanted, LONGEST_SIDE / Math.max(width, height));
  return { size: { width: width * scale, height: height * scale }, scene, scale, x: 0, y: 0 };
}

function onSheet(scene: Scene, size: Size, most: number): Page {
  const scale = Math.min(most, scaleInto(printable(size), scene.bounds));
  return { size, scene, scale, x: (size.width - scene.bounds.width * scale) / 2, y: PAGE_MARGIN };
}

function warningsOf({ options }: ChartInput, { scene, scale }: Page): Phrase[] {
  return smallTypeWarnings(options, scene, scale);
}

/** Lines that are set apart have no numbers. */
function linesText({ result }: ChartInput, side: Axis, { from, to }: Range): Phrase[] {
  const own = Math.min(to, ownCount(result, side));
  return applicable([
    own > from &&
      message('page-lines', { side, range: message('from-to', { from: String(from + 1), to: String(own) }) }),
    to > own && apartHeading(side, result.apart?.[side]),
  ]);
}

function footnote(input: ChartInput, tile: Tile, page: number, pages: number): string {
  const { options, pooled, words } = input;
  if (options.kind === 'plate') return words.t('page-number', { page, pages });
  const lines = [
    ...(options.kind === 'spans' || pooled?.stages ? [] : linesText(input, 'objects', tile.rows)),
    ...(options.kind === 'timeline' ? [] : linesText(input, 'attributes', tile.columns)),
  ];
  return words.t('labelled', { label: message('page-number', { page, pages }), text: joined(lines, ', ') });
}

/** On the fewest sheets. `null` for a chart that cannot be cut. */
function tiled(given: ChartInput): Pages | null {
  const whole = withTileLabels(given);
  const [tilesIn, all] = [tiler(whole), wholeTile(whole)];
  const scales = [...new Set(TILE_SCALES.map((scale) => Math.max(scale, leastScale(whole.options))))];
  const ways = sheetsOf(whole.options).flatMap((size) => {
    const { width, height } = printable(size);
    // Measured at the largest scale, where the legend and the caption take the most lines.
    const input = { ...whole, paperWidth: width / scales[0] };
    const { bounds, area = bounds } = layOutChart({ ...input, isTrial: true }, all, footnote(input, all, 1, 1));
    return scales.map((scale) => {
      const room = {
        width: width / scale - bounds.width + area.width,
        height: height / scale - bounds.height + area.height,
      };
      return { input, size, scale, tiles: tilesIn(room) };
    });
  });
  const pagesOf = ({ input, size, scale, tiles }: (typeof ways)[number]): Pages => {
    const at = (index: number): Page =>
      onSheet(layOutChart(input, tiles[index], footnote(input, tiles[index], index + 1, tiles.length)), size, scale);
    return { count: tiles.length, at, warnings: warningsOf(input, at(0)) };
  };
  ways.sort((a, b) => a.tiles.length - b.tiles.length || b.scale - a.scale);
  if (ways[0].tiles.length === 1) return null;
  // A chart that is cut only across may be too wide for an upright sheet.
  return pagesOf(ways.find((way) => pagesOf(way).warnings.length === 0) ?? ways[0]);
}

/** One page if its text stays legible, and otherwise tiles that each repeat their labels. */
export function paginate(figure: Figure): Pages {
  const { input, chart } = figure;
  const { page, onePage, leastType } = input.options;
  const single = (only: Page): Pages => ({
    count: 1,
    at: () => only,
    warnings: onePage ? figure.warnings : warningsOf(input, only),
  });
  const isSmall = bothWays(PAPER.A3).some((size) => scaleInto(size, chart.bounds) >= figure.scale);
  if (page === 'width' || (page === 'fit' && isSmall && !onePage)) return single(cropped(figure));
  const smallest = smallestType(chart);
  const [onOne] = sheetsOf(input.options)
    .map((size) => onSheet(chart, size, onePage ? figure.scale : mostScale(input.options, smallest)))
    .sort((a, b) => b.scale - a.scale);
  if (onePage || onOne.scale * smallest >= leastType) return single(onOne);
  return tiled(input) ?? single(onOne);
}

/** A printer needs a size of paper. */
export const printedPages = remembered((input: ChartInput): Pages => {
  const page = input.options.page === 'fit' ? 'A4' : input.options.page;
  return paginate(figureOf({ ...input, options: { ...input.options, page } }));
});
