// Lists of row or column numbers.

export function without<T>(lines: T[], dropped: Iterable<T>): T[] {
  const gone = new Set(dropped);
  return gone.size === 0 ? lines : lines.filter((line) => !gone.has(line));
}

export function among(lines: number[], chosen: Iterable<number>): number[] {
  const kept = new Set(chosen);
  return lines.filter((line) => kept.has(line));
}

export function united(...lists: number[][]): number[] {
  return [...new Set(lists.flat())].sort((a, b) => a - b);
}

/** `from` to `to`, both included. */
export function span(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, offset) => from + offset);
}

/** At most `limit` items, evenly spread: enough to judge a long column by. */
export function sampled<T>(items: T[], limit: number): T[] {
  if (items.length <= limit) return items;
  return Array.from({ length: limit }, (_, i) => items[Math.floor((i * items.length) / limit)]);
}

/** The share of the items that pass the test; 0 if there are none. */
export function shareOf<T>(items: readonly T[], test: (item: T) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

/** Whether more than half of the items pass the test. */
export function mostly<T>(items: readonly T[], test: (item: T) => unknown): boolean {
  return shareOf(items, test) > 0.5;
}
