/** A single & would mark the next letter as a shortcut, and vanish. */
export function menuLabel(text: string): string {
  return text.replaceAll('&', '&&');
}
