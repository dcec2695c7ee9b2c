import type { Ordination } from '../../model/result';
import type { EngineInput } from '../1-input/input';
import { correspondenceAxes, totalInertia } from '../table/correspondence';
import { connectedParts, submatrix } from '../table/matrix';
import { withUnknownsFilled } from '../table/unknowns';

const AXES = 5;

/** The correspondence analysis that is kept with a run. Disconnected parts would take an axis each, so it is of the largest. */
export function ordinationOf({ recorded, objects, attributes }: EngineInput): Ordination {
  const [{ rows, columns }] = connectedParts(recorded);
  const matrix = withUnknownsFilled(submatrix(recorded, rows, columns));
  const inertia = totalInertia(matrix);
  const short = (values: Float64Array): number[] => Array.from(values, (value) => +value.toPrecision(6) || 0);
  return {
    objects: rows.map((row) => objects[row].id),
    attributes: columns.map((column) => attributes[column].id),
    axes: correspondenceAxes(matrix, AXES, rows.length > 2000 ? 150 : 80).map((axis) => ({
      share: axis.inertia / inertia,
      objects: short(axis.rows),
      attributes: short(axis.columns),
    })),
  };
}
