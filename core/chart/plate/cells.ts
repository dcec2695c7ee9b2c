// The drawings, names and bars on a plate.
import { NO_STRAND } from '../../interpretation/strands';
import type { ChartInput } from '../drawing';
import type { Range } from '../shapes/grid';
import type { LegendEntry } from '../shapes/marks';
import { GREY, LINE, across, down, fittedImage, text, type Shape } from '../shapes/scene';
import { UNDER_PICTURE, type Arrangement, type Cell } from './arrange';

const BAR = 1.5;

function barColour({ result, options }: ChartInput, strand: number): string {
  return options.monochrome || strand === NO_STRAND ? GREY : result.strands[strand].colour;
}

/** Ties a bar to the name that begins at `to`. */
function tie(x: number, to: number, y: number, fill: string): Shape[] {
  return [across(x, to, y, fill, 0.4), { kind: 'circle', x, y, radius: 1.7, fill }];
}

/** Keeps the place of a missing drawing, lest its name be read as that of the one below. */
function vacancy({ x, y, width, height }: Cell): Shape {
  return across(x + width / 2 - 4, x + width / 2 + 4, y + height / 2, GREY, 0.5);
}

export function cellShapes(input: ChartInput, cell: Cell, isPictured: boolean): Shape[] {
  const { x, y, width, height, lines, image, barX, strand } = cell;
  const nameY = y + height + UNDER_PICTURE + LINE / 2;
  const [nameX, anchor] = isPictured ? [x + width / 2, 'middle' as const] : [x, 'start' as const];
  const start = isPictured ? nameX - input.type.labelWidth(lines[0]) / 2 : x;
  return [
    ...(height > 0 ? [image ? fittedImage(image, { x, y, width, height }) : vacancy(cell)] : []),
    ...lines.map((part, at) => text(nameX, nameY + at * LINE, part, { anchor })),
    ...(barX === null ? [] : tie(barX, start - 1, nameY, barColour(input, strand))),
  ];
}

export function bars(input: ChartInput, { cells, edges }: Arrangement, shown: Range): Shape[] {
  return cells.flatMap(({ barX, first, last, strand }) => {
    if (barX === null || last < shown.from || first >= shown.to) return [];
    // One that goes on to another page runs up to the frame.
    const [top, bottom] = [Math.max(0, edges[first] + 3), Math.min(edges[shown.to], edges[last + 1] - 3)];
    return [down(barX, top, bottom, barColour(input, strand), BAR)];
  });
}

export function barKey({ words }: ChartInput): LegendEntry {
  return {
    label: words.t('plate-bar'),
    width: 7,
    draw: (x, y) => [down(x + 2, y - 4.5, y + 4.5, GREY, BAR), ...tie(x + 2, x + 7, y, GREY)],
  };
}
