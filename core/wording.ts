import { remembered } from './remembered';

/** Of a list written as `condition && item`, the items whose conditions hold. */
export function applicable<Item>(items: readonly (Item | false | 0 | '' | null | undefined)[]): Item[] {
  return items.filter((item): item is Item => Boolean(item));
}

export function capitalised(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}

/** 0 → A, 25 → Z, 26 → AA: the names of spreadsheet columns and of stages. */
export function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** Made on first use, which takes some 8 ms. */
const collator = remembered((locale: string) => new Intl.Collator(locale, { numeric: true }));

/** "Grave 2" before "Grave 10". Only identical labels tie. No result may depend on the language, so few give a locale. */
export function compareLabels(a: string, b: string, locale = 'en'): number {
  return collator(locale).compare(a, b) || Number(a > b) - Number(a < b);
}

/** To four decimals, which is all that a share or a correlation can claim. */
export function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4;
}

/** From 1 to 49: the names of strands. */
export function romanNumeral(number: number): string {
  const units = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
  return ['', 'X', 'XX', 'XXX', 'XL'][Math.floor(number / 10)] + units[number % 10];
}

/** Finds any of the alternatives as a word of its own, in any letter case. */
export function wholeWord(alternatives: string): RegExp {
  return new RegExp(`(?<!\\p{L})(${alternatives})(?!\\p{L})`, 'iu');
}

/** Long labels lose their middle, because they tend to differ at the end. */
export function withoutMiddle(label: string, most: number): string {
  const half = Math.floor(most / 2);
  return label.length > most ? `${label.slice(0, half)}…${label.slice(-half)}` : label;
}
