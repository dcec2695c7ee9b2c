import { message } from '../../core/language/message';
import { Problem } from '../../core/problem';

const MEGABYTE = 1024 * 1024;

const LIMITS = {
  fileSize: { most: 200 * MEGABYTE, unit: MEGABYTE },
  unpackedSize: { most: 500 * MEGABYTE, unit: MEGABYTE },
  rows: { most: 1_048_576, unit: 1 },
  columns: { most: 16_384, unit: 1 },
  cells: { most: 50_000_000, unit: 1 },
  objects: { most: 100_000, unit: 1 },
  attributes: { most: 50_000, unit: 1 },
};

export function checkLimit(kind: keyof typeof LIMITS, amount: number): void {
  const { most, unit } = LIMITS[kind];
  if (amount > most)
    throw new Problem(message('import-too-large', { kind, count: Math.ceil(amount / unit), limit: most / unit }));
}
