import type { Ordination } from '../../model/results/result';
import { correspondenceAxes, totalInertia } from '../../sparse/correspondence';
import { connectedParts, submatrix } from '../../sparse/matrix';
import { withUnknownsFilled } from '../../sparse/unknowns';
import type { EngineInput } from '../1-input/input';
import type { Pending, Threads } from '../threads';

const AXES = 5;
const SCREE_AXES = 12;
/** Twelve axes take more steps to tell apart in a long table. */
const STEPS = { usual: 80, long: 150 };
const LONG = 500;

function shortened(values: Float64Array): number[] {
  // `|| 0` turns −0, which JSON does not keep, into 0.
  return Array.from(values, (value) => Number(value.toPrecision(6)) || 0);
}

/** The correspondence analysis that is kept with a run. Disconnected parts would take an axis each, so it is of the largest. */
export function startOrdination({ finds, objects, attributes }: EngineInput, threads: Threads): Pending<Ordination> {
  const [{ rows, columns }] = connectedParts(finds.matrix);
  const matrix = withUnknownsFilled(submatrix(finds.matrix, rows, columns));
  const inertia = totalInertia(matrix);
  const axes = threads.start(correspondenceAxes, [matrix, SCREE_AXES, rows.length > LONG ? STEPS.long : STEPS.usual]);
  return () => ({
    objects: rows.map((row) => objects[row].id),
    attributes: columns.map((column) => attributes[column].id),
    axes: axes()
      .slice(0, AXES)
      .map((axis) => ({
        share: axis.inertia / inertia,
        objects: shortened(axis.rows),
        attributes: shortened(axis.columns),
      })),
    scree: axes().map((axis) => axis.inertia / inertia),
  });
}
