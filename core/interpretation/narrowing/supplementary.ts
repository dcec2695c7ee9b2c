// Where lines that took no part in a correspondence analysis fall in it.
import { sum } from '../../math/arrays';
import type { Project } from '../../model/project';
import type { Axis, Id } from '../../model/records/table';
import { findsIn, lineTotals, meanKeys, type Matrix } from '../../sparse/matrix';
import { withUnknownsFilled } from '../../sparse/unknowns';
import { caMatrix } from '../evidence/ca-figures';
import type { Interpretation } from '../interpret';

/**
 * The principal coordinates on each axis, by the transition formula: the mean of the crossing lines' coordinates,
 * weighted as the run read the cells, over the root of the axis's inertia. A line without such finds has none.
 */
export function supplementaryPoints(
  project: Project,
  result: Interpretation,
  side: Axis,
  ids: Id[],
): Map<Id, number[]> {
  if (ids.length === 0) return new Map();
  const { ordination } = result.run;
  const read = (objects: Id[], attributes: Id[]): Matrix => caMatrix(project, result, objects, attributes);
  // A run keeps only the axes' shares, so the inertia is worked out again as the variance of the coordinates.
  const masses = lineTotals(withUnknownsFilled(read(ordination.objects, ordination.attributes)).columns);
  const lines = side === 'objects' ? read(ids, ordination.attributes).rows : read(ordination.objects, ids).columns;
  const coordinates = ordination.axes.map((axis) => {
    const inertia = sum(masses.map((mass, column) => mass * axis.attributes[column] ** 2)) / sum(masses);
    return meanKeys(lines, side === 'objects' ? axis.attributes : axis.objects).map(
      (mean) => mean / Math.sqrt(inertia),
    );
  });
  return new Map(
    ids.flatMap((id, line) => (findsIn(lines, line) > 0 ? [[id, coordinates.map((axis) => axis[line])]] : [])),
  );
}
