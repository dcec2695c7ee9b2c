// The colours and forms that tell the categories of the attributes apart.
import { KIND_COLOURS } from '../../interpretation/palette';
import type { Attribute } from '../../model/records/table';
import type { ChartInput } from '../drawing';
import { FORMS, markEntry, type LegendEntry, type MarkStyle } from '../shapes/marks';
import { INK } from '../shapes/scene';

export function plainStyle({ options }: ChartInput): MarkStyle {
  return { form: options.symbol === 'dot' ? 'dot' : 'square', colour: INK, hollow: false };
}

/** Each pair of a category and a style once, by category. Those without one come last. */
function inLegend(attributes: Attribute[], styles: MarkStyle[]): { category: string; style: MarkStyle }[] {
  const pairs = attributes.map(({ category }, column) => ({ category, style: styles[column] }));
  const byKey = new Map(pairs.map((pair) => [JSON.stringify([pair.category || '\uffff', pair.style]), pair]));
  return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, pair]) => pair);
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
  // Reversed, so that the first colour chosen in a category stands for it.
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
  const listed = categories.length > 0 ? inLegend(result.attributes, styles) : [];
  return {
    styles,
    legend: listed.map(({ category, style }) => markEntry(category || input.words.t('chart-no-category'), style)),
    repeats: new Set(listed.map(({ style }) => JSON.stringify(style))).size < listed.length,
  };
}
