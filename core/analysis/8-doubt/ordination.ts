import type { Ordination } from '../../model/result';
import type { EngineInput } from '../1-input/input';
import { correspondenceAxes, totalInertia } from '../table/correspondence';
import { connectedParts, submatrix } from '../table/matrix';
import { withUnknownsFilled } from '../table/unknowns';

const AXES = 5;
const SCREE_AXES = 12;

/** The correspondence analysis that is kept with a run. Disconnected parts would take an axis each, so it is of the largest. */
export function ordinationOf({ finds, objects, attributes }: EngineInput): Ordination {
  const [{ rows, columns }] = connectedParts(finds.matrix);
  const matrix = withUnknownsFilled(submatrix(finds.matrix, rows, columns));
  const inertia = totalInertia(matrix);
  const short = (values: Float64Array): number[] => Array.from(values, (value) => +value.toPrecision(6) || 0);
  const axes = correspondenceAxes(matrix, SCREE_AXES, rows.length > 500 ? 150 : 80);
  return {
    objects: rows.map((row) => objects[row].id),
    attributes: columns.map((column) => attributes[column].id),
    axes: axes.slice(0, AXES).map((axis) => ({
      share: axis.inertia / inertia,
      objects: short(axis.rows),
      attributes: short(axis.columns),
    })),
    scree: axes.map((axis) => axis.inertia / inertia),
  };
}
