import { percent } from '../wording';
import { PITCH, contains, indices, type ChartInput, type Drawing, type Grid } from './grid';
import { GREY, HAIRLINE, INK, WHITE, line, rect, text, type Shape } from './scene';

const WIDTH = 70;
const BAR = '#8c8c8c';

/** Beside the cells, from `left`: each object's rank interval and firmness, and each boundary's support. */
export function certaintyStrip({ result, options }: ChartInput, grid: Grid, left: number): Drawing {
  const { certainty, stages } = result;
  if (!certainty || !options.certainty) return { layers: [], legend: [] };
  const size = result.objects.length;
  const x = (rank: number): number => left + (rank / size) * WIDTH;
  const [firmnessX, supportX] = [left + WIDTH + 21, left + WIDTH + 46];
  const interval = (from: number, to: number, at: number, y: number): Shape[] => [
    rect({ x: from, y: y - 1.5, width: Math.max(0.6, to - from), height: 3 }, { fill: BAR }),
    { kind: 'circle', x: at, y, radius: 1.3, fill: INK, stroke: WHITE, strokeWidth: 0.3 },
  ];
  const staged = stages.length > 1;
  const rows = indices(grid.rows).flatMap((row) => {
    const { low, high, firmness } = certainty.objects[row];
    const sure = staged
      ? [
          text(firmnessX, grid.midY(row), percent(firmness), {
            size: 6,
            anchor: 'end',
            fill: firmness < 0.8 ? INK : GREY,
            bold: firmness < 0.8,
          }),
        ]
      : [];
    return [...interval(x(low - 1), x(high), x(row + 0.5), grid.midY(row)), ...sure];
  });
  const boundaries = stages.slice(1).flatMap(({ from }, upper) =>
    contains(grid.rows, from)
      ? [
          line(
            [
              [left, grid.y(from)],
              [firmnessX + 5, grid.y(from)],
            ],
            GREY,
            0.4,
          ),
          text(supportX, grid.y(from), percent(certainty.boundaries[upper]), { size: 6, anchor: 'end', bold: true }),
        ]
      : [],
  );
  const headings = [
    text(left + WIDTH / 2, -PITCH - 5, 'Rank', { anchor: 'middle', bold: true }),
    text(left, -5, '1', { size: 6, fill: GREY }),
    text(left + WIDTH, -5, String(size), { size: 6, anchor: 'end', fill: GREY }),
    ...(staged
      ? [
          text(firmnessX - 7, -4, 'In its stage', { upright: true, bold: true }),
          text(supportX - 7, -5, 'Boundary', { upright: true, bold: true }),
        ]
      : []),
  ];
  return {
    layers: [
      {
        name: 'certainty',
        shapes: [
          rect({ x: left, y: 0, width: WIDTH, height: grid.height }, { stroke: HAIRLINE, strokeWidth: 0.5 }),
          ...boundaries,
          ...rows,
          ...headings,
        ],
      },
    ],
    legend: [{ label: 'Rank with its 90% interval', width: 14, draw: (at, y) => interval(at, at + 14, at + 7, y) }],
  };
}
