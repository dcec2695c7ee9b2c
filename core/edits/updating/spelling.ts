/** Labels are nearly the same if no more than this share of their letters differs. */
const SLIPS = 0.25;

/** Without letter case, accents, spaces, signs and leading zeros. "1.12" is not "11.2". */
export function bareSpelling(label: string): string {
  const parts = label
    .normalize('NFKD')
    .toLowerCase()
    .match(/\d+|\p{L}/gu) ?? [label];
  return parts.map((part) => part.replace(/^0*(\d+)$/, '$1.')).join('');
}

/** The letters to add, drop, replace or swap. */
function distance(a: string, b: string): number {
  let [earlier, last] = [[0], Array.from({ length: b.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], earlier[j - 2] + 1);
    }
    [earlier, last] = [last, row];
  }
  return last[b.length];
}

/** Of two bare spellings, from 0 to 1. */
export function spellingLikeness(a: string, b: string): number {
  return 1 - distance(a, b) / Math.max(a.length, b.length, 1);
}

/** Of a bare spelling. "Grave 12" and "Grave 13" differ in one letter, and are two graves. */
export function numbersIn(bare: string): string {
  return bare.replace(/[^\d.]/g, '');
}

export function areNearlySpelled(a: string, b: string): boolean {
  return numbersIn(a) === numbersIn(b) && spellingLikeness(a, b) >= 1 - SLIPS;
}
