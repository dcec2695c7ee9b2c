// The column, or columns, that name the rows.
import { listed, message, type Phrase } from '../../../../core/language/message';
import type { Remarks, Remedy } from '../../../../core/model/files/imported';
import { readKeys } from '../../key-reader';
import { raise, remedy } from '../../remarks';
import { describeColumn, numbersInColumn, textAt, type Sheet } from '../../sheet';
import { TYPES, namesDescription, namesLabels, namesObjects, namesPlace } from '../../vocabulary';
import { consistsOf, mentions } from '../../words/kinds';
import { columnsOf, shareOfProse, isText, tellsRowsApart, type ColumnProfile } from '../column-profile';
import { LABEL_REACH } from '../finding';
import { CLEAR, byPoints, pointsOf } from '../points';

export interface Labels {
  columns: number[];
  /** The first of several is written only where it changes. */
  fillDown: boolean;
}

/** One column, or several that name the rows together, as site and grave do. */
type Key = ColumnProfile[];

/** Counts may rise for this many steps by luck. */
const LUCKY_STEPS = 5;

const isNamed = (profile: ColumnProfile): boolean =>
  isText(profile) || namesLabels(profile.name) || consistsOf(profile.name, TYPES, 'id');
const describes = ({ name }: ColumnProfile): boolean => namesDescription(name) && !namesLabels(name);

/** Numbers that label keep rising or count down, and may start again in each group. Counts of a type do not. */
function isSorted(sheet: Sheet, rows: number[], profile: ColumnProfile, luck: number, groups: string[] = []): boolean {
  const numbers = numbersInColumn(sheet, profile.column, rows);
  const steps = numbers.flatMap((number, at) =>
    number && numbers[at - 1] && groups[at] === groups[at - 1] ? number - numbers[at - 1] || [] : [],
  );
  const oneWay = Math.max(steps.filter((step) => step > 0).length, steps.filter((step) => step === -1).length);
  return profile.serial || (steps.length > luck && oneWay >= 0.9 * steps.length);
}

/** A column of counts can be all different too, so bare numbers count as labels only at the left edge. */
function singleKeys(sheet: Sheet, rows: number[], profiles: ColumnProfile[]): Key[] {
  const couldLabel = (profile: ColumnProfile, at: number): boolean =>
    at === 0
      ? isNamed(profile) || profile.highest > 1 || !profile.name
      : !describes(profile) &&
        (isNamed(profile) || (at === 1 && profiles[0].serial && isSorted(sheet, rows, profile, LUCKY_STEPS)));
  return profiles.flatMap((profile, at) => (tellsRowsApart(profile) && couldLabel(profile, at) ? [[profile]] : []));
}

/** Two or three leading columns that tell the rows apart only together. A slip or two may remain. */
function jointKeys(sheet: Sheet, rows: number[], profiles: ColumnProfile[]): Key[] {
  const leading = profiles.slice(0, LABEL_REACH).filter(({ texts }) => texts.length > 1 && texts.length < rows.length);
  const textsOf = (key: Key): string[] => readKeys(sheet, columnsOf(key), rows, true);
  const numbers = (profile: ColumnProfile, luck: number, groups?: string[]): boolean =>
    profile.nonZero === rows.length && !profile.fractional && isSorted(sheet, rows, profile, luck, groups);
  const groups = leading
    .filter((profile) => textAt(sheet, rows[0], profile.column) && !profile.serial)
    .filter((profile) => isNamed(profile) || (profile === profiles[0] && numbers(profile, 0)));
  const longer = (key: Key): Key[] =>
    leading
      .filter((next) => next.column > key[key.length - 1].column && !describes(next) && !next.serial)
      .filter((next) => isNamed(next) || numbers(next, rows.length / 3, textsOf(key.slice(-1))))
      .map((next) => [...key, next]);
  const pairs = groups.flatMap((group) => longer([group]));
  const fewest = [...pairs, ...pairs.flatMap(longer)].find((key) => new Set(textsOf(key)).size >= 0.95 * rows.length);
  return fewest ? [fewest] : [];
}

/** `rank` is the number of other keys to its left. */
function keyPoints(key: Key, rank: number): number {
  const main = key[key.length - 1];
  const { name, serial, texts, filled } = main;
  const isKey = !namesObjects(name) && (serial || (!isText(main) && mentions(name, 'id', 'type')));
  return pointsOf([
    [5, namesObjects(name) && namesLabels(name)],
    [1, isText(main)],
    [-4, shareOfProse(main)],
    // Row numbers and the keys of a database give way to a name.
    [serial ? -7 : -4, isKey],
    [-3, mentions(name, 'key')],
    [-2.5, rank],
    // A column that names nearly every row needs no help, unless from its site.
    [-1, texts.length < filled],
    [-2, key.length > 1],
    [3, key.length > 1 && namesPlace(key[0].name)],
  ]);
}

export function detectLabels(sheet: Sheet, rows: number[], profiles: ColumnProfile[], remarks: Remarks): Labels {
  const [first] = profiles;
  const keys = [...singleKeys(sheet, rows, profiles), ...jointKeys(sheet, rows, profiles)];
  const othersThan = (key: Key): Key[] => keys.filter((other) => !other.some((one) => key.includes(one)));
  const rankOf = (key: Key): number =>
    othersThan(key).filter(([one]) => one.column < key[0].column && !one.serial).length;
  const ranked = keys.map((key) => ({ key, points: keyPoints(key, rankOf(key)) })).sort(byPoints);
  // Labels that repeat are better than none.
  const repeating = profiles
    .slice(0, LABEL_REACH)
    .find((one) => isNamed(one) && one.filled > one.rows / 2 && !describes(one));
  const key = ranked.at(0)?.key ?? (isNamed(first) ? [repeating ?? first] : []);
  const rival = ranked.find((other) => other.points > ranked[0].points - CLEAR && othersThan(key).includes(other.key));
  const unsure = key.findLast((profile) => !isNamed(profile));
  const describe = (some: Key): Phrase => listed(some.map(describeColumn));
  const offer = (some: Key): Remedy =>
    remedy(message('import-label-by', { column: describe(some) }), { labels: columnsOf(some) });
  const column = describe(key);
  if (key.length === 0) raise(remarks, message('import-labels-none'), offer([first]));
  else if (key.length > 1 && unsure) {
    const text = message('import-labels-together-unsure', { columns: column, column: describeColumn(unsure) });
    raise(remarks, text, offer(key.slice(0, 1)));
  } else if (rival)
    raise(remarks, message('import-labels-unsure', { column, other: describe(rival.key) }), offer(rival.key));
  else if (unsure?.name && !namesDescription(unsure.name) && !isSorted(sheet, rows, unsure, LUCKY_STEPS))
    raise(remarks, message('import-labels-numeric', { column }), remedy(message('import-use-as-data'), { labels: [] }));
  else if (key.length > 1) remarks.notes.push(message('import-labels-together', { columns: column }));
  else if (key[0] !== first) remarks.notes.push(message('import-labels-from', { column }));
  return { columns: columnsOf(key), fillDown: key.length > 1 && key[0].filled < rows.length };
}
