// The column, or columns, that name the objects of a find list.
import { readKeys } from '../../key-reader';
import {
  RANKS,
  namesAttributes,
  namesCounts,
  namesDescription,
  namesMeasure,
  namesOneObject,
  namesPlace,
  objectRank,
} from '../../vocabulary';
import { columnsOf, isText, type ColumnProfile } from '../column-profile';
import { textsOf, type Inventory } from './inventory';

export interface ObjectColumns {
  key: ColumnProfile[];
  fillDown: boolean;
  /** The object of each surveyed line. */
  objects: string[];
  /** Other keys that a person might have meant. */
  rivals: ColumnProfile[][];
}

/** Objects recur if they have this many lines each, on average. */
const RECURRING = 1.3;

function runCount(keys: string[]): number {
  return keys.filter((key, at) => key !== keys[at - 1]).length;
}

function distinct(keys: string[]): number {
  return new Set(keys).size;
}

export function keysRecur(keys: string[]): boolean {
  return keys.length >= RECURRING * distinct(keys);
}

function keysOf({ block, lines }: Inventory, key: ColumnProfile[], fillDown = true): string[] {
  return readKeys(block.sheet, columnsOf(key), lines, fillDown);
}

/** With this share of blanks, a column is no label of each line. With fewer, its labels must hardly recur. */
const MANY_BLANKS = 0.3;
const HARDLY = 0.1;

/** Written only on an object's first line: it has gaps, and hardly a line repeats the one before. */
function isWrittenOnce(inventory: Inventory, profile: ColumnProfile): boolean {
  const { filled, distinct: different } = profile;
  const texts = textsOf(inventory, profile);
  const repeats = texts.filter((text, at) => text && text === texts[at - 1]).length;
  const blanks = 1 - filled / texts.length;
  const gappy = blanks > MANY_BLANKS || (blanks > 0 && different > (1 - HARDLY) * filled);
  return texts[0] !== '' && gappy && repeats <= HARDLY * filled;
}

/** Not so a column of types, of counts or of measures, nor one that is itself headed by an object's name or number. */
function couldNameObjects(profile: ColumnProfile): boolean {
  const { name } = profile;
  if (objectRank(name) > 0) return true;
  const isOneObject = (namesOneObject(name) || /^\d+$/.test(name)) && !isText(profile) && profile.column > 0;
  return !(profile.fractional || isOneObject || namesAttributes(name) || namesCounts(name) || namesMeasure(name));
}

/** Without telling names: the first column, or the next if it parts the first one's lines into smaller runs. */
function byPattern(inventory: Inventory, candidates: ColumnProfile[]): ColumnProfile {
  const [first, second] = candidates;
  const hasTypesAfter = second && candidates.slice(2).some(isText);
  if (!hasTypesAfter || namesAttributes(second.name)) return first;
  const outer = keysOf(inventory, [first]);
  const inner = keysOf(inventory, [first, second]);
  const nested = runCount(inner) === distinct(inner) && distinct(inner) >= 2 * distinct(outer);
  return nested && inner.length >= 2 * distinct(inner) ? second : first;
}

/** The column that names the objects best, and others that are as likely. */
function mainColumn(inventory: Inventory, varied: ColumnProfile[]): { main: ColumnProfile; peers: ColumnProfile[] } {
  const { profiles, lines } = inventory;
  const rankOf = ({ name }: ColumnProfile): number => objectRank(name);
  const recurring = varied.filter((profile) => keysRecur(keysOf(inventory, [profile])));
  // "Object" heads the finds' own numbers as often as the graves'.
  const isSerious = (profile: ColumnProfile): boolean =>
    recurring.includes(profile) || rankOf(profile) === RANKS.closedFind || !recurring.some(rankOf);
  const named = varied
    .filter((profile) => rankOf(profile) > 0 && isSerious(profile))
    .sort((a, b) => rankOf(b) - rankOf(a));
  if (named.length > 0)
    return { main: named[0], peers: named.filter((profile) => rankOf(profile) === rankOf(named[0])) };

  const [first, second] = varied;
  const isIndex =
    first.distinct === lines.length &&
    second &&
    second === recurring[0] &&
    !namesDescription(second.name) &&
    profiles.slice(2).some(isText);
  const main = byPattern(inventory, varied.slice(isIndex ? 1 : 0));
  const lastText = profiles.findLast(isText);
  return {
    main,
    peers: recurring.filter(
      (profile) => isText(profile) && profile !== lastText && Math.abs(profile.column - main.column) === 1,
    ),
  };
}

/** Up to this share of the objects may stand under two sites by a slip of the pen. */
const SLIPS = 0.05;

/** Whether the objects' numbers start again under each value of `parent`, as they do on each site. */
function restartsUnder(inventory: Inventory, parent: ColumnProfile, main: ColumnProfile): boolean {
  const own = keysOf(inventory, [main]);
  const pairs = keysOf(inventory, [parent, main]);
  if (namesPlace(parent.name) && distinct(pairs) > (1 + SLIPS) * distinct(own)) return true;
  const inRuns = runCount(pairs) === distinct(pairs) && runCount(keysOf(inventory, [parent])) === parent.distinct;
  return inRuns && runCount(own) >= RECURRING * distinct(own);
}

export function findObjectColumns(inventory: Inventory): ObjectColumns | undefined {
  const { profiles, lines } = inventory;
  const possible = profiles.filter(couldNameObjects);
  const varied = possible.filter(
    (profile) => profile.distinct > 1 && (profile.filled > lines.length / 2 || isWrittenOnce(inventory, profile)),
  );
  if (possible.length === 0) return undefined;
  const { main, peers } = varied.length > 0 ? mainColumn(inventory, varied) : { main: possible[0], peers: [] };

  const objectCount = distinct(keysOf(inventory, [main]));
  const dividesObjects = (profile: ColumnProfile): boolean =>
    (objectRank(profile.name) > 0 || profile.column < main.column) &&
    profile.distinct <= lines.length / 3 &&
    distinct(keysOf(inventory, [profile, main])) > objectCount;
  const parents = varied.filter(dividesObjects);
  const key = [...parents.filter((parent) => restartsUnder(inventory, parent, main)), main];
  const fillDown = key.some((profile) => isWrittenOnce(inventory, profile));
  const unused = (profile: ColumnProfile): boolean => !key.includes(profile);
  const rivals = [
    ...parents
      .filter((parent) => unused(parent) && objectRank(parent.name) > RANKS.place)
      .map((parent) => [parent, main]),
    ...peers.filter(unused).map((peer) => [peer]),
  ];
  return { key, fillDown, objects: keysOf(inventory, key, fillDown), rivals };
}

/** Whether a column never varies within an object, blanks aside. */
export function isSteady(objects: string[], texts: string[]): boolean {
  const first = new Map<string, string>();
  for (let at = 0; at < texts.length; at++) {
    if (!texts[at] || !objects[at]) continue;
    const known = first.get(objects[at]);
    if (known === undefined) first.set(objects[at], texts[at]);
    else if (known !== texts[at]) return false;
  }
  return first.size > 0;
}
