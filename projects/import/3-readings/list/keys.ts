// The columns that could name the objects or the types of a find list, each with the points that it earns by itself.
import { groupBy, sum } from '../../../../core/math/arrays';
import { readKeys, withoutNulls } from '../../key-reader';
import { shareOf } from '../../lines';
import {
  CLOSED_FINDS,
  LEVELS,
  PLACES,
  SOURCE_HEADING,
  TYPES,
  namesAttributes,
  namesCounts,
  namesDescription,
  namesMeasure,
  namesObjects,
  namesOneObject,
  namesPlace,
} from '../../vocabulary';
import { consistsOf, mentions } from '../../words/kinds';
import type { Kind } from '../../words/languages';
import { columnsOf, isText, shareOfGoods, shareOfProse, type ColumnProfile } from '../column-profile';
import { byPoints, coded, pointsOf, type Sign } from '../points';
import { isSteady, textsOf, type Survey } from './survey';

/** One column, or several that name something together. */
export interface Key {
  columns: number[];
  fillDown: boolean;
  /** Of each surveyed line. */
  texts: string[];
  codes: number[];
  points: number;
}

function keyOf({ block, lines }: Survey, profiles: ColumnProfile[], fillDown = false): Key {
  const columns = columnsOf(profiles);
  const texts = withoutNulls(block.sheet, readKeys(block.sheet, columns, lines, fillDown));
  return { columns, fillDown, texts, codes: coded(texts), points: 0 };
}

/** How the labelled lines follow each other: in how many runs, and how many lines each label has. */
function sequenceOf({ codes }: Key): { runs: number; sizes: number[] } {
  const labelled = codes.filter((code) => code >= 0);
  const sizes = [...groupBy(labelled, (code) => code).values()].map(({ length }) => length);
  return { runs: labelled.filter((code, at) => code !== labelled[at - 1]).length, sizes };
}

/** From 0 if the lines with one label follow each other no more than by chance, to 1 if they all stand together. */
function togetherness(key: Key): number {
  const { runs, sizes } = sequenceOf(key);
  const lines = sum(sizes);
  const [byChance, most] = [sum(sizes.map((size) => size * (size - 1))) / lines, lines - sizes.length];
  return most > byChance ? Math.max(0, lines - runs - byChance) / (most - byChance) : 0;
}

/** 1 for a heading that says just this, as "Grave no." does, and ⅓ for one that has it among other words. */
function naming(name: string, kinds: Kind[]): number {
  const bare = name === SOURCE_HEADING ? 'site' : name.replace(/\d+/g, ' ');
  return consistsOf(bare, kinds, 'id', 'subtype', 'find', 'goods') ? 1 : Number(mentions(bare, ...kinds)) / 3;
}

/** What speaks against a column as the name of anything. */
function flaws(profile: ColumnProfile, { codes }: Key): Sign[] {
  const { name } = profile;
  return [
    [-4, shareOf(codes, (code) => code < 0) ** 2],
    [-5, shareOfProse(profile)],
    [-4, isText(profile) ? 0 : 1 - profile.nonZero / profile.filled],
    [-8, !isText(profile) && (namesCounts(name) || namesMeasure(name) || namesOneObject(name) || /^\d+$/.test(name))],
    // Databases put the main thing first, and its variants and sources after it.
    [-0.1, Math.log2(1 + profile.column)],
  ];
}

function objectPoints(main: ColumnProfile, key: Key): number {
  const { name, texts } = main;
  const isNamed = namesObjects(name) && !(namesDescription(name) && namesAttributes(name));
  const named = [3 * naming(name, CLOSED_FINDS), 2.5 * naming(name, LEVELS), 1.5 * naming(name, [...PLACES, 'object'])];
  return pointsOf([
    ...flaws(main, key),
    [key.fillDown ? 2 : 3, togetherness(key)],
    [0.5, isText(main) || isNamed],
    [0.5, isText(main) || isNamed ? shareOf(texts, (text) => /\d/.test(text)) : 0],
    [-2, shareOf(key.codes, (code) => code < 0)],
    [Math.max(...named), isNamed],
    [1, consistsOf(name, ['period'], 'id')],
    [-2, !isNamed && (namesAttributes(name) || (namesDescription(name) && !mentions(name, 'period')))],
  ]);
}

function typePoints(main: ColumnProfile, key: Key): number {
  const { name } = main;
  const describes = namesDescription(name) || namesMeasure(name);
  const named = [
    1.5 * shareOfGoods(main),
    3 * naming(name, TYPES),
    3 * Number(mentions(name, 'typology', 'taxon')),
    2 * naming(name, ['find']),
    1.5 * naming(name, ['class', 'subtype', 'object']),
  ];
  return pointsOf([
    ...flaws(main, key),
    [1, isText(main)],
    [1, shareOf(main.texts, (text) => /^\p{L}/u.test(text))],
    [-1, togetherness(key)],
    [Math.max(...named), !describes],
    [-3, describes || (Math.max(...named) === 0 && (namesObjects(name) || mentions(name, 'id')))],
  ]);
}

/** Written only on an object's first line: it has gaps, and hardly a line repeats the one before. */
function isWrittenOnce(survey: Survey, profile: ColumnProfile): boolean {
  const texts = textsOf(survey, profile);
  const repeats = texts.filter((text, at) => text && text === texts[at - 1]).length;
  const isGappy = profile.filled < (profile.texts.length > 0.9 * profile.filled ? 1 : 0.7) * texts.length;
  return texts[0] !== '' && isGappy && repeats <= profile.filled / 10;
}

/** A label that starts again under another column, as graves do on each site, makes this many runs on average. */
const RESTARTING = 1.3;

/** The column alone, and under each column that tells objects with one label apart. */
function objectKeys(survey: Survey, main: ColumnProfile, parents: ColumnProfile[]): Key[] {
  const keyFor = (...profiles: ColumnProfile[]): Key => {
    const fillDown = profiles.some((profile) => isWrittenOnce(survey, profile));
    const key = keyOf(survey, profiles, fillDown);
    return { ...key, points: objectPoints(main, key) };
  };
  const alone = keyFor(main);
  const own = sequenceOf(alone);
  const joint = parents.flatMap((parent) => {
    const isNamed = namesPlace(parent.name) || consistsOf(parent.name, ['unit'], 'id');
    if (parent === main || !(isNamed || (parent.column < main.column && !namesAttributes(parent.name)))) return [];
    const key = keyFor(parent, main);
    const { runs, sizes } = sequenceOf(key);
    const restarts = runs === sizes.length && own.runs >= RESTARTING * own.sizes.length;
    const divides = sizes.length > own.sizes.length;
    return divides && (restarts || isNamed) ? [{ ...key, points: key.points + (restarts ? 1.5 : -1) }] : [];
  });
  return [alone, ...joint];
}

/** A class and its subtype name a type together, if the subtype is often blank, a mere code, or used in several classes. */
function needsClass(survey: Survey, first: ColumnProfile, second: ColumnProfile): boolean {
  const isPair =
    (namesAttributes(first.name) && mentions(second.name, 'subtype')) ||
    (consistsOf(first.name, ['class']) && consistsOf(second.name, TYPES));
  if (!isPair) return false;
  const [classes, subtypes] = [first, second].map((profile) => textsOf(survey, profile));
  return subtypes.some((text, at) => text.length <= 2 && classes[at]) || !isSteady(subtypes, classes);
}

function typeKeys(survey: Survey, labels: ColumnProfile[]): Key[] {
  const pairs = labels
    .slice(1)
    .map((second, at) => [labels[at], second])
    .filter(([first, second]) => needsClass(survey, first, second));
  return [...pairs, ...labels.map((label) => [label])].map((profiles) => {
    const key = keyOf(survey, profiles);
    const isHalf = profiles.length === 1 && pairs.flat().includes(profiles[0]);
    const own = Math.max(...profiles.map((profile) => typePoints(profile, key)));
    return { ...key, points: own + profiles.length - (isHalf ? 3 : 1) };
  });
}

/** The likeliest first. Columns that part the lines alike, such as a name and its code, give one table. */
function ranked(keys: Key[]): Key[] {
  return [...groupBy(keys.sort(byPoints), ({ codes }) => codes.join()).values()].map(([best]) => best);
}

/** Not so marks, nor measurements. Contexts may be numbered 1.10. */
function couldLabel(profile: ColumnProfile): boolean {
  if (isText(profile)) return true;
  return profile.highest > 1 && (!profile.fractional || consistsOf(profile.name, [...CLOSED_FINDS, ...LEVELS], 'id'));
}

export function keysIn(survey: Survey): { objects: Key[]; types: Key[] } {
  const labels = survey.profiles.filter(couldLabel);
  const parents = labels.filter((profile) => {
    const { runs, sizes } = sequenceOf(keyOf(survey, [profile], true));
    const areFew = sizes.length > 1 && sizes.length <= survey.lines.length / 3;
    return areFew && (namesObjects(profile.name) || runs === sizes.length);
  });
  return {
    objects: ranked(labels.flatMap((main) => objectKeys(survey, main, parents))),
    types: ranked(typeKeys(survey, labels)),
  };
}
