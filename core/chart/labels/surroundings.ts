// The title above a drawing, and its legend, keys and caption below.
import type { ChartInput, Drawing } from '../drawing';
import { PITCH } from '../shapes/grid';
import type { LegendEntry } from '../shapes/marks';
import { GREY, LABEL_SIZE, LINE, text, type Box, type Layer, type Shape } from '../shapes/scene';
import { MARGIN, type Typesetter } from '../shapes/typesetter';

const LEAST_WIDTH = 220;
const WIDEST_PARAGRAPH = 560;

/** Sets one block of text after another, down the page. */
class Column {
  constructor(
    private readonly type: Typesetter,
    private readonly left: number,
    private readonly width: number,
    private y: number,
  ) {}

  /** Entries run on like words. One that is wider than the column is wrapped. */
  entries(entries: LegendEntry[], space: number, leading: number): Shape[] {
    const { type, left, width } = this;
    let x = left;
    if (entries.length > 0) this.y += 13;
    return entries.flatMap((entry) => {
      const gap = entry.width && entry.width + 3;
      const length = gap + type.labelWidth(entry.label);
      if (x > left && x + length > left + width) [x, this.y] = [left, this.y + leading];
      const parts = length > width ? type.wrap(entry.label, LABEL_SIZE, width - gap) : [entry.label].filter(Boolean);
      const shapes = [...entry.draw(x, this.y), ...parts.map((part, at) => text(x + gap, this.y + at * PITCH, part))];
      this.y += Math.max(0, parts.length - 1) * PITCH;
      x += length + space;
      return shapes;
    });
  }

  paragraph(words: string, size: number, fill?: string): Shape[] {
    if (!words) return [];
    this.y += 5;
    const parts = this.type.wrap(words, size, Math.min(this.width, WIDEST_PARAGRAPH));
    return parts.map((part) => text(this.left, (this.y += 1.35 * size), part, { size, fill }));
  }
}

/** All as wide as the drawing. A key is long, so it takes the width of the paper. */
export function surroundings(
  { options, type, paperWidth }: ChartInput,
  { legend, keys = [] }: Drawing,
  extent: Box,
  footnote: string,
): Layer[] {
  const most = (paperWidth ?? Infinity) - 2 * MARGIN;
  const width = paperWidth && keys.length > 0 ? most : Math.min(most, Math.max(LEAST_WIDTH, extent.width));
  const titleLines = options.title ? type.wrap(options.title, 11, width, true) : [];
  const title = titleLines.map((part, at) =>
    text(extent.x, extent.y - (titleLines.length - at) * 14, part, { size: 11, bold: true }),
  );
  const below = new Column(type, extent.x, width, extent.y + extent.height);
  return [
    { name: 'title', shapes: title },
    { name: 'legend', shapes: below.entries(legend, 11, PITCH + 3) },
    { name: 'key', shapes: keys.flatMap((key) => below.entries(key, 5, LINE + 0.4)) },
    { name: 'caption', shapes: below.paragraph(options.caption, 8) },
    { name: 'page', shapes: below.paragraph(footnote, LABEL_SIZE, GREY) },
  ];
}
