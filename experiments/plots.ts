import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/paths';
import { plotFrame } from '../core/chart/plots/plot-frame';
import { line, text, type Layer, type Point, type Shape } from '../core/chart/shapes/scene';
import { toSvg } from '../core/chart/shapes/svg';
import { Typesetter } from '../core/chart/shapes/typesetter';
import { paletteColour } from '../core/interpretation/palette';
import { wordsIn } from '../core/language/words';
import { readFontMetrics } from '../projects/export/fonts';

export interface Plot {
  title: string;
  axes: [x: string, y: string];
  series: Record<string, Point[]>;
  scatter?: boolean;
}

const words = wordsIn('en');
const [WIDTH, HEIGHT, STRIDE] = [190, 120, 255];

function plotLayers({ title, axes, series, scatter }: Plot, index: number, type: Typesetter): Layer[] {
  const left = index * STRIDE;
  const frame = plotFrame({ x: left, y: 0, width: WIDTH, height: HEIGHT }, Object.values(series).flat(), axes, {
    type,
    words,
  });
  const shapes = Object.entries(series).flatMap(([name, points], s): Shape[] => {
    const [colour, y] = [paletteColour(s), HEIGHT + 36 + 10 * s];
    const placed = points.map(frame.place);
    if (scatter) return placed.map(([x, at]) => ({ kind: 'circle', x, y: at, radius: 0.9, fill: colour }));
    return [
      line(placed, colour, 0.9),
      line(
        [
          [left, y],
          [left + 12, y],
        ],
        colour,
        1.5,
      ),
      text(left + 16, y, name),
    ];
  });
  return [
    {
      name: `plot-${index + 1}`,
      shapes: [...frame.shapes, ...shapes, text(left, -10, title, { bold: true, size: 8 })],
    },
  ];
}

/** Writes plots side by side into docs/images, and returns the Markdown that shows them. */
export function figure(name: string, plots: Plot[]): string {
  const type = new Typesetter(readFontMetrics());
  const layers = plots.flatMap((plot, index) => plotLayers(plot, index, type));
  const title = plots.map((plot) => plot.title).join('; ');
  writeFileSync(
    join(ROOT, 'docs', 'images', `${name}.svg`),
    toSvg({ title, language: words.language, layers, bounds: type.bounds(layers) }, 1.2),
  );
  return `![${title}](images/${name}.svg)`;
}

export function table(header: string[], rows: (string | number)[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
