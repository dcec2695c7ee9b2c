import { groupBy } from '../../math/arrays';
import { compareLabels } from '../../wording';
import { parseNumber } from './cell-text';
import { fieldValue, type Id, type TableObject } from './table';

/** What people write for "not known", and any value that ends in a question mark. */
const NOT_KNOWN =
  /^([-–—]*|n\/?a|n\. ?a\.?|n\.? ?d\.?|ind\.|un|unk|unknown|unsexed|uncertain|(in|un)det(\.|ermin\p{L}+)?|indéterminée?|inconnue?|unbe(st\.?|stimmt|stimmbar|kannt)|.*\?\)?)$/iu;

export function isKnown(value: string): boolean {
  return !NOT_KNOWN.test(value);
}

/** The value by which an object is grouped: in lower case, and empty if it is not known. */
export function kindOf(object: TableObject, field: Id): string {
  const value = fieldValue(object, field).trim();
  return isKnown(value) ? value.toLowerCase() : '';
}

/** The known values of a field, each in its first spelling by the alphabet, with the indices of its objects. */
export function kindsIn(objects: readonly TableObject[], field: Id): { label: string; rows: number[] }[] {
  return [...groupBy(objects.keys(), (row) => kindOf(objects[row], field))]
    .filter(([kind]) => kind !== '')
    .map(([, rows]) => ({ label: rows.map((row) => fieldValue(objects[row], field)).sort(compareLabels)[0], rows }))
    .sort((a, b) => compareLabels(a.label, b.label));
}

/** Numbers by size, then words, then blanks. */
export function compareValues(
  a: string,
  b: string,
  compareWords: (a: string, b: string) => number = compareLabels,
): number {
  const [x, y] = [parseNumber(a), parseNumber(b)];
  if (x !== undefined && y !== undefined) return x - y;
  return Number(a === '') - Number(b === '') || Number(x === undefined) - Number(y === undefined) || compareWords(a, b);
}

/** The different values of a field with the number of objects that have each. */
export function fieldTally(objects: readonly TableObject[], field: Id): [value: string, count: number][] {
  const tally = new Map<string, number>();
  for (const object of objects) tally.set(fieldValue(object, field), (tally.get(fieldValue(object, field)) ?? 0) + 1);
  return [...tally].sort(([a], [b]) => compareValues(a, b));
}
