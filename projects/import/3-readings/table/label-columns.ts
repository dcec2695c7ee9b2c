// The column, or columns, that name the rows.
import { listed, message } from '../../../../core/language/message';
import type { Remarks } from '../../../../core/model/files/imported';
import { readKeys } from '../../key-reader';
import { shareOf } from '../../lines';
import { raise, remedy } from '../../remarks';
import { describeColumn, numberAt, textAt, type Sheet } from '../../sheet';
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

/** A key of several columns must tell nearly all rows apart; a slip or two may remain. */
const NEARLY_ALL = 0.95;

/** Numbers are sorted if this share of their steps goes one way. */
const MOST_STEPS = 0.9;

/** Counts may rise for this many steps by luck. */
const LUCKY_STEPS = 5;

const isNamed = (profile: ColumnProfile): boolean =>
  isText(profile) || namesLabels(profile.name) || consistsOf(profile.name, TYPES, 'id');
const describes = ({ name }: ColumnProfile): boolean => namesDescription(name) && !namesLabels(name);

/** The columns that could name the rows alone, the likeliest first. */
function singleColumns(
  sheet: Sheet,
  rows: number[],
  profiles: ColumnProfile[],
): { profile: ColumnProfile; points: number }[] {
  // A column of counts can be all different too, so bare numbers count as labels only at the left edge.
  const couldLabel = (profile: ColumnProfile): boolean =>
    profile === profiles[0]
      ? isNamed(profile) || profile.highest > 1 || !profile.name
      : !describes(profile) &&
        (isNamed(profile) || (profiles[0].serial && profile === profiles[1] && isSorted(sheet, rows, profile)));
  const pointsFor = (profile: ColumnProfile, at: number): number =>
    pointsOf([
      [5, namesObjects(profile.name) && namesLabels(profile.name)],
      [1, isText(profile)],
      [-4, shareOfProse(profile)],
      // Row numbers and the keys of a database give way to a name.
      [
        profile.serial ? -7 : -4,
        !namesObjects(profile.name) && (profile.serial || (!isText(profile) && mentions(profile.name, 'id', 'type'))),
      ],
      [-3, mentions(profile.name, 'key')],
      [-2.5, Math.max(0, at - Number(profiles[0].serial))],
    ]);
  return profiles
    .filter((profile) => tellsRowsApart(profile) && couldLabel(profile))
    .map((profile, at) => ({ profile, points: pointsFor(profile, at) }))
    .sort(byPoints);
}

/** Numbers that start again in each group, as graves do on each site. Counts of a type do not keep rising. */
function numbersGroups(
  sheet: Sheet,
  rows: number[],
  groups: string[],
  { column, nonZero, fractional }: ColumnProfile,
): boolean {
  const steps = rows.flatMap((row, at) =>
    at > 0 && groups[at] === groups[at - 1]
      ? [numberAt(sheet, row, column) - numberAt(sheet, rows[at - 1], column)]
      : [],
  );
  const steady = [1, -1].some((direction) => shareOf(steps, (step) => step * direction > 0) >= MOST_STEPS);
  return nonZero === rows.length && !fractional && steps.length > rows.length / 3 && steady;
}

/** 1, 1, 1, 2, 2, 3: the numbers of groups. */
function risesInRuns(sheet: Sheet, rows: number[], { column, texts, nonZero }: ColumnProfile): boolean {
  const rises = rows.every(
    (row, at) => at === 0 || numberAt(sheet, row, column) >= numberAt(sheet, rows[at - 1], column),
  );
  return rises && nonZero === rows.length && texts.length <= rows.length / 2;
}

/** Counts do not fall, or rise, in every row. */
function isSorted(sheet: Sheet, rows: number[], { column, serial }: ColumnProfile): boolean {
  const numbers = rows.map((row) => numberAt(sheet, row, column)).filter(Boolean);
  const steps = numbers.slice(1).map((number, at) => number - numbers[at]);
  return (
    serial || (steps.length > LUCKY_STEPS && (steps.every((step) => step > 0) || steps.every((step) => step === -1)))
  );
}

/** The fewest leading columns that tell the rows apart together, as site and grave do. */
function severalColumns(sheet: Sheet, rows: number[], profiles: ColumnProfile[]): ColumnProfile[] | undefined {
  const leading = profiles.slice(0, LABEL_REACH).filter((profile) => !profile.serial && profile.texts.length > 1);
  const keysOf = (some: ColumnProfile[]): string[] => readKeys(sheet, columnsOf(some), rows, true);
  const groups = leading.filter(
    (profile) =>
      (isNamed(profile) || (profile === profiles[0] && risesInRuns(sheet, rows, profile))) &&
      textAt(sheet, rows[0], profile.column) &&
      profile.texts.length < rows.length,
  );
  const after = (group: ColumnProfile): ColumnProfile[] =>
    leading.filter(
      (profile) =>
        profile.column > group.column &&
        !describes(profile) &&
        (isNamed(profile) || numbersGroups(sheet, rows, keysOf([group]), profile)),
    );
  const pairs = groups.flatMap((group) => after(group).map((member) => [group, member]));
  const triples = pairs.flatMap(([group, member]) => after(member).map((last) => [group, member, last]));
  return [...pairs, ...triples].find((key) => new Set(keysOf(key)).size >= NEARLY_ALL * rows.length);
}

export function detectLabels(sheet: Sheet, rows: number[], profiles: ColumnProfile[], remarks: Remarks): Labels {
  const [first] = profiles;
  const [best, next] = singleColumns(sheet, rows, profiles);
  const single = best?.profile as ColumnProfile | undefined;
  const suffices = single && single.texts.length === single.filled && !(single.serial && !single.name);
  const several = suffices ? undefined : severalColumns(sheet, rows, profiles);
  // A column that names nearly every row needs no help, unless from its site.
  const key = several && (!single || single.serial || namesPlace(several[0].name)) ? several : undefined;
  if (key) {
    const columns = columnsOf(key);
    const named = listed(key.map(describeColumn));
    const unsure = key.findLast((profile) => !isNamed(profile));
    const alone = remedy(message('import-label-by-only', { column: describeColumn(key[0]) }), { labels: [columns[0]] });
    if (unsure)
      raise(
        remarks,
        message('import-labels-together-unsure', { columns: named, column: describeColumn(unsure) }),
        alone,
      );
    else remarks.notes.push(message('import-labels-together', { columns: named }));
    return { columns, fillDown: key[0].filled < rows.length };
  }

  const fullText = profiles
    .slice(0, LABEL_REACH)
    .find((profile) => isNamed(profile) && profile.filled > profile.rows / 2 && !describes(profile));
  const chosen = single ?? (isNamed(first) ? (fullText ?? first) : undefined);
  if (!chosen) {
    const offer = remedy(message('import-label-by', { column: describeColumn(first) }), { labels: [first.column] });
    raise(remarks, message('import-labels-none'), offer);
  } else if (next && next.points > best.points - CLEAR) {
    const [column, other] = [chosen, next.profile].map(describeColumn);
    const offer = remedy(message('import-label-by', { column: other }), { labels: [next.profile.column] });
    raise(remarks, message('import-labels-unsure', { column, other }), offer);
  } else if (!isNamed(chosen) && chosen.name && !namesDescription(chosen.name) && !isSorted(sheet, rows, chosen)) {
    const offer = remedy(message('import-use-as-data'), { labels: [] });
    raise(remarks, message('import-labels-numeric', { column: describeColumn(chosen) }), offer);
  } else if (chosen !== first) remarks.notes.push(message('import-labels-from', { column: describeColumn(chosen) }));
  return { columns: chosen ? [chosen.column] : [], fillDown: false };
}
