// Statements of every kind become one thing: a time, observed with some error, at a point among the dimensions.
import { mean, sum, tabulated } from '../../math/arrays';
import { findsIn, lineOf, valuesIn } from '../../sparse/matrix';
import type { Dimensions } from './dimensions';
import { isHint, type Statement } from './statements';

/** The variance of a stated time about the true one: an end is a whole third of the sequence, and a phase is narrower. */
const VAGUENESS = { hint: 0.17, other: 0.1 };
/** Lines that all stand at one place in the order must not make its smallest step look large. */
const LEAST_SPREAD = 0.3;

export interface Observation {
  point: Float64Array;
  time: number;
  vagueness: number;
  /** The objects whose times it adds up, and their weights. Their own errors add to its vagueness. */
  rows: ArrayLike<number>;
  weights: Float64Array;
}

/** What a statement is relative to. An early type is early among the types, and a phase among the objects that have one. */
interface Frame {
  middle: Float64Array | null;
  unit: number;
}

function frameOf(points: Float64Array[], centred: boolean): Frame {
  const middle =
    centred && points.length > 0
      ? tabulated(points[0].length, (axis) => mean(points.map((point) => point[axis])))
      : null;
  const spread = Math.sqrt(mean(points.map((point) => (point[0] - (middle?.[0] ?? 0)) ** 2)));
  return { middle, unit: Math.max(LEAST_SPREAD, spread) };
}

/** A function from statements to observations, which keeps what does not depend on them. */
export function observer({ objects, attributes, holders }: Dimensions): (all: Statement[]) => Observation[] {
  const pointOf = ({ about, lines: [line, later] }: Statement): Float64Array => {
    if (about === 'pair') return objects[later].map((score, axis) => score - objects[line][axis]);
    return (about === 'object' ? objects : attributes)[line];
  };
  const weightsOf = ({ about, lines: [line] }: Statement): Float64Array => {
    if (about !== 'attribute') return Float64Array.from(about === 'pair' ? [-1, 1] : [1]);
    const total = sum(valuesIn(holders, line));
    return valuesIn(holders, line).map((weight) => weight / total);
  };
  // An attribute of one or two objects can lie anywhere, and says little about where attributes usually do.
  const usual = attributes.filter((_, column) => findsIn(holders, column) > 2);
  const ofAttributes = frameOf(usual.length > 2 ? usual : attributes, true);
  return (all) => {
    const pointsOf = (wanted: Statement['kind']): Float64Array[] =>
      all.filter(({ kind }) => kind === wanted).map(pointOf);
    const [ofPhases, ofRelations] = [frameOf(pointsOf('phase'), true), frameOf(pointsOf('relation'), false)];
    return all.map((statement) => {
      const { kind, about, lines, time } = statement;
      const ofObjects = kind === 'phase' ? ofPhases : { middle: null, unit: 1 };
      const { middle, unit } = { attribute: ofAttributes, object: ofObjects, pair: ofRelations }[about];
      return {
        point: pointOf(statement).map((score, axis) => (score - (middle?.[axis] ?? 0)) / unit),
        time,
        vagueness: isHint(statement) ? VAGUENESS.hint : VAGUENESS.other,
        rows: about === 'attribute' ? lineOf(holders, lines[0]) : lines,
        weights: weightsOf(statement).map((weight) => weight / unit),
      };
    });
  };
}
