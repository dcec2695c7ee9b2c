// A find list: one line a find, with its object, its type and perhaps a count.
import { joined, listed, message, type Message, type Phrase } from '../../../../core/language/message';
import type { ImportOptions, ListColumns, Remedy } from '../../../../core/model/files/imported';
import { firstText, headingsOver, isLoneCell } from '../../2-blocks/block';
import { without } from '../../lines';
import { noRemarks, raise, remedy } from '../../remarks';
import { describeColumn, textAt } from '../../sheet';
import {
  RANKS,
  namesAttributes,
  namesClasses,
  namesCounts,
  namesDescription,
  namesIdentifier,
  namesOneObject,
  namesSubtypes,
  namesTypeNumbers,
  namesTypes,
  objectRank,
} from '../../vocabulary';
import { columnsOf, isText, profileColumn, type ColumnProfile } from '../column-profile';
import { pointsOf, type Proposal } from '../laid-out';
import { objectHeadings, withFirstHeading } from './headings';
import { FEW_FINDS, couldCount, textsOf, type Inventory } from './inventory';
import { findObjectColumns, isSteady, keysRecur, type ObjectColumns } from './object-columns';

/** So many other choices of columns are offered for each role. */
const MOST_OFFERS = 2;

/** Rims, bases and the like may be added up to one count, but more columns than this are a table. */
const MOST_ADDED = 6;

/** In fewer lines than this, counts may all differ by luck. */
const FEW_LINES = 8;

const describe = (profiles: ColumnProfile[]): Phrase => listed(profiles.map(describeColumn));

/** "Type" says more than "Find", and that more than "Class" or "Variant". */
function typeRank({ name }: ColumnProfile): number {
  if (!namesAttributes(name)) return 0;
  if (namesTypes(name)) return 3;
  return namesClasses(name) || namesSubtypes(name) ? 1 : 2;
}

/** The columns that could name the types, the likeliest first. */
function typeColumns(inventory: Inventory, { key, objects }: ObjectColumns): ColumnProfile[] {
  const rest = inventory.profiles.filter((profile) => !key.includes(profile));
  const recurring = keysRecur(objects);
  const candidates = rest.filter((profile) => {
    if (namesDescription(profile.name) || profile.filled - profile.notRecorded <= profile.rows / 2) return false;
    // "Find no." numbers the lines.
    if (namesIdentifier(profile.name) && !namesTypes(profile.name)) return false;
    if (isText(profile)) return true;
    // Types may be bare numbers too, but then no line can lack one, and they are not just 0 and 1.
    const numbered = profile.nonZero === profile.rows && recurring && !namesCounts(profile.name);
    const isAlone = rest.length <= 2 && profile === rest[0] && profile.distinct > 2;
    return numbered && (namesTypeNumbers(profile.name) || isAlone);
  });
  const varying = candidates.filter((profile) => !recurring || !isSteady(objects, textsOf(inventory, profile)));
  // A column with only two values hardly holds the types, whatever its name. Words beat numbers in a tie.
  const worth = (profile: ColumnProfile): number =>
    (profile.distinct > 2 ? typeRank(profile) : typeRank(profile) / 4) + (isText(profile) ? 0.1 : 0);
  return (varying.length > 0 ? varying : candidates).sort((a, b) => worth(b) - worth(a));
}

/** A class and its subtype name a type together, if the subtype is often blank, a mere code, or used in several classes. */
function withSubtype(inventory: Inventory, main: ColumnProfile, taken: ColumnProfile[]): ColumnProfile[] {
  const beside = (step: number): ColumnProfile | undefined =>
    inventory.profiles.find(
      (profile) => profile.column === main.column + step && !taken.includes(profile) && !namesDescription(profile.name),
    );
  const before = beside(-1);
  const after = beside(1);
  let pair: ColumnProfile[];
  if (after && namesSubtypes(after.name)) pair = [main, after];
  else if (before && typeRank(before) > 0 && isText(before)) pair = [before, main];
  else return [main];
  const [classes, subtypes] = pair.map((profile) => textsOf(inventory, profile));
  const standsAlone = subtypes.every((text, at) => text.length > 2 || !classes[at]) && isSteady(subtypes, classes);
  return standsAlone ? [pair[1]] : pair;
}

/** Without a telling name, a column counts only if it is the one left. Where lines recur, its numbers must be small. */
function countColumn(numeric: ColumnProfile[], isAlone: boolean, linesRecur: boolean): ColumnProfile | undefined {
  const named = numeric.filter(({ name }) => namesCounts(name));
  // "No." numbers the lines as often as it counts.
  const sure =
    named.find(({ name }) => !namesIdentifier(name)) ??
    named.find(({ distinct, filled }) => distinct < filled || filled < FEW_LINES);
  if (sure || numeric.length !== 1) return sure;
  const [only] = numeric;
  const isMarks = only.highest <= 1 && only.nonZero < only.filled - only.notRecorded;
  return isAlone && !isMarks && !(linesRecur && only.name && only.median > FEW_FINDS) ? only : undefined;
}

function proposal(inventory: Inventory, objects: ObjectColumns, asHeadings: boolean): Proposal | undefined {
  const [main, ...otherTypes] = typeColumns(inventory, objects);
  if (!main) return undefined;
  const type = withSubtype(inventory, main, objects.key);
  const rest = inventory.profiles.filter((profile) => ![...objects.key, ...type].includes(profile));
  const variesWithinObjects = (profile: ColumnProfile): boolean => {
    const counts = textsOf(inventory, profile).map((text) => text || '0');
    return !isSteady(objects.objects, counts);
  };
  const numeric = rest.filter(
    (profile) =>
      couldCount(profile) && (rest.length === 1 || variesWithinObjects(profile) || namesCounts(profile.name)),
  );
  const types = textsOf(inventory, type[type.length - 1]);
  const pairs = objects.objects.map((object, at) => `${object}\t${types[at]}`);
  const count = countColumn(numeric, rest.length === 1, keysRecur(pairs));
  const long: ListColumns = {
    object: asHeadings ? [type[0].column] : columnsOf(objects.key),
    attribute: columnsOf(type),
    count: count ? [count.column] : [],
  };
  const options: ImportOptions = { long, fillDown: objects.fillDown || undefined };
  const offer = (label: Message, changes: Partial<ListColumns>): Remedy =>
    remedy(label, { ...options, long: { ...long, ...changes } });
  const peers = otherTypes.filter((other) => !type.includes(other) && typeRank(other) >= typeRank(main));
  const counts = count ? [] : numeric.filter(({ percentages, fractional }) => !percentages && !fractional);
  const offers = [
    ...objects.rivals
      .filter((key) => !key.some((profile) => type.includes(profile)))
      .slice(0, MOST_OFFERS)
      .map((key) => offer(message('import-take-objects', { columns: describe(key) }), { object: columnsOf(key) })),
    ...peers
      .slice(0, MOST_OFFERS)
      .map((other) =>
        offer(message('import-take-attributes', { columns: describe([other]) }), { attribute: [other.column] }),
      ),
    ...counts
      .slice(0, MOST_OFFERS)
      .map((other) => offer(message('import-take-counts', { columns: describe([other]) }), { count: [other.column] })),
    ...(counts.length > 1 && counts.length <= MOST_ADDED
      ? [offer(message('import-take-sum', { columns: describe(counts) }), { count: columnsOf(counts) })]
      : []),
  ];
  const remarks = noRemarks();
  const places = {
    objects: asHeadings ? message('import-place-headings') : describe(objects.key),
    attributes: describe(type),
  };
  const read = count
    ? message('import-list-read-counted', { ...places, counts: describe([count]) })
    : message('import-list-read', places);
  if (offers.length > 0) raise(remarks, joined([read, message('import-list-other-columns')]), ...offers);
  else remarks.notes.push(read);

  const recurring = keysRecur(objects.objects);
  const points = pointsOf([
    [2, recurring],
    [-1, !recurring],
    [1, main.distinct < main.filled],
    [2, typeRank(main) > 0],
    [1, namesCounts(count?.name ?? '')],
  ]);
  return { kind: 'list', points, options, ...remarks };
}

/** The reading in which lone lines name the objects, in the same column as the types or in one that has other uses. */
function underHeadings(inventory: Inventory): Proposal | undefined {
  const { block } = inventory;
  const all = withFirstHeading(block, inventory.lines);
  if (!isLoneCell(block, all[0]) && !namesOneObject(firstText(block, all[0]))) return undefined;
  const headings = new Set(objectHeadings(block, all));
  const lines = without(all, headings);
  const names = [...headings].map((row) => firstText(block, row));
  const headingFinds = all.filter((row, at) => headings.has(row) && at + 1 < all.length && !headings.has(all[at + 1]));
  if (headingFinds.length < 2 || !headings.has(all[0]) || new Set(names).size < names.length) return undefined;
  // Where the heading has a column to itself, filling that down reads it.
  const column = block.columns.find((at) => textAt(block.sheet, all[0], at)) ?? 0;
  if (lines.every((row) => !textAt(block.sheet, row, column))) return undefined;
  const objects = headingsOver(block, [...headings], lines);
  const profiles = inventory.profiles.map(({ column: at, name }) => profileColumn(block.sheet, at, name, lines));
  if (profiles.some(({ name }) => objectRank(name) > RANKS.place) && profiles.filter(isText).length > 1)
    return undefined;
  return proposal(
    { block, lines, profiles: profiles.filter(({ filled }) => filled > 0) },
    { key: [], fillDown: false, objects, rivals: [] },
    true,
  );
}

export function proposeFindList(inventory: Inventory): Proposal | undefined {
  const headed = underHeadings(inventory);
  if (headed) return headed;
  const objects = findObjectColumns(inventory);
  return objects && proposal(inventory, objects, false);
}
