// A find list: one line a find, with its object, its type and perhaps an amount. The three are chosen together.
import { firstText, headingsOver, isLoneCell } from '../../2-blocks/block';
import { without } from '../../lines';
import { textAt } from '../../sheet';
import { isDitto } from '../../spellings';
import { namesCounts, namesOneObject } from '../../vocabulary';
import { consistsOf, mentions } from '../../words/kinds';
import { columnsOf, profileColumn, type ColumnProfile } from '../column-profile';
import type { Proposal } from '../laid-out';
import { byPoints, coded, pointsOf, tablePoints } from '../points';
import { objectHeadings, withFirstHeading } from './headings';
import { keysIn, type Key } from './keys';
import { FEW_FINDS, couldCount, isSteady, textsOf, type Survey } from './survey';

/** So many columns for each role are tried together, and so many of their pairs with each amount. */
const TRIED = 12;

/** Rims, bases and the like may be added up to one count, but more columns than this are a table. */
const MOST_ADDED = 6;

/** In fewer lines than this, counts may all differ by luck. */
const FEW_LINES = 8;

/** The ways to count the finds, against counting the lines, which gets no points. */
function amountsFor(survey: Survey, objects: Key, types: Key): { columns: number[]; points: number }[] {
  const rest = survey.profiles.filter(({ column }) => ![...objects.columns, ...types.columns].includes(column));
  const pairs = new Set(objects.codes.map((code, at) => `${code} ${types.codes[at]}`)).size;
  const pairsRecur = pairs < 0.8 * objects.codes.length;
  // A table that a program has turned into a list has a line for each absence too.
  const isEveryPair = !pairsRecur && pairs === new Set(objects.codes).size * new Set(types.codes).size;
  const pointsFor = (profile: ColumnProfile): number => {
    const { name, highest, median, filled, texts } = profile;
    // "No." numbers the lines as often as it counts.
    const isNamed = namesCounts(name) && !(mentions(name, 'id') && filled >= FEW_LINES && texts.length > filled / 2);
    const counts = textsOf(survey, profile).map((text) => text || '0');
    const blanks = 1 - (filled - profile.notRecorded) / profile.rows;
    if (isNamed && consistsOf(name, ['count'], 'piece', 'find', 'goods')) return 5 - 4 * blanks;
    if (isNamed && !mentions(name, 'id')) return 2.5 - 4 * blanks;
    return pointsOf([
      [-3, true],
      [1, isNamed],
      [-1, rest.length > 1 ? blanks : 0],
      [4, rest.length === 1],
      [1.5, !pairsRecur],
      [3, isEveryPair && profile.nonZero < profile.rows],
      [1.5, median <= FEW_FINDS && highest > 1],
      [-2, pairsRecur && median > FEW_FINDS],
      [-2, profile.fractional && rest.length > 1],
      [-3, highest <= 1 && profile.nonZero < filled - profile.notRecorded],
      [-4, rest.length > 1 && isSteady(objects.texts, counts)],
    ]);
  };
  const singles = rest.filter(couldCount).map((one) => ({ ...one, columns: [one.column], points: pointsFor(one) }));
  const parts = singles.filter(({ fractional, points }) => Math.abs(points) < 2 && !fractional);
  const isSum = parts.length > 1 && parts.length <= MOST_ADDED;
  const sums = isSum ? [{ columns: columnsOf(parts), points: parts[0].points }] : [];
  return [{ columns: [], points: 0 }, ...sums, ...singles];
}

function proposalsOf(survey: Survey, keys: { objects: Key[]; types: Key[] }): Proposal[] {
  const pairs = keys.objects.slice(0, TRIED).flatMap((objects) =>
    keys.types
      .slice(0, TRIED)
      .filter((types) => !types.columns.some((column) => objects.columns.includes(column)))
      .map((types) => ({
        objects,
        types,
        points: objects.points + types.points + tablePoints(objects.codes, types.codes),
      })),
  );
  const likeliest = pairs.sort(byPoints).slice(0, 2 * TRIED);
  return likeliest.flatMap(({ objects, types, points }) =>
    amountsFor(survey, objects, types).map((amount): Proposal => {
      const object = objects.columns.length > 0 ? objects.columns : types.columns.slice(0, 1);
      const long = { object, attribute: types.columns, count: amount.columns };
      const options = { ...survey.header, long, fillDown: objects.fillDown || undefined };
      return { kind: 'list', points: points + amount.points, options };
    }),
  );
}

/** The readings in which lone lines name the objects, in the same column as the types or in one that has other uses. */
function underHeadings(survey: Survey): Proposal[] {
  const { block } = survey;
  const all = withFirstHeading(block, survey.lines);
  if (!isLoneCell(block, all[0]) && !namesOneObject(firstText(block, all[0]))) return [];
  const headings = new Set(objectHeadings(block, all));
  const lines = without(all, headings);
  const names = new Set([...headings].map((row) => firstText(block, row)));
  const texts = headingsOver(block, [...headings], lines);
  if (new Set(texts).size < 2 || !headings.has(all[0]) || names.size < headings.size) return [];
  // Where the heading has a column to itself, filling that down reads it.
  const column = block.columns.find((at) => textAt(block.sheet, all[0], at)) ?? 0;
  if (lines.every((row) => !textAt(block.sheet, row, column) || isDitto(textAt(block.sheet, row, column)))) return [];
  const profiles = survey.profiles.map(({ column: at, name }) => profileColumn(block.sheet, at, name, lines));
  const below = { ...survey, lines, profiles: profiles.filter(({ filled }) => filled > 0) };
  const points = 4 + pointsOf([[2, [...names].some(namesOneObject)]]);
  return proposalsOf(below, {
    ...keysIn(below),
    objects: [{ columns: [], fillDown: false, texts, codes: coded(texts), points }],
  });
}

export function proposeFindLists(survey: Survey): Proposal[] {
  return [...underHeadings(survey), ...proposalsOf(survey, keysIn(survey))];
}
