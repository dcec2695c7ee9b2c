import { ownCount } from '../../interpretation/narrowing/with-placed';
import { message, percent } from '../../language/message';
import { smallSize, together, type ChartInput, type Drawing } from '../drawing';
import { fittingAt } from '../labels/lines-apart';
import { spread } from '../labels/spread';
import { boundaryBefore } from '../labels/sub-stages';
import { PITCH, contains, indices, type Grid } from '../shapes/grid';
import { intervalMark } from '../shapes/interval-marks';
import { wordsEntry } from '../shapes/marks';
import { GREY, HAIRLINE, INK, LINE, rect, text, type Shape } from '../shapes/scene';

const WIDTH = 70;
const BAR = '#8c8c8c';
/** An object that keeps its stage less often is printed in bold. */
const FIRM = 0.8;

/** Beside the cells, from `left`: each object's rank interval and firmness, and each boundary's support. */
export function certaintyStrip(input: ChartInput, grid: Grid, left: number): Drawing {
  const { certainty, stages, only } = input.result;
  if (!certainty || !input.options.certainty) return together();
  const [size, { say, t }] = [smallSize(input), input.words];
  const count = ownCount(input.result, 'objects');
  const figureWidth = input.type.width(say(percent(1)), size, true);
  const x = (rank: number): number => left + (rank / count) * WIDTH;
  const staged = stages.length > 1;
  const showsFirmness = staged && grid.rowHeight >= LINE;
  const firmnessX = left + WIDTH + (showsFirmness ? figureWidth + size : -3);
  const supportX = firmnessX + figureWidth + 1.6 * size;
  const rows = indices(grid.own.rows).flatMap((row) => {
    const { low, high, firmness } = certainty.objects[row];
    const style = { size, anchor: 'end', fill: firmness < FIRM ? INK : GREY, bold: firmness < FIRM } as const;
    return [
      ...intervalMark([x(low - 1), x(row + 0.5), x(high)], grid.midY(row), BAR, grid.rowHeight),
      ...(showsFirmness ? [text(firmnessX, grid.midY(row), say(percent(firmness)), style)] : []),
    ];
  });
  // Their ranks are those of the whole order, which one strand does not show.
  const placed = indices(grid.apart.rows).flatMap((row) => {
    const placing = fittingAt(input, row);
    if (!placing || only) return [];
    const [low, best, high] = placing.rank;
    return intervalMark([x(low - 1), x(best - 0.5), x(high)], grid.midY(row), BAR, grid.rowHeight);
  });
  const shown = stages
    .slice(1)
    .flatMap(({ from }, upper) => (contains(grid.rows, from) ? [{ at: grid.y(from), size: LINE, upper }] : []));
  const places = spread(shown, grid.ownHeight);
  const boundaries = shown.flatMap(({ at, upper }, index) => [
    boundaryBefore(input.result, upper + 1, [
      [left, at],
      [firmnessX + 5, at],
    ]),
    text(supportX, places[index], say(percent(certainty.boundaries[upper])), { size, anchor: 'end', bold: true }),
  ]);
  const headings: Shape[] = [
    text(left + WIDTH / 2, -PITCH - 5, t('chart-rank'), { anchor: 'middle', bold: true }),
    text(left, -5, '1', { size, fill: GREY }),
    text(left + WIDTH, -5, say(count), { size, anchor: 'end', fill: GREY }),
    ...(showsFirmness ? [text(firmnessX - 7, -4, t('chart-in-its-stage'), { upright: true, bold: true })] : []),
    ...(staged ? [text(supportX - 7, -5, t('chart-boundary'), { upright: true, bold: true })] : []),
  ];
  const frames = grid
    .runs('rows')
    .map((run) =>
      rect({ ...grid.box(run, grid.columns), x: left, width: WIDTH }, { stroke: HAIRLINE, strokeWidth: 0.5 }),
    );
  return {
    layers: [{ name: 'certainty', shapes: [...frames, ...boundaries, ...rows, ...placed, ...headings] }],
    legend: [
      { label: t('chart-rank-interval'), width: 14, draw: (at, y) => intervalMark([at, at + 7, at + 14], y, BAR) },
      ...(staged ? [wordsEntry(t('chart-certainty-meaning'))] : []),
    ],
    economies: staged && !showsFirmness ? [message('chart-firmness-left-out')] : [],
  };
}
