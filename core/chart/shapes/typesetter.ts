import { getOrAdd } from '../../math/maps';
import { LABEL_SIZE, type Box, type Layer, type Shape, type Text } from './scene';

export const FONT_FILES = { regular: 'NotoSans-Regular.ttf', bold: 'NotoSans-Bold.ttf', cjk: 'NotoSansSC-Regular.ttf' };
export type FontName = keyof typeof FONT_FILES;

/** For each bundled font, runs of characters of equal width: first code point, last, and width in ems. */
export type FontMetrics = Record<FontName, [first: number, last: number, width: number][]>;

/** Around a whole chart. */
export const MARGIN = 6;
/** In ems. Another font will draw such a character, so it gets room to spare. */
const UNKNOWN_WIDTH = 1.2;
/** The share of a text that lies before its place. */
const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

interface Glyph {
  font: FontName;
  width: number;
}

/** Measures text from the bundled fonts' own tables, so a chart is laid out alike on every screen and in every export. */
export class Typesetter {
  private readonly known = { regular: new Map<string, Glyph | null>(), bold: new Map<string, Glyph | null>() };

  constructor(private readonly metrics: FontMetrics) {}

  private glyphIn(font: FontName, character: string): Glyph | null {
    const code = character.codePointAt(0) ?? 0;
    const run = this.metrics[font].find(([first, last]) => code >= first && code <= last);
    return run ? { font, width: run[2] } : null;
  }

  private glyph(character: string, bold: boolean): Glyph | null {
    const font = bold ? 'bold' : 'regular';
    return getOrAdd(this.known[font], character, () => this.glyphIn(font, character) ?? this.glyphIn('cjk', character));
  }

  width(content: string, size: number, bold = false): number {
    let ems = 0;
    for (const character of content) ems += this.glyph(character, bold)?.width ?? UNKNOWN_WIDTH;
    return ems * size;
  }

  readonly labelWidth = (content: string): number => this.width(content, LABEL_SIZE);

  widest(contents: readonly string[], size = LABEL_SIZE, bold = false): number {
    return contents.reduce((widest, content) => Math.max(widest, this.width(content, size, bold)), 0);
  }

  /** The text in pieces that one font each can draw. */
  runs(content: string, bold = false): { font: FontName; text: string }[] {
    const runs: { font: FontName; text: string }[] = [];
    for (const character of content) {
      const font = this.glyph(character, bold)?.font ?? (bold ? 'bold' : 'regular');
      if (runs.at(-1)?.font === font) runs[runs.length - 1].text += character;
      else runs.push({ font, text: character });
    }
    return runs;
  }

  /** The characters that no bundled font can draw. */
  undrawable(content: string): string[] {
    return [...content].filter((character) => !this.glyph(character, false));
  }

  /** Breaks at spaces, and inside a word only when it is wider than a whole line. */
  wrap(content: string, size: number, limit: number, bold = false): string[] {
    return content.split('\n').flatMap((paragraph) => {
      const lines = [''];
      for (const word of paragraph.split(/(?<= )/)) {
        for (const piece of this.width(word.trimEnd(), size, bold) > limit ? [...word] : [word]) {
          const last = lines.length - 1;
          if (lines[last] && this.width((lines[last] + piece).trimEnd(), size, bold) > limit) lines.push(piece);
          else lines[last] += piece;
        }
      }
      // The narrow space between a number's thousands must stay narrow.
      return lines.map((wrapped) => wrapped.replace(/[^\S\u202f]+/g, ' ').trim());
    });
  }

  textBox({ x, y, text, size, bold, anchor, upright }: Text): Box {
    const length = this.width(text, size, bold);
    const before = length * BEFORE_ANCHOR[anchor ?? 'start'];
    const height = 1.08 * size;
    return upright
      ? { x: x - height / 2, y: y + before - length, width: height, height: length }
      : { x: x - before, y: y - height / 2, width: length, height };
  }

  /** The smallest box around everything drawn. */
  extent(layers: Layer[]): Box {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { shapes } of layers) {
      for (const box of shapes.flatMap((shape) => this.boxesOf(shape))) {
        left = Math.min(left, box.x);
        top = Math.min(top, box.y);
        right = Math.max(right, box.x + box.width);
        bottom = Math.max(bottom, box.y + box.height);
      }
    }
    return left > right
      ? { x: 0, y: 0, width: 0, height: 0 }
      : { x: left, y: top, width: right - left, height: bottom - top };
  }

  /** The extent with a narrow margin: what an export shows. */
  bounds(layers: Layer[]): Box {
    const { x, y, width, height } = this.extent(layers);
    return { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  }

  private boxesOf(shape: Shape): Box[] {
    switch (shape.kind) {
      case 'rect':
      case 'image':
        return [shape];
      case 'text':
        return [this.textBox(shape)];
      case 'circle':
        return [
          { x: shape.x - shape.radius, y: shape.y - shape.radius, width: 2 * shape.radius, height: 2 * shape.radius },
        ];
      default:
        return shape.points.map(([x, y]) => ({ x, y, width: 0, height: 0 }));
    }
  }
}
