import { KIND_COLOURS } from '../interpretation/palette';
import type { Attribute } from '../model/table';
import type { ChartInput, LegendEntry } from './drawing';
import { INK, WHITE, rect, type Paint, type Point, type Shape } from './scene';

const OUTLINES: Record<string, Point[]> = {
  triangle: [
    [0, -1],
    [1.1, 0.9],
    [-1.1, 0.9],
  ],
  diamond: [
    [0, -1.15],
    [1.15, 0],
    [0, 1.15],
    [-1.15, 0],
  ],
  wedge: [
    [0, 1],
    [1.1, -0.9],
    [-1.1, -0.9],
  ],
};
export const FORMS = ['square', 'dot', ...Object.keys(OUTLINES)];

/** How an attribute's finds are drawn. */
export interface MarkStyle {
  form: string;
  colour: string;
  hollow: boolean;
}

export function mark({ form, colour, hollow }: MarkStyle, x: number, y: number, radius: number): Shape {
  const paint: Paint = hollow ? { fill: WHITE, stroke: colour, strokeWidth: 0.7 } : { fill: colour };
  const reach = hollow ? radius - 0.35 : radius;
  if (form === 'dot') return { kind: 'circle', x, y, radius: reach, ...paint };
  if (form === 'square') return rect({ x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach }, paint);
  return { kind: 'polygon', points: OUTLINES[form].map(([dx, dy]) => [x + dx * reach, y + dy * reach]), ...paint };
}

export function markEntry(label: string, style: MarkStyle, radius = 3): LegendEntry {
  return { label, width: 7, draw: (x, y) => [mark(style, x + 3.5, y, radius)] };
}

export function wordsEntry(label: string): LegendEntry {
  return { label, width: 0, draw: () => [] };
}

export function swatchEntry(label: string, paint: Paint, width = 12): LegendEntry {
  return { label, width, draw: (x, y) => [rect({ x, y: y - 3.5, width, height: 7 }, paint)] };
}

export function plainStyle({ options }: ChartInput): MarkStyle {
  return { form: options.symbol === 'dot' ? 'dot' : 'square', colour: INK, hollow: false };
}

/** Each column's style, and the legend of categories. `shaped` is false where finds are bars or numbers. */
export function columnStyles(
  input: ChartInput,
  shaped: boolean,
): { styles: MarkStyle[]; legend: LegendEntry[]; repeats: boolean } {
  const { options, result } = input;
  const plain = plainStyle(input);
  const bySymbol = shaped && (options.categories === 'symbol' || options.monochrome);
  if (options.categories === 'none' || (options.monochrome && !shaped))
    return { styles: result.attributes.map(() => plain), legend: [], repeats: false };

  const categories = [...new Set(result.attributes.map(({ category }) => category))].filter(Boolean).sort();
  const uncategorised = result.attributes.some(({ category }) => !category);
  const forms = [plain.form, ...FORMS.filter((form) => form !== plain.form)];
  const colours = new Map(
    result.attributes
      .flatMap(({ category, colour }) => (category && colour ? [[category, colour] as const] : []))
      .reverse(),
  );
  const styleOf = ({ category, colour }: Attribute): MarkStyle => {
    const index = categories.indexOf(category);
    if (index < 0) return bySymbol ? plain : { ...plain, colour: colour ?? INK };
    const nth = index + Number(uncategorised);
    if (bySymbol)
      return { form: forms[nth % forms.length], colour: INK, hollow: Math.floor(nth / forms.length) % 2 === 1 };
    // When the colours run out they come round again in another shape.
    const form = shaped ? forms[Math.floor(index / KIND_COLOURS.length) % forms.length] : plain.form;
    return {
      form,
      colour: colour ?? colours.get(category) ?? KIND_COLOURS[index % KIND_COLOURS.length],
      hollow: false,
    };
  };
  const styles = result.attributes.map(styleOf);
  const entries = new Map(
    result.attributes.map(({ category }, column) => [
      JSON.stringify([category || '\uffff', styles[column]]),
      { category, style: styles[column] },
    ]),
  );
  const listed =
    categories.length > 0 ? [...entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry) : [];
  return {
    styles,
    legend: listed.map(({ category, style }) => markEntry(category || 'No category', style)),
    repeats: new Set(listed.map(({ style }) => JSON.stringify(style))).size < listed.length,
  };
}
