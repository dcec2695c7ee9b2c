import { remembered } from './remembered';

/** "12,500". Whole numbers are grouped here, because the first use of `Intl` for numbers takes over 10 ms. */
export function formatCount(count: number): string {
  return Number.isSafeInteger(count) ? String(count).replace(/\B(?=(\d{3})+$)/g, ',') : count.toLocaleString('en');
}

/** A sum that need not be whole. */
export function formatAmount(amount: number): string {
  return formatCount(amount >= 1000 ? Math.round(amount) : +amount.toPrecision(4));
}

/** "1 stage", "2,000 pieces". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** Rounds, but never to 0% or 100% unless that is exact. */
export function percent(share: number): string {
  if (share > 0 && share < 0.005) return '<1%';
  if (share < 1 && share >= 0.995) return '>99%';
  return `${Math.round(share * 100)}%`;
}

/** "a, b, c and 4 more". */
export function listed(items: readonly string[], limit = 6): string {
  if (items.length > limit) return `${items.slice(0, limit).join(', ')} and ${formatCount(items.length - limit)} more`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items[items.length - 1]}`;
}

/** Of a list written as `condition && item`, the items whose conditions hold. */
export function applicable<Item>(items: readonly (Item | false | 0 | '' | null | undefined)[]): Item[] {
  return items.filter((item): item is Item => Boolean(item));
}

export function capitalised(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}

export function quoted(text: string): string {
  return `“${text}”`;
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
