// The ways in which the finds tell objects apart. Any mix of them could be time.
import { dot, groupBy, mean, positionsOf, sum, tabulated } from '../../math/arrays';
import { leadingEigenpairs } from '../../math/lanczos';
import { standardRanks } from '../../math/statistics';
import { correspondenceAxes } from '../../sparse/correspondence';
import { lineTotals, matrixFromLines, meanKeys, unitProfiles, type Matrix, type Side } from '../../sparse/matrix';
import { withUnknownsFilled } from '../../sparse/unknowns';
import { anyGiven, type Strands } from '../date-model/strands';

const CA_AXES = 10;
const LIKENESS = { count: 24, steps: 50 };

/** A connected table, ordered by its finds alone. */
export interface Unguided {
  /** Damped. */
  matrix: Matrix;
  order: Int32Array;
  strands: Strands;
}

export interface Dimensions {
  /** Object by object, its score on each. The first is the order, and the others add up to twice its variance. */
  objects: Float64Array[];
  /** The same for attributes, as the mean over their objects. */
  attributes: Float64Array[];
  /** For each attribute, its objects with their weights in that mean. */
  holders: Side;
}

/** The principal components of the profiles. They hold the Hellinger likeness of the objects, and rare types do not sway them. */
function likenessAxes({ rows, columns }: Matrix): Float64Array[] {
  const [rowTotals, columnTotals] = [lineTotals(rows), lineTotals(columns)];
  const toRows = (loadings: Float64Array): Float64Array => {
    const scores = meanKeys(rows, loadings).map((score, row) => score * rowTotals[row]);
    const middle = mean(scores);
    return scores.map((score) => score - middle);
  };
  const apply = (loadings: Float64Array): Float64Array =>
    meanKeys(columns, toRows(loadings)).map((loading, column) => loading * columnTotals[column]);
  return leadingEigenpairs(apply, columns.size, [], LIKENESS).map(({ vector }) => toRows(vector));
}

/** As ranks, because a few odd objects take up most of an axis. The later axes count far less. */
function caAxes(matrix: Matrix): Float64Array[] {
  return correspondenceAxes(matrix, CA_AXES, LIKENESS.steps).map(({ rows, inertia }) =>
    standardRanks(rows).map((rank) => rank * inertia ** 1.5),
  );
}

/** What parts the strands that the user gave is not time. Strands that were only found could be. */
function withinStrands(scores: Float64Array, strands: Strands): Float64Array {
  if (!anyGiven(strands)) return scores;
  const within = scores.slice();
  for (const rows of groupBy(scores.keys(), (row) => strands.strandOf[row]).values()) {
    const middle = mean(rows.map((row) => scores[row]));
    for (const row of rows) within[row] -= middle;
  }
  return within;
}

/** Scaled so that their variances add up to 1. */
function sharingOneUnit(axes: Float64Array[]): Float64Array[] {
  const unit = Math.sqrt(sum(axes.map((scores) => dot(scores, scores) / scores.length)));
  return unit > 0 ? axes.map((scores) => scores.map((score) => score / unit)) : [];
}

function byLine(axes: Float64Array[]): Float64Array[] {
  return Array.from(axes[0], (_, line) => tabulated(axes.length, (axis) => axes[axis][line]));
}

export function dimensionsOf({ matrix, order, strands }: Unguided): Dimensions {
  const filled = withUnknownsFilled(matrix);
  const profiles = matrixFromLines(
    { ...filled.rows, value: unitProfiles(filled) },
    filled.rows.unknown,
    filled.columns.size,
  );
  const others = [caAxes(filled), likenessAxes(profiles)].flatMap((axes) =>
    sharingOneUnit(axes.map((scores) => withinStrands(scores, strands))),
  );
  const axes = [standardRanks(positionsOf(order)), ...others];
  const { columns } = profiles;
  return {
    objects: byLine(axes),
    attributes: byLine(axes.map((scores) => meanKeys(columns, scores))),
    holders: columns,
  };
}
