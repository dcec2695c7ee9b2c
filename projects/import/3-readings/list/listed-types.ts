// Listed types: one row an object, with the names of its finds in one cell, or across "Find 1, Find 2".
import { type ImportOptions } from '../../../../core/model/files/imported';
import { readKeys } from '../../key-reader';
import { mostly, shareOf } from '../../lines';
import { noRemarks } from '../../remarks';
import { textAt, valueAt } from '../../sheet';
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
import { columnsOf, isText, type ColumnProfile } from '../column-profile';
import type { Proposal } from '../laid-out';
import { byPoints, coded, pointsOf, tablePoints } from '../points';
import { detectLabels } from '../table/label-columns';
import { textsOf, type Survey } from './survey';

/** The surest sign first: a comma or a slash may also stand inside a type's name. */
const SEPARATORS = [';', '|', '、', '，', ',', '+', '/'];

/** A column lists finds if this share of its cells names several. */
const SEVERAL = 0.3;

/** Enough cells to find the signs that divide them. */
const PROBED_CELLS = 2000;

/** Types recur. If more than this share of the items differ, they are the phrases of a remark. */
const MOSTLY_DISTINCT = 0.9;

/** Names fill each row from the left, in at least this share of the rows. */
const MOSTLY_PACKED = 0.9;

interface Listing {
  columns: ColumnProfile[];
  counts: number[];
  points: number;
  split?: string;
}

function inOneCell({ block, lines }: Survey, profile: ColumnProfile): Listing | undefined {
  const filled = lines.filter((row) => textAt(block.sheet, row, profile.column)).slice(0, PROBED_CELLS);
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
  const split = [sign, ...further].join('');
  const items = itemsBy(split).flat();
  const written = knownNames(itemsBy(split));
  if (new Set(items.map((item) => countedItem(item, written).name)).size > MOSTLY_DISTINCT * items.length)
    return undefined;
  // A cell that comes again and again as a whole is one name, such as the path "Pottery | Cup | Stemmed".
  const points = pointsOf([
    [7, profile.texts.length / profile.filled],
    [4, namesAttributes(profile.name)],
  ]);
  return { columns: [profile], counts: [], split, points };
}

function stemOf({ name }: ColumnProfile): string {
  return name.replace(/[\W_]*\d+\W*$/, '').toLowerCase();
}

/** Neighbouring columns that draw on one stock of names, and fill up from the left. */
function acrossColumns(survey: Survey, open: ColumnProfile[]): Listing | undefined {
  const { lines, profiles } = survey;
  const { sheet } = survey.block;
  const isNumbered = (profile: ColumnProfile): boolean =>
    stemOf(profile) !== profile.name.toLowerCase() && namesAttributes(stemOf(profile));
  const holdsNames = (profile: ColumnProfile): boolean =>
    lines.filter((row) => valueAt(sheet, row, profile.column) === undefined).length > profile.filled / 2 ||
    // Types may be numbers, but counts under "Type 1" must not pass for them.
    (isNumbered(profile) && !namesTypes(profile.name) && profile.nonZero === profile.filled);
  const candidates = open.filter(holdsNames);
  const stock = new Map(candidates.map((profile) => [profile, new Set(textsOf(survey, profile).filter(Boolean))]));
  const sharesNames = (profile: ColumnProfile): boolean =>
    shareOf([...(stock.get(profile) ?? [])], (text) =>
      candidates.some((other) => other !== profile && stock.get(other)?.has(text)),
    ) >= SEVERAL;
  const sharing = candidates.filter(sharesNames);
  const stems = new Set(sharing.filter(isNumbered).map(stemOf));
  // The last columns hold few names, which may all be rare.
  const columns = candidates.filter(
    (profile) =>
      sharing.includes(profile) || stems.has(stemOf(profile)) || (profile.column > sharing[0]?.column && !profile.name),
  );
  if (sharing.length < 2) return undefined;
  const rows = lines.map((row) => columns.map(({ column }) => textAt(sheet, row, column)));
  const names = rows.map((texts) => texts.filter(Boolean));
  // Marks such as "rare" and "common" recur within a row; the names of finds seldom do.
  if (shareOf(names, (texts) => new Set(texts).size < texts.length) > SEVERAL || new Set(names.flat()).size < 3)
    return undefined;
  const packed =
    shareOf(rows, (texts) => texts.findLastIndex(Boolean) + 1 === texts.filter(Boolean).length) >= MOSTLY_PACKED;
  // Numbers are counts, unless they plainly fill each row as far as it needs.
  const allNumbers = columns.every((profile) => profile.nonZero === profile.filled);
  if (allNumbers && !(packed && rows.some((texts) => texts.includes('')))) return undefined;
  const beside = columns.map(({ column }) =>
    profiles.find((profile) => profile.column === column + 1 && namesCounts(profile.name)),
  );
  const counts = beside.flatMap((profile) => profile?.column ?? []);
  const points = pointsOf([
    [8, stems.size > 0],
    [4, packed],
    [8, columns.length / profiles.length],
  ]);
  return { columns, counts: counts.length === columns.length ? counts : [], points };
}

export function proposeListedTypes(survey: Survey): Proposal[] {
  const { block, lines, profiles } = survey;
  if (profiles.length < 2) return [];
  const open = profiles
    .slice(1)
    .filter(({ name }) => !namesDescription(name) && (!namesLabels(name) || /\d/.test(name)));
  const listings = [acrossColumns(survey, open), ...open.filter(isText).map((profile) => inOneCell(survey, profile))];
  const [best] = listings.flatMap((listing) => listing ?? []).sort(byPoints);
  if (!best) return [];
  const leading = profiles.filter(({ column }) => column < best.columns[0].column);
  const labels = detectLabels(block.sheet, lines, leading, noRemarks());
  const key = leading.filter(({ column }) => labels.columns.includes(column));
  // An object and a type tell the lines of any find list apart, so a key of several columns must be named as one.
  const isKey = key.length === 1 || key.some(({ name }) => namesPlace(name)) || namesLabels(key.at(-1)?.name ?? '');
  const object = isKey ? labels.columns : [leading[0].column];
  const attribute = columnsOf(best.columns);
  const objects = readKeys(block.sheet, object, lines, labels.fillDown);
  const finds = lines.flatMap((row, at) =>
    attribute
      .flatMap((column) => splitCell(block.sheet, row, column, best.split ?? ''))
      .map((type) => [objects[at], type]),
  );
  const [held, types] = [0, 1].map((side) => coded(finds.map((find) => find[side])));
  // In a list of single finds, commas are part of the types' names.
  const points = pointsOf([
    [-16, 1 - new Set(objects).size / objects.length],
    [3, namesObjects(key.at(-1)?.name ?? '')],
  ]);
  const options: ImportOptions = {
    headerRow: survey.isHeaded ? undefined : 'none',
    long: { object, attribute, count: best.counts, across: attribute.length > 1 },
    split: best.split,
    fillDown: labels.fillDown || undefined,
  };
  return [{ kind: 'listed', points: best.points + points + tablePoints(held, types), options }];
}
