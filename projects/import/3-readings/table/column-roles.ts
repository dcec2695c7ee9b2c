// Sorts the columns, labels and totals apart, into finds and the fields that describe the objects. Points speak for finds.
import { clamp } from '../../../../core/math/arrays';
import { quantile } from '../../../../core/math/statistics';
import { shareOf } from '../../lines';
import { namesCode, namesDescription, namesLabels, namesMeasure, namesWeights } from '../../vocabulary';
import { mentions } from '../../words/kinds';
import { columnsOf, fullness, isText, shareOfGoods, type ColumnProfile } from '../column-profile';
import { found, guessed, type Area, type Finding } from '../finding';
import { CLEAR, pointsOf } from '../points';
import { areShares } from './companions';

/** Descriptions stand together and so do finds, so each neighbour draws a column its way by up to this many points. */
const PULL = 2.5;
/** A type is seldom in nearly every object, but a depth or a code is. */
const NEARLY_FULL = 0.9;
/** Values this many times the usual ones are on another scale. */
const OFF_SCALE = 10;
/** Measurements stand within this many columns of either end. Further in, large numbers are those of a common type. */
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
  const used = profiles.filter((profile) => !isText(profile) && profile.nonZero > 0);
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
  if (namesCode(name) && !namesDescription(name) && !measures && fullness(profile) >= 0.3) return -1.5 * PULL;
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
  const signs: [number, boolean][] = [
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

/** A totals column shows which columns are `totalled` as finds. */
export function judgeColumns(area: Area, profiles: ColumnProfile[], turned: boolean, totalled?: number[]): Finding[] {
  const norm = normOf(profiles);
  const named = profiles.map((profile) =>
    isText(profile) ? pointsOfWords(profile, norm, area.labels) : pointsOfName(profile, norm, area.labels),
  );
  // Parts of a whole are all finds, however large one of them is.
  const areParts = areShares(
    area,
    profiles.filter((_, at) => named[at] > 0),
  );
  const labelsLead = area.labels[0] - profiles[0]?.column < profiles.length / 2;
  const own = profiles.map((profile, at) => {
    if (totalled) return totalled.includes(profile.column) ? Infinity : Math.min(named[at], -1.5 * PULL);
    const isInner = at >= EDGE_COLUMNS && at < profiles.length - EDGE_COLUMNS && named[at - 1] > 0;
    const isWhole = !profile.fractional && !profile.percentages && !profile.serial && profile.lowest < 100;
    // The columns of a turned table are objects, of which some are rich.
    const isPlain = isWhole && (turned ? isInner || /\d/.test(profile.name) : isInner && norm.commonHighest > 2);
    const isFirst = !turned && at === named.findIndex((points) => points > 0);
    const odd = areParts || isPlain || isText(profile) ? 0 : pointsOfValues(profile, norm, isFirst);
    if (labelsLead && profile.column < area.labels[0]) return Math.min(named[at], -1.5 * PULL);
    return odd < 0 ? Math.min(named[at], CLEAR + odd) : named[at];
  });
  const pulled = withNeighbours(own);
  const margins = pulled.some((points) => points >= 0) ? pulled : own;
  const firstData = margins.findIndex((points) => points >= 0);
  const those = (test: (at: number) => boolean): number[] => columnsOf(profiles.filter((_, at) => test(at)));
  // Only a name or words make a field sure, and only its own values a column of finds.
  const isSure = (at: number): boolean =>
    margins[at] >= 0 ? own[at] >= CLEAR && margins[at] > 0 : named[at] <= -2 * CLEAR && margins[at] <= -CLEAR;
  const isSlip = (at: number): boolean => {
    const { negatives, nonZero, fractional, name } = profiles[at];
    const isNamed = namesDescription(name) || namesMeasure(name) || isText(profiles[at]);
    return negatives > 0 && negatives <= nonZero / 3 && !fractional && !isNamed;
  };
  const isField = (at: number): boolean => margins[at] < 0 && !isSlip(at);
  return [
    found(
      'columns',
      those((at) => isField(at) && isSure(at)),
      'field',
      `import-found-${turned ? 'attribute-' : ''}field`,
    ),
    // Those before the finds and those after them are apt to be different things.
    ...[true, false].map((leads) =>
      guessed(
        'columns',
        those((at) => isField(at) && !isSure(at) && at < firstData === leads),
        'field',
        'import-found-doubtful-field',
      ),
    ),
    guessed('columns', those(isSlip), 'field', 'import-found-negative-field'),
    guessed(
      'columns',
      those((at) => margins[at] >= 0 && !isSure(at)),
      'data',
      'import-found-doubtful-data',
    ),
  ];
}
