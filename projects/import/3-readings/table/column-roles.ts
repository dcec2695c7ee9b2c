// Sorts the columns, labels and totals apart, into finds and the fields that describe the objects. Points speak for finds.
import { clamp } from '../../../../core/math/arrays';
import { quantile } from '../../../../core/math/statistics';
import { shareOf, without } from '../../lines';
import { namesBareCount, namesCode, namesDescription, namesLabels, namesMeasure, namesWeights } from '../../vocabulary';
import { mentions } from '../../words/kinds';
import { columnsOf, fullness, isText, shareOfGoods, type ColumnProfile } from '../column-profile';
import { found, guessed, type Area, type Finding } from '../finding';
import { CLEAR, pointsOf, type Sign } from '../points';
import { areShares } from './companions';

/** Descriptions stand together and so do finds, so each neighbour draws a column its way by up to this many points. */
const PULL = 2.5;
/** Enough to make a field of a column at the edge of the finds, but not a sure one. */
const ASIDE = -1.5 * PULL;
/** A type is seldom in nearly every object, but a depth or a code is. */
export const NEARLY_FULL = 0.9;
/** Values this many times the usual ones are on another scale. */
const OFF_SCALE = 10;
/** Measurements and summaries stand within this many columns of either end. Further in, large numbers are those of a common type. */
const EDGE_COLUMNS = 3;

/** What the numeric columns are like on the whole. */
interface Norm {
  columns: number;
  fullness: number;
  highest: number;
  /** Of the commoner types. */
  commonHighest: number;
  /** The shares of the columns that hold these. */
  fractions: number;
  percentages: number;
  weights: number;
}

function normOf(profiles: ColumnProfile[]): Norm {
  const used = profiles.filter((profile) => !isText(profile) && profile.nonZero > 0 && !namesDescription(profile.name));
  // The usual column stands just under the median, so that of two columns the lower one sets the norm.
  const level = (measure: (profile: ColumnProfile) => number, rank = 0.49): number =>
    used.length > 0 ? quantile(used.map(measure), rank) : 0;
  return {
    columns: used.length,
    fullness: level(fullness),
    highest: level(({ highest }) => highest),
    commonHighest: level(({ highest }) => highest, 0.7),
    fractions: shareOf(used, ({ fractional }) => fractional),
    percentages: shareOf(used, ({ percentages }) => percentages),
    weights: shareOf(used, ({ name }) => namesWeights(name)),
  };
}

/** Words describe, unless they are an unusual mark among blanks, or tell of the goods that some graves have. */
function pointsOfWords(profile: ColumnProfile, norm: Norm, labels: number[]): number {
  const { name, texts } = profile;
  const hasGaps = fullness(profile) < NEARLY_FULL && name !== '' && !(profile.column < labels[0]);
  return pointsOf([
    [-6, true],
    [-7, namesDescription(name) || namesLabels(name) || namesCode(name) || mentions(name, 'remark')],
    [3, hasGaps && norm.columns > 0 && texts.filter((text) => text.length > 1).length <= 2],
    [6, hasGaps && mentions(name, 'goods', 'find')],
    [4, hasGaps ? Math.max(shareOfGoods(profile), Number(texts.some((text) => /^\d+ \p{L}{3}/u.test(text)))) : 0],
    [3, hasGaps && norm.columns === 0],
  ]);
}

/** What the name of a column of numbers says. A date is also a fruit, so the gaps and the size of finds can outweigh it. */
function pointsOfName(profile: ColumnProfile, norm: Norm, labels: number[]): number {
  const { name, highest, fractional, nonZero, serial } = profile;
  const isLikeFinds = !fractional && fullness(profile) < NEARLY_FULL && highest <= 2 * norm.commonHighest;
  const numbers = highest > 1 && nonZero + profile.notRecorded + profile.words === profile.filled;
  const isUnusual = name.length > 1 ? highest > 1 : highest > 3 * norm.highest || (fractional && norm.fractions <= 0.5);
  const measures = namesMeasure(name) && isUnusual && !(norm.weights > 0.6 && namesWeights(name));
  // A code is given to many objects, and a type called "Double side" is rarer.
  if (namesCode(name) && !namesDescription(name) && !measures && fullness(profile) >= 0.3) return ASIDE;
  return pointsOf([
    [2, true],
    [4, isLikeFinds],
    [-7, namesDescription(name) || measures || (namesLabels(name) && numbers)],
    [-4, namesCode(name) && namesDescription(name)],
    [-9, profile.column < labels[0] && (serial || mentions(name, 'id'))],
    [-12, profile.negatives > 0],
  ]);
}

/** How a column's values compare with the others'. Among sherd counts, a few types are always far commoner than the rest. */
function pointsOfValues(profile: ColumnProfile, norm: Norm, isFirst: boolean): number {
  const { lowest, median, highest, rows, nonZero } = profile;
  const areSherds = norm.commonHighest >= 8 && norm.highest > 2 && norm.columns >= 6;
  const isFull = rows > 3 && fullness(profile) > NEARLY_FULL && highest > 1;
  const usual = areSherds ? norm.commonHighest : norm.highest;
  const isSteady = fullness(profile) === 1 && highest <= 3 * median && norm.fullness ** rows < 0.01;
  const signs: Sign[] = [
    [-5, profile.serial && rows > 4],
    [-8, nonZero > 0 && profile.percentages !== norm.percentages > 0.6],
    [fullness(profile) > 0.5 ? -5 : -1, profile.fractional && norm.fractions <= 0.25],
    [-5, isFull && !areSherds && (norm.highest <= 1 || median > Math.max(OFF_SCALE, 5 * usual))],
    [-1, isFull && !areSherds && (norm.fullness < 0.4 || (isFirst && isSteady))],
    [-1, nonZero > 2 && median > OFF_SCALE * Math.max(2, usual) && (isFull || !areSherds)],
    // Years have no small values.
    [-6, nonZero > 1 && lowest > OFF_SCALE * Math.max(OFF_SCALE, usual) && !mentions(profile.name, 'goods')],
  ];
  return Math.min(...signs.map((sign) => pointsOf([sign])));
}

/** The points with which each column wins or loses in the best sorting of them all. The labels stand at the left. */
function withNeighbours(points: number[]): number[] {
  const pulls = (some: number[], first: number): number[] => {
    const all = [first];
    for (const own of some) all.push(clamp(own + all[all.length - 1], -PULL, PULL));
    return all;
  };
  const [left, right] = [pulls(points, -PULL / 2), pulls(points.toReversed(), 0).reverse()];
  return points.map((own, at) => own + left[at] + right[at + 1]);
}

/** A long run of descriptions at the left has codes among it, which look just like finds. */
function withLeadingCodes(points: number[]): number[] {
  const fields = points.flatMap((own, at) => (own < 0 && at < points.length / 2 ? [at] : []));
  const last = fields.findLast((at, before) => before >= 2 && before >= at / 2) ?? -1;
  return points.map((own, at) => (at < last ? Math.min(own, ASIDE) : own));
}

/** The columns that are the parts of a whole: all, or all but the size of each sample at either end. */
function partsAmong(area: Area, profiles: ColumnProfile[]): ColumnProfile[] {
  // Two rows may add up to 100 by luck.
  const ends = profiles.length > 2 && area.rows.length > 2 ? [profiles[profiles.length - 1], profiles[0]] : [];
  const sizes = ends.filter((profile) => fullness(profile) === 1 && !profile.fractional);
  return [profiles, ...sizes.map((size) => without(profiles, [size]))].find((some) => areShares(area, some)) ?? [];
}

/** The one column called "N", unless the types are just lettered, and the few figures after the table's one total. */
function summariesAmong(profiles: ColumnProfile[], totals: number[], turned: boolean): ColumnProfile[] {
  const lettered = profiles.some(({ name }) => /^[MO]$/i.test(name));
  const sizes = profiles.filter(({ name }) => !turned && namesBareCount(name) && !(lettered && name.length === 1));
  const after = profiles.filter(({ column }) => totals.length === 1 && column > totals[0]);
  const areFew = after.length <= Math.min(EDGE_COLUMNS, profiles.length / 4);
  return [...(sizes.length === 1 && profiles.length > 2 ? sizes : []), ...(areFew ? after : [])];
}

/** A few negative numbers among counts may be slips. */
function hasSlips(profile: ColumnProfile): boolean {
  const { negatives, nonZero, fractional, name } = profile;
  const isNamed = namesDescription(name) || namesMeasure(name) || isText(profile);
  return negatives > 0 && negatives <= nonZero / 3 && !fractional && !isNamed;
}

export function judgeColumns(area: Area, all: ColumnProfile[], turned: boolean, totals: number[]): Finding[] {
  const open = new Set(area.columns);
  const profiles = all.filter(({ column }) => open.has(column));
  const norm = normOf(profiles);
  const named = profiles.map((profile) => (isText(profile) ? pointsOfWords : pointsOfName)(profile, norm, area.labels));
  const likely = profiles.filter((_, at) => named[at] > 0);
  const summaries = summariesAmong(likely, totals, turned);
  const parts = new Set(partsAmong(area, without(likely, summaries)));
  const isSize = (at: number): boolean => parts.size > 0 && named[at] > 0 && !parts.has(profiles[at]);
  const labelsLead = area.labels[0] - profiles[0]?.column < profiles.length / 2;
  const own = profiles.map((profile, at) => {
    if (isSize(at) || summaries.includes(profile)) return 2 * ASIDE;
    if (labelsLead && profile.column < area.labels[0]) return Math.min(named[at], ASIDE);
    const isInner = at >= EDGE_COLUMNS && at < profiles.length - EDGE_COLUMNS && named[at - 1] > 0;
    const isWhole = !profile.fractional && !profile.percentages && !profile.serial && profile.lowest < 100;
    // The columns of a turned table are objects, of which some are rich.
    const isPlain = isWhole && (turned ? isInner || /\d/.test(profile.name) : isInner && norm.commonHighest > 2);
    // Parts of a whole are all finds, however large one of them is.
    if (parts.size > 0 || isPlain || isText(profile)) return named[at];
    const odd = pointsOfValues(profile, norm, !turned && profile === likely[0]);
    return odd < 0 ? Math.min(named[at], CLEAR + odd) : named[at];
  });
  const pulled = withNeighbours(withLeadingCodes(own));
  const margins = pulled.some((points) => points >= 0) ? pulled : own;
  const firstData = margins.findIndex((points) => points >= 0);
  // Only a name, words or shares make a field sure, and only its own values a column of finds.
  const verdicts = margins.map((margin, at) => {
    if (margin >= 0) return own[at] >= CLEAR && margin > 0 ? 'finds' : 'maybe finds';
    if (hasSlips(profiles[at])) return 'slips';
    if (isSize(at) || (named[at] <= -2 * CLEAR && margin <= -CLEAR)) return 'field';
    // Those before the finds and those after them are apt to be different things.
    return at < firstData ? 'before' : 'after';
  });
  const those = (verdict: (typeof verdicts)[number]): number[] =>
    columnsOf(profiles.filter((_, at) => verdicts[at] === verdict));
  return [
    found('columns', those('field'), 'field', `import-found-${turned ? 'attribute-' : ''}field`),
    guessed('columns', those('before'), 'field', 'import-found-doubtful-field'),
    guessed('columns', those('after'), 'field', 'import-found-doubtful-field'),
    guessed('columns', those('slips'), 'field', 'import-found-negative-field'),
    guessed('columns', those('maybe finds'), 'data', 'import-found-doubtful-data'),
  ];
}
