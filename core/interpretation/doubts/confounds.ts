// Doubts about what the order shown may follow instead of time.
import { fixed, message, percent, quoted } from '../../language/message';
import { mean, sequence, sum } from '../../math/arrays';
import { correlation, enrichmentChance, ranksOf } from '../../math/statistics';
import { analysisOf, type Project } from '../../model/project';
import { kindsFields } from '../../selection/field-meaning';
import { findsIn, lineOf, type Matrix } from '../../sparse/matrix';
import type { Interpretation } from '../interpret';
import type { Doubt } from './doubt';

/** With fewer objects a strong link can be chance. */
const FEWEST_OBJECTS = 12;
/** The order follows what explains this share of the spread of its ranks. Two kinds end to end explain three quarters. */
const FOLLOWS = 0.45;
/** Every attribute is tried, so one must stand out this far. */
const TURNOVER_CHANCE = 0.001;

/** The share of the ranks' variance that lies between the kinds, less what chance gives (ε²). */
function explainedShare(kinds: number[][]): number {
  const rows = kinds.flat();
  if (rows.length < FEWEST_OBJECTS) return 0;
  const squares = (members: number[]): number => {
    const centre = mean(members);
    return sum(members.map((row) => (row - centre) ** 2));
  };
  return 1 - sum(kinds.map(squares)) / (rows.length - kinds.length) / (squares(rows) / (rows.length - 1));
}

/** A field of phases or layers should follow the order, and raises no doubt. */
export function followsField({ objects, run }: Interpretation, project: Project): Doubt | null {
  const ofTime = [project.dating?.field, analysisOf(project).phaseField];
  const [closest] = kindsFields(project.fields, objects)
    .filter(({ id, meaning }) => !ofTime.includes(id) && meaning !== 'time')
    .map((field) => ({ ...field, share: explainedShare(field.kinds.map(({ rows }) => rows)) }))
    .filter(({ share }) => share >= FOLLOWS)
    .sort((a, b) => Number(a.meaning === 'unknown') - Number(b.meaning === 'unknown') || b.share - a.share);
  if (!closest) return null;
  const field = quoted(closest.label);
  const isStrandField = closest.id === run.settings.strandField;
  return {
    code: 'follows-field',
    why: message('doubt-follows-field', { field, share: percent(closest.share) }),
    remedy: message(isStrandField ? 'doubt-follows-series-field-remedy' : 'doubt-follows-field-remedy', { field }),
    decisive: closest.meaning !== 'unknown',
  };
}

/** Only the date model knows of strands; the other methods, and changes by hand, can lay them end to end. */
export function followsStrands({ strands, run }: Interpretation): Doubt | null {
  if (strands.length === 0 || run.settings.strandField !== null) return null;
  if (explainedShare(strands.map(({ rows }) => rows)) < FOLLOWS) return null;
  return {
    code: 'follows-strands',
    why: message('doubt-follows-series'),
    remedy: message('doubt-follows-series-remedy'),
    decisive: true,
  };
}

/** Whether the poorest third of the order has attributes that the richest lacks, as it would if fashions changed. */
function hasTurnover({ rows, columns }: Matrix, poorFirst: boolean): boolean {
  const third = Math.floor(rows.size / 3);
  return sequence(columns.size).some((column) => {
    const holders = lineOf(columns, column);
    const ends = [
      holders.filter((row) => row < third).length,
      holders.filter((row) => row >= rows.size - third).length,
    ];
    const [poor, rich] = poorFirst ? ends : ends.reverse();
    return poor > rich && enrichmentChance(poor, third, poor + rich, 2 * third) <= TURNOVER_CHANCE;
  });
}

export function followsWealth({ matrix }: Interpretation): Doubt | null {
  const places = sequence(matrix.rows.size);
  const link = correlation(places, ranksOf(places.map((row) => findsIn(matrix.rows, row))));
  if (places.length < FEWEST_OBJECTS || link ** 2 < FOLLOWS) return null;
  const turnover = hasTurnover(matrix, link > 0);
  return {
    code: 'follows-wealth',
    why: message('doubt-follows-wealth', {
      correlation: fixed(Math.abs(link), 2),
      extent: turnover ? 'partly' : 'just',
    }),
    remedy: message('doubt-follows-wealth-remedy'),
    decisive: !turnover,
  };
}
