// What the names of rows and columns suggest. The words themselves are in `words`.
import { atEitherEnd, consistsOf, isOf, kindsIn, mentions, wordsOf } from './words/kinds';
import type { Kind } from './words/languages';

export { wordsOf };

export const CLOSED_FINDS: Kind[] = ['grave', 'hoard', 'pit', 'feature', 'context', 'deposit', 'sample', 'assemblage'];
export const LEVELS: Kind[] = ['layer', 'unit'];
export const PLACES: Kind[] = ['cemetery', 'site', 'place'];
export const TYPES: Kind[] = ['type', 'typology', 'ware', 'fabric', 'form', 'taxon', 'trait', 'attribute'];
const OBJECTS: Kind[] = [...CLOSED_FINDS, ...LEVELS, ...PLACES, 'object'];

/** The heading over the names of the sheets, or tables, that were joined into one. */
export const SOURCE_HEADING = 'Source table';

/** The corner cell of Petrie's own table exports. It says that every row and column is data. */
export const PLAIN_CORNER = 'Object \\ Attribute';

export const namesObjects = (name: string): boolean => name === SOURCE_HEADING || mentions(name, ...OBJECTS);
export const namesAttributes = (name: string): boolean => mentions(name, ...TYPES, 'class', 'subtype', 'find');
export const namesTypes = (name: string): boolean => mentions(name, ...TYPES);
export const namesTotal = (name: string): boolean => atEitherEnd(name, 'total', 'sum');

/** "Type G", "WareM" and "type_g" are not in grams or metres. */
function isLettered(name: string): boolean {
  const words = wordsOf(name);
  return words.length === 2 && words[1].length === 1 && (/[A-Z]$/.test(name) || (namesTypes(name) && /\w$/.test(name)));
}

/** A loom weight is a find. */
export function namesWeights(name: string): boolean {
  return mentions(name, 'weight') && !mentions(name, 'gear') && !isLettered(name);
}

/** "Grave 12", and not the heading "Grave". */
export function namesOneObject(name: string): boolean {
  return /\d|\b[IVX]+\b/.test(name) && namesObjects(name.replace(/\d+/g, ' '));
}

export function namesLabels(name: string): boolean {
  return name === SOURCE_HEADING || consistsOf(name, [...OBJECTS, 'id']);
}

export function namesPlace(name: string): boolean {
  return name === SOURCE_HEADING || consistsOf(name, PLACES, 'id');
}

/** "Number of sherds" counts, but "No. of grave" and "Find no." identify. */
export function namesCounts(name: string): boolean {
  if (mentions(name, ...OBJECTS, ...TYPES, 'share', 'weight', 'measure')) return false;
  const words = kindsIn(name);
  return isOf(words[0], ['count', 'piece']) || (isOf(words.at(-1), ['count']) && !isOf(words.at(-1), ['id']));
}

/** A count's heading that names nothing counted: "No.", "n", "Sample size". */
export function namesBareCount(name: string): boolean {
  return consistsOf(name, ['count']) || /^(sample.size|mni|nmi)$/i.test(name);
}

/** "Bowl" of "Bowl wt (g)" and of "Bowl n". */
export function withoutQuantity(name: string): string {
  return wordsOf(name)
    .filter((word) => !consistsOf(word, ['count', 'weight', 'share', 'filler']))
    .join(' ');
}

/** A name that could hardly be an object's or a type's. "Somme" is also a river. */
export function surelyNamesTotal(name: string): boolean {
  return atEitherEnd(name, 'total') && !/^tot\W*\d/i.test(name);
}

/** "Mean per grave", but not the site of Mean Moor. */
export function namesStatistic(name: string): boolean {
  const isShare = name.startsWith('%') && !/\d/.test(name);
  return isShare || consistsOf(name, ['statistic'], ...OBJECTS, 'count', 'find', 'piece', 'summary');
}

/** The whole name must describe: "Iron Age fibula" is still a type. "Grave type" is none. */
export function namesDescription(full: string): boolean {
  const name = full.replace(/(?<=.) ?\(.*\)$/, '');
  const holders = [...CLOSED_FINDS, ...LEVELS, ...PLACES];
  const isTypeOfObject = mentions(name, ...holders) && consistsOf(name, ['type', 'taxon', 'form'], ...holders);
  return isTypeOfObject || consistsOf(name, ['description', 'state', 'remark'], 'qualifier', 'scale');
}

/** "Leg position". "Axis axis" is a deer, and a heading with "1=" explains its own codes. */
export function namesCode(name: string): boolean {
  const isCoded = isOf(kindsIn(name).at(-1), ['coded', 'state']) && !/^(axis\b|type$)/i.test(name);
  return /\d ?= ?\p{L}/u.test(name) || (isCoded && !mentions(name, 'goods'));
}

/** Only a hint: "X" may be a coordinate or a type, so the values must agree. "Bead 5 mm" ends like a unit too. */
export function namesMeasure(name: string): boolean {
  const words = kindsIn(name);
  const inUnits = words.length > 1 && isOf(words.at(-1), ['scale']) && !/\d/.test(name) && !isLettered(name);
  const isWeight = namesWeights(name) && name.length > 2 && !/\d/.test(name);
  // "Lens" is a pulse, and no lengths.
  const measures = words.some((word) => isOf(word, ['measure']) && !isOf(word, ['goods']));
  return /^[xyz]$/i.test(name) || inUnits || isWeight || measures;
}

/** What people write where there is nothing to name: "?", "indet.", "no grave goods". */
export function isPlaceholder(label: string): boolean {
  const words = kindsIn(label);
  const deniesFinds = words.length > 1 && words.length <= 3 && isOf(words[0], ['without']) && !/\d|\./.test(label);
  return /^(\?|[-–—]+)$/.test(label) || consistsOf(label, ['unknown']) || deniesFinds;
}
