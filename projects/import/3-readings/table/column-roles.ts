// Sorts the columns, labels and totals apart, into finds and the fields that describe the objects.
import { quantile } from '../../../../core/math/statistics';
import { shareOf } from '../../lines';
import {
  namesCode,
  namesDescription,
  namesIdentifier,
  namesLabels,
  namesMeasure,
  namesWeights,
} from '../../vocabulary';
import { fullness, isText, type ColumnProfile } from '../column-profile';
import { areShares } from './companions';
import type { Area, Finding } from './finding';

/** What is said of each verdict. Only the plain field is sure. */
const VERDICTS = {
  field: 'import-found-field',
  'doubtful field': 'import-found-doubtful-field',
  'negative field': 'import-found-negative-field',
  'doubtful data': 'import-found-doubtful-data',
} as const;
type Verdict = keyof typeof VERDICTS | 'data';

function isField(verdict: string): boolean {
  return verdict.endsWith('field');
}

/** A type is seldom in nearly every object, but a depth or a code is. */
const NEARLY_FULL = 0.9;
/** A code is given to at least this share of the objects; a type called "Double side" is rarer. */
const CODED_SHARE = 0.3;
/** Values this many times the usual ones are on another scale. Common types reach the lower factor. */
const FAR_ABOVE = 5;
const OFF_SCALE = 10;
/** Sherd counts, unlike grave goods, reach this much in many of at least this many columns. */
const SHERD_COUNT = 8;
const SHERD_COLUMNS = 6;
/** A type that is in every object has less than this chance, or it is just a common one. */
const UNLIKELY = 0.01;
/** Descriptions stand within this many columns of either end. */
const EDGE_COLUMNS = 3;
/** Negative numbers in no more than this share of a column's finds are slips and not coordinates. */
const STRAY_NEGATIVES = 0.34;
/** The usual column stands just under the median, so that of two columns the lower one sets the norm. */
const USUAL_RANK = 0.49;
const COMMON_RANK = 0.7;
/** Decimals are rare in up to the first share of the columns, and usual in more than the second. */
const FRACTIONS = { rare: 0.25, usual: 0.5 };
/** With percentages, or weights, in more than this share of the columns, that is how the finds were recorded. */
const PREVAILING = 0.6;
/** Where the usual type is in less than this share of the objects, a column without gaps stands out. */
const SPARSE = 0.4;
/** A column of marks has gaps: less than this share of it is filled. */
const FULLEST_MARKS = 0.7;
/** This many fields make a run of descriptions, to which the columns among them belong. */
const RUN_OF_FIELDS = 3;

/** What the numeric columns are like on the whole. */
interface Norm {
  fullness: number;
  highest: number;
  /** Of the commoner types. */
  commonHighest: number;
  sherdCounts: boolean;
  /** The share of the columns that hold decimals. */
  fractions: number;
  percentages: boolean;
  /** The finds were weighed, so a weight is no description. */
  weights: boolean;
}

function normOf(profiles: ColumnProfile[]): Norm {
  const used = profiles.filter((profile) => !isText(profile) && profile.nonZero > 0);
  const level = (measure: (profile: ColumnProfile) => number, share: number): number =>
    used.length > 0 ? quantile(used.map(measure), share) : 0;
  const highest = level((profile) => profile.highest, USUAL_RANK);
  const commonHighest = level((profile) => profile.highest, COMMON_RANK);
  return {
    fullness: level(fullness, USUAL_RANK),
    highest,
    commonHighest,
    sherdCounts: commonHighest >= SHERD_COUNT && highest > 2 && used.length >= SHERD_COLUMNS,
    fractions: shareOf(used, (profile) => profile.fractional),
    percentages: shareOf(used, (profile) => profile.percentages) > PREVAILING,
    weights: shareOf(used, ({ name }) => namesWeights(name)) > PREVAILING,
  };
}

/** What a column's name, or its kind of content, says for sure. */
function plainVerdict(profile: ColumnProfile, norm: Norm): Verdict | undefined {
  const { name, highest, negatives } = profile;
  const hasNoZeros = profile.nonZero + profile.notRecorded + profile.words === profile.filled;
  if (isText(profile) || namesDescription(name) || (namesLabels(name) && highest > 1 && hasNoZeros)) return 'field';
  const oddlyFractional = profile.fractional && norm.fractions <= FRACTIONS.usual;
  const fitsMeasure = name.length > 1 ? highest > 1 || negatives > 0 : highest > 3 * norm.highest || oddlyFractional;
  if (namesMeasure(name) && fitsMeasure && !(norm.weights && namesWeights(name))) return 'field';
  if (negatives > 0)
    return negatives <= STRAY_NEGATIVES * profile.nonZero && !profile.fractional ? 'negative field' : 'field';
  return namesCode(name) && fullness(profile) >= CODED_SHARE ? 'doubtful field' : undefined;
}

/** A date is also a fruit, and a weight a find: amid finds, a column that has their gaps and their size outweighs its name. */
function withFindsByValues(
  plain: (Verdict | undefined)[],
  profiles: ColumnProfile[],
  norm: Norm,
): (Verdict | undefined)[] {
  const isOpen = (at: number): boolean => at >= 0 && at < plain.length && !plain[at];
  return plain.map((verdict, at) => {
    const { fractional, negatives, highest } = profiles[at];
    const counts = !isText(profiles[at]) && !fractional && negatives === 0 && fullness(profiles[at]) < NEARLY_FULL;
    const likeFinds = counts && highest <= 2 * norm.commonHighest;
    return verdict === 'field' && likeFinds && isOpen(at - 1) && isOpen(at - 2) && isOpen(at + 1)
      ? 'doubtful data'
      : verdict;
  });
}

/** A first column without one gap, and much the same in all rows, where the types have gaps: a volume or a number of bodies. */
function isSteadyMeasure(profile: ColumnProfile, norm: Norm): boolean {
  const byChance = norm.fullness ** profile.rows;
  return (
    fullness(profile) === 1 &&
    profile.highest > 1 &&
    profile.highest <= 3 * profile.median &&
    byChance < UNLIKELY &&
    !norm.sherdCounts
  );
}

/** How a column's values compare with the others'. */
function verdictByValues(profile: ColumnProfile, norm: Norm): Verdict {
  const { highest, median, rows } = profile;
  if (profile.serial && rows > 4) return 'doubtful field';
  if (profile.nonZero > 0 && profile.percentages !== norm.percentages) return 'doubtful field';
  if (profile.fractional && norm.fractions <= FRACTIONS.rare)
    return fullness(profile) > 0.5 ? 'doubtful field' : 'doubtful data';
  const full = rows > 3 && fullness(profile) > NEARLY_FULL;
  // Among counts, a few types are always far commoner than the rest.
  if (norm.sherdCounts) return full && median > OFF_SCALE * norm.commonHighest ? 'doubtful data' : 'data';
  if (full && median >= OFF_SCALE && median > FAR_ABOVE * norm.highest) return 'doubtful field';
  if (full && highest > 1 && norm.highest <= 1) return 'doubtful field';
  if (full && highest > 1 && norm.fullness < SPARSE) return 'doubtful data';
  return median >= 2 * OFF_SCALE && median > OFF_SCALE * norm.highest && profile.nonZero > 2 ? 'doubtful data' : 'data';
}

/** Descriptions stand together at the left and finds after them, so a column is likely to be what its neighbours are. */
function withNeighbours(verdicts: Verdict[], profiles: ColumnProfile[], labels: number[]): Verdict[] {
  let described = 0;
  let leading = -1;
  verdicts.forEach((verdict, at) => {
    if (!isField(verdict)) return;
    described++;
    if (described >= RUN_OF_FIELDS && described > (at + 1) / 2 && at < profiles.length / 2) leading = at;
  });
  const labelsLead = labels.length > 0 && labels[0] - profiles[0].column < profiles.length / 2;
  const placed = verdicts.map((verdict, at) => {
    const amongFields = at < leading || (labelsLead && profiles[at].column < labels[0]);
    return amongFields && !isField(verdict) ? 'doubtful field' : verdict;
  });
  const firstData = placed.indexOf('data');
  const lastData = placed.lastIndexOf('data');
  return placed.map((verdict, at) => {
    const profile = profiles[at];
    if (firstData < 0 || at < firstData) return verdict;
    if (!isText(profile)) {
      const couldCount = !profile.fractional && !profile.percentages && !namesCode(profile.name);
      return at < lastData && verdict === 'doubtful field' && couldCount ? 'doubtful data' : verdict;
    }
    if (namesDescription(profile.name) || !profile.name) return verdict;
    // A word or two among blanks is an unusual mark and not a description.
    const markLike = profile.distinctWords <= 2 && profile.filled < FULLEST_MARKS * profile.rows;
    if (at < lastData) return markLike ? 'data' : 'doubtful field';
    return markLike ? 'doubtful field' : verdict;
  });
}

function verdictsOf(area: Area, profiles: ColumnProfile[], turned: boolean): Verdict[] {
  const norm = normOf(profiles);
  const plain = withFindsByValues(
    profiles.map((profile) => plainVerdict(profile, norm)),
    profiles,
    norm,
  );
  const isRowNumber = (profile: ColumnProfile): boolean =>
    (profile.serial || namesIdentifier(profile.name)) && profile.column < area.labels[0];
  // Parts of a whole are all finds, however large one of them is.
  const allFinds = areShares(
    area,
    profiles.filter((profile, at) => !plain[at] && !isRowNumber(profile)),
  );
  const firstOpen = plain.indexOf(undefined);
  const verdicts = profiles.map((profile, at): Verdict => {
    if (isRowNumber(profile)) return 'field';
    if (plain[at] || allFinds) return plain[at] ?? 'data';
    const verdict = verdictByValues(profile, norm);
    if (verdict === 'data' && at === firstOpen && !turned && isSteadyMeasure(profile, norm)) return 'doubtful data';
    const isWhole = !profile.fractional && !profile.percentages && !profile.serial;
    const isInner = at >= EDGE_COLUMNS && at < profiles.length - EDGE_COLUMNS && !plain[at - 1];
    // Amid counts, large numbers are those of a common type.
    if (isInner && norm.commonHighest > 2 && isWhole) return 'data';
    // The columns of a turned table are objects, of which some are rich.
    const isObject = turned && (isInner || /\d/.test(profile.name));
    return isObject && isWhole ? 'data' : verdict;
  });
  return withNeighbours(verdicts, profiles, area.labels);
}

/** A totals column shows which columns are `totalled` as finds. */
export function judgeColumns(area: Area, profiles: ColumnProfile[], turned: boolean, totalled?: number[]): Finding[] {
  const verdicts = profiles.length === 0 ? [] : verdictsOf(area, profiles, turned);
  if (totalled) {
    profiles.forEach(({ column }, at) => {
      if (totalled.includes(column)) verdicts[at] = 'data';
      else if (!isField(verdicts[at])) verdicts[at] = 'doubtful field';
    });
  }
  return Object.entries(VERDICTS).map(([verdict, remark]) => ({
    axis: 'columns',
    lines: profiles.filter((_, at) => verdicts[at] === verdict).map(({ column }) => column),
    fate: isField(verdict) ? 'field' : 'data',
    sure: verdict === 'field',
    remark: turned && verdict === 'field' ? 'import-found-attribute-field' : remark,
  }));
}
