// Listed types: one row an object, with the names of its finds in one cell, or across "Find 1, Find 2".
import { groupBy } from '../../../../core/math/arrays';
import { readKeys } from '../../key-reader';
import { mostly, shareOf } from '../../lines';
import { noRemarks } from '../../remarks';
import { textAt, valueAt } from '../../sheet';
import { withoutNumber } from '../../spellings';
import { countedItem, knownNames, splitCell, splitText } from '../../split-cell';
import {
  namesAttributes,
  namesCounts,
  namesDescription,
  namesLabels,
  namesObjects,
  namesPlace,
  namesTypes,
} from '../../vocabulary';
import { JUDGED_ROWS, columnsOf, isText, type ColumnProfile } from '../column-profile';
import type { Proposal } from '../laid-out';
import { coded, pointsOf, tablePoints } from '../points';
import { detectLabels } from '../table/label-columns';
import type { Survey } from './survey';

/** The surest sign first: a comma or a slash may also stand inside a type's name. */
const SEPARATORS = [';', '|', '、', '，', ',', '+', '/'];

/** A column lists finds if this share of its cells names several. */
const SEVERAL = 0.3;

interface Listing {
  columns: ColumnProfile[];
  counts: number[];
  points: number;
  split?: string;
}

function inOneCell({ block, lines }: Survey, profile: ColumnProfile): Listing | undefined {
  const filled = lines.filter((row) => textAt(block.sheet, row, profile.column)).slice(0, JUDGED_ROWS);
  const itemsBy = (signs: string): string[][] =>
    filled.map((row) => splitCell(block.sheet, row, profile.column, signs));
  const divides = (signs: string): boolean => shareOf(itemsBy(signs), (items) => items.length > 1) >= SEVERAL;
  const codes = (): boolean => itemsBy(' ').every((items) => items.every((item) => /\d/.test(item)));
  // "12/74" and "Pl. 3,1" are one name each.
  const isSign = (sign: string): boolean =>
    divides(sign) &&
    !mostly(profile.texts, (text) => (sign === '/' ? /\d/ : /\p{L}.*\d,\d/u).test(text) && ',/'.includes(sign));
  const sign = SEPARATORS.find(isSign) ?? (divides(' ') && codes() ? ' ' : undefined);
  if (!sign) return undefined;
  // A second sign counts too if it mostly parts names that stand alone elsewhere.
  const known = new Set(itemsBy(sign).flat());
  const further = [...SEPARATORS, '&'].filter((other) => {
    const fresh = [...new Set(itemsBy(sign + other).flat())].filter((item) => !known.has(item));
    const parted = [...known].filter((item) => splitText(item, other).length > 1);
    return parted.length > 0 && fresh.length < parted.length;
  });
  // A cell that comes again and again as a whole is one name, such as the path "Pottery | Cup | Stemmed".
  const points = pointsOf([
    [7, profile.texts.length / profile.filled],
    [4, namesAttributes(profile.name)],
  ]);
  return { columns: [profile], counts: [], split: [sign, ...further].join(''), points };
}

function stemOf({ name }: ColumnProfile): string {
  return withoutNumber(name).toLowerCase();
}

/** Neighbouring columns that draw on one stock of names, and fill up from the left. */
function acrossColumns({ block: { sheet }, lines, profiles }: Survey, open: ColumnProfile[]): Listing | undefined {
  const isNumbered = (profile: ColumnProfile): boolean =>
    stemOf(profile) !== profile.name.toLowerCase() && namesAttributes(stemOf(profile));
  // Types may be numbers, but counts under "Type 1" must not pass for them.
  const namesIn = (profile: ColumnProfile): string[] =>
    isNumbered(profile) && !namesTypes(profile.name) && profile.nonZero === profile.filled
      ? lines.flatMap((row) => textAt(sheet, row, profile.column) || [])
      : lines.flatMap((row) =>
          valueAt(sheet, row, profile.column) === undefined ? textAt(sheet, row, profile.column) : [],
        );
  const candidates = open.filter((profile) => namesIn(profile).length > profile.filled / 2);
  const stocks = candidates.map((profile) => [...new Set(namesIn(profile))]);
  const holders = groupBy(stocks.flat(), (name) => name);
  const sharing = candidates.filter((_, at) => shareOf(stocks[at], (name) => holders.get(name)?.[1]) >= SEVERAL);
  if (sharing.length < 2 || holders.size < 3) return undefined;
  const stems = new Set(sharing.filter(isNumbered).map(stemOf));
  // The last columns hold few names, which may all be rare.
  const columns = candidates.filter(
    (one) => sharing.includes(one) || stems.has(stemOf(one)) || (one.column > sharing[0].column && !one.name),
  );
  const rows = lines.map((row) => columns.map(({ column }) => textAt(sheet, row, column)));
  const names = rows.map((texts) => texts.filter(Boolean));
  // Marks such as "rare" and "common" recur within a row; the names of finds seldom do.
  if (shareOf(names, (texts) => new Set(texts).size < texts.length) > SEVERAL) return undefined;
  const packed = shareOf(rows, (texts) => texts.findLastIndex(Boolean) < texts.filter(Boolean).length) >= 0.9;
  // Numbers are counts, unless they plainly fill each row as far as it needs.
  const allNumbers = columns.every((profile) => profile.nonZero === profile.filled);
  if (allNumbers && !(packed && rows.some((texts) => texts.includes('')))) return undefined;
  const counts = columnsOf(
    profiles.filter(({ column, name }) => namesCounts(name) && columnsOf(columns).includes(column - 1)),
  );
  const points = pointsOf([
    [8, stems.size > 0],
    [4, packed],
    [8, columns.length / profiles.length],
  ]);
  return { columns, counts: counts.length === columns.length ? counts : [], points };
}

function proposalOf({ block: { sheet }, lines, profiles, header }: Survey, listing: Listing): Proposal {
  const { columns, counts: count, split } = listing;
  const leading = profiles.filter(({ column }) => column < columns[0].column);
  const labels = detectLabels(sheet, lines, leading, noRemarks());
  const key = leading.filter(({ column }) => labels.columns.includes(column)).map(({ name }) => name);
  // An object and a type tell the lines of any find list apart, so a key of several columns must be named as one.
  const isKey = key.length === 1 || key.some(namesPlace) || namesLabels(key.at(-1) ?? '');
  const [object, attribute] = [isKey ? labels.columns : [leading[0].column], columnsOf(columns)];
  const objects = readKeys(sheet, object, lines, labels.fillDown);
  const items = lines.map((row) => attribute.flatMap((column) => splitCell(sheet, row, column, split ?? '')));
  const known = knownNames(items);
  const types = coded(items.flat().map((item) => countedItem(item, known).name));
  const points = pointsOf([
    [1, listing.points + tablePoints(coded(items.flatMap((held, at) => held.map(() => objects[at]))), types)],
    // In a list of single finds, commas are part of the types' names.
    [-16, 1 - new Set(objects).size / objects.length],
    // The phrases of a remark do not recur.
    [-16, new Set(types).size > 0.9 * types.length],
    [3, namesObjects(key.at(-1) ?? '')],
  ]);
  const long = { object, attribute, count, across: attribute.length > 1 };
  return { kind: 'listed', points, options: { ...header, long, split, fillDown: labels.fillDown || undefined } };
}

export function proposeListedTypes(survey: Survey): Proposal[] {
  const open = survey.profiles
    .slice(1)
    .filter(({ name }) => !namesDescription(name) && (!namesLabels(name) || /\d/.test(name)));
  const listings = [acrossColumns(survey, open), ...open.filter(isText).map((profile) => inOneCell(survey, profile))];
  return listings.flatMap((listing) => (listing ? proposalOf(survey, listing) : []));
}
