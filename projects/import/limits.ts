import { Problem } from '../../core/problem';
import { formatCount } from '../../core/wording';

const MEGABYTE = 1024 * 1024;

const LIMITS = {
  fileSize: { most: 200 * MEGABYTE, unit: MEGABYTE, words: 'MB on disk' },
  unpackedSize: { most: 500 * MEGABYTE, unit: MEGABYTE, words: 'MB when unpacked' },
  rows: { most: 1_048_576, unit: 1, words: 'rows' },
  columns: { most: 16_384, unit: 1, words: 'columns' },
  cells: { most: 50_000_000, unit: 1, words: 'cells' },
  objects: { most: 100_000, unit: 1, words: 'objects' },
  attributes: { most: 50_000, unit: 1, words: 'attributes' },
};

export function exceedsLimit(kind: keyof typeof LIMITS, amount: number): boolean {
  return amount > LIMITS[kind].most;
}

export function checkLimit(kind: keyof typeof LIMITS, amount: number): void {
  if (!exceedsLimit(kind, amount)) return;
  const { most, unit, words } = LIMITS[kind];
  throw new Problem(
    `The file is too large: it has ${formatCount(Math.ceil(amount / unit))} ${words} or more, and the limit is ${formatCount(most / unit)}. ` +
      'Save only the table that you want to analyze as a new file.',
  );
}
