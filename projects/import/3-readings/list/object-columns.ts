// The column, or columns, that name the objects of a find list.
import { readKeys } from '../../key-reader';
import { textAt } from '../../sheet';
import {
  namesAttributes,
  namesCounts,
  namesDescription,
  namesMeasure,
  namesOneObject,
  namesPlace,
  objectRank,
} from '../../vocabulary';
import { isText, type ColumnProfile } from '../column-profile';
import type { Survey } from './survey';

export interface ObjectColumns {
  key: ColumnProfile[];
  fillDown: boolean;
  /** The object of each surveyed line. */
  objects: string[];
  /** Other keys that a person might have meant. */
  rivals: ColumnProfile[][];
}

/** Objects recur if they have this many lines each, on average. */
export const RECURRING = 1.3;

function runCount(keys: string[]): number {
  return keys.filter((key, at) => key !== keys[at - 1]).length;
}

function distinct(keys: string[]): number {
  return new Set(keys).size;
}

function keysOf({ block, lines }: Survey, key: ColumnProfile[], fillDown = true): string[] {
  return readKeys(
    block.sheet,
    key.map(({ column }) => column),
    lines,
    fillDown,
  );
}

/** Written only on an object's first line: it has gaps, and no line repeats the one before. */
function isWrittenOnce({ block, lines }: Survey, { column, filled, distinct: different }: ColumnProfile): boolean {
  const texts = lines.map((row) => textAt(block.sheet, row, column));
  const repeats = texts.filter((text, at) => text && text === texts[at - 1]).length;
  const gappy = filled < 0.7 * lines.length || (filled < lines.length && different > 0.9 * filled);
  return texts[0] !== '' && gappy && repeats <= 0.05 * filled;
}

/** Without telling names: the first column, or the next if it parts the first one's lines into smaller runs. */
function byPattern(survey: Survey, candidates: ColumnProfile[]): ColumnProfile {
  const [first, second] = candidates;
  const hasTypesAfter = second && candidates.slice(2).some(isText);
  if (!hasTypesAfter || namesAttributes(second.name)) return first;
  const [outer, inner] = [keysOf(survey, [first]), keysOf(survey, [first, second])];
  const nested = runCount(inner) === distinct(inner) && distinct(inner) >= 2 * distinct(outer);
  return nested && inner.length >= 2 * distinct(inner) ? second : first;
}

export function findObjectColumns(survey: Survey): ObjectColumns | undefined {
  const { profiles, lines } = survey;
  const recurs = (profile: ColumnProfile): boolean => lines.length >= RECURRING * distinct(keysOf(survey, [profile]));
  const possible = profiles.filter(
    (profile) =>
      objectRank(profile.name) > 0 ||
      !(
        profile.fractional ||
        (namesOneObject(profile.name) && !isText(profile)) ||
        namesAttributes(profile.name) ||
        namesCounts(profile.name) ||
        namesMeasure(profile.name)
      ),
  );
  // An index numbers the lines, and a single site names them all.
  const varied = possible.filter(
    (profile) => profile.distinct > 1 && (profile.filled > lines.length / 2 || isWrittenOnce(survey, profile)),
  );
  const recurring = varied.filter(recurs);
  const candidates = recurring.some(({ name }) => objectRank(name) > 0)
    ? varied.filter((profile) => recurs(profile) || objectRank(profile.name) === 3)
    : varied;
  const named = candidates
    .filter(({ name }) => objectRank(name) > 0)
    .sort((a, b) => objectRank(b.name) - objectRank(a.name));
  const skipsIndex =
    profiles.length > 2 &&
    varied[0]?.distinct === lines.length &&
    recurring[0] === varied[1] &&
    !namesDescription(varied[1]?.name ?? '');
  const unnamed = varied.slice(skipsIndex && profiles.slice(2).some(isText) ? 1 : 0);
  const object = named[0] ?? (unnamed.length > 0 ? byPattern(survey, unnamed) : possible[0]);
  if (!object) return undefined;

  // Numbers that start again on each site need the site.
  const own = distinct(keysOf(survey, [object]));
  const parents = varied.filter((profile) => {
    if (profile === object || !(objectRank(profile.name) > 0 || profile.column < object.column)) return false;
    return profile.distinct <= lines.length / 3 && distinct(keysOf(survey, [profile, object])) > own;
  });
  const surely = (parent: ColumnProfile): boolean => {
    const pairs = keysOf(survey, [parent, object]);
    const restarts = runCount(pairs) === distinct(pairs) && runCount(keysOf(survey, [object])) > 1.2 * own;
    // A few objects under two sites are more likely slips.
    return (
      (namesPlace(parent.name) && distinct(pairs) > 1.05 * own) ||
      (restarts && runCount(keysOf(survey, [parent])) === parent.distinct)
    );
  };
  const key = [...parents.filter(surely), object];
  const fillDown = key.some((profile) => isWrittenOnce(survey, profile));
  const peers =
    named.length > 0
      ? named.filter(({ name }) => objectRank(name) === objectRank(object.name))
      : recurring.filter(
          (profile) =>
            isText(profile) &&
            profile.column < (profiles.findLast(isText)?.column ?? 0) &&
            Math.abs(profile.column - object.column) === 1,
        );
  const rivals = [
    ...parents
      .filter((parent) => !key.includes(parent) && objectRank(parent.name) > 1)
      .map((parent) => [parent, object]),
    ...peers.filter((peer) => !key.includes(peer)).map((peer) => [peer]),
  ];
  return { key, fillDown, objects: keysOf(survey, key, fillDown), rivals };
}

/** Whether a column never varies within an object, and so describes it. */
export function isSteady(objects: string[], texts: string[]): boolean {
  const first = new Map<string, string>();
  const agrees = (text: string, at: number): boolean =>
    !text || !objects[at] || (first.get(objects[at]) ?? first.set(objects[at], text).get(objects[at])) === text;
  return texts.every(agrees) && first.size > 0;
}
