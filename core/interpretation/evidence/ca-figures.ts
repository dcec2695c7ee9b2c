// The figures that a paper gives of a correspondence analysis, as in Greenacre's "Correspondence Analysis in Practice".
import { sum } from '../../math/arrays';
import { figuresOf } from '../../model/choices/analysis';
import { analysisOf, type Project } from '../../model/project';
import { linesById, type Axis, type Id } from '../../model/records/table';
import { remembered } from '../../remembered';
import { tableMatrix } from '../../selection/selection';
import { lineInertias } from '../../sparse/correspondence';
import { lineTotals, type Matrix, type Side } from '../../sparse/matrix';
import { withUnknownsFilled } from '../../sparse/unknowns';
import type { Interpretation } from '../interpret';
import { caComparison } from './against-order';

/** A run keeps six digits of each coordinate. */
const TOLERANCE = 2e-5;
/** A point this near the centre has no direction. */
const AT_CENTRE = 1e-12;

/** All but the coordinates are shares of 1. */
export interface CaPoint {
  id: Id;
  label: string;
  mass: number;
  inertia: number;
  /** Principal, before `caSigns`. */
  coordinates: number[];
  contributions: number[];
  cos2: number[];
}

export interface CaFigures extends Record<Axis, CaPoint[]> {
  totalInertia: number;
  /** Of more axes than the points have. */
  axes: { eigenvalue: number; share: number }[];
  /** The cells that were not recorded, and so estimated. */
  estimated: number;
}

/** The cells as the run read them. */
export function caMatrix(project: Project, { values }: Interpretation, objects: Id[], attributes: Id[]): Matrix {
  const [rows, columns] = [objects, attributes].map((ids) => ids.map((id) => ({ id })));
  return values.read(tableMatrix(project, rows, columns));
}

export function caShares({ run: { ordination } }: Interpretation): number[] {
  return ordination.scree.length > 0 ? ordination.scree : ordination.axes.map(({ share }) => share);
}

/** The first axis runs with the order, unless it is flipped. */
export function caSigns(result: Interpretation, flip: number[]): number[] {
  const first = caComparison(result)?.sign ?? 1;
  return result.run.ordination.axes.map((_, axis) => (axis === 0 ? first : 1) * (flip.includes(axis + 1) ? -1 : 1));
}

/** The axes that the CA's figure reverses. Exported tables follow it. */
export function caFlip(project: Project): number[] {
  const analysis = analysisOf(project);
  const figures = [analysis.chart, ...figuresOf(analysis)];
  return figures.find(({ kind, flip }) => kind === 'ca' || flip.length > 0)?.flip ?? [];
}

/** A run keeps only coordinates and shares, so the rest comes from the table. `null` once that no longer gives them. */
export const caFigures = remembered((project: Project, result: Interpretation): CaFigures | null => {
  const { ordination } = result.run;
  if (ordination.axes.length === 0) return null;
  const recorded = caMatrix(project, result, ordination.objects, ordination.attributes);
  const { rows, columns } = withUnknownsFilled(recorded);
  const [lines, total, totalInertia] = [linesById(project), sum(rows.value), sum(lineInertias(rows, columns))];
  const axes = caShares(result).map((share) => ({ eigenvalue: share * totalInertia, share }));
  const pointsOf = (side: Axis, own: Side, crossing: Side): CaPoint[] => {
    const [totals, inertias] = [lineTotals(own), lineInertias(own, crossing)];
    return ordination[side].map((id, line) => {
      const [mass, inertia] = [totals[line] / total, inertias[line]];
      const coordinates = ordination.axes.map((axis) => axis[side][line]);
      const parts = coordinates.map((coordinate) => mass * coordinate ** 2);
      return {
        id,
        label: lines.get(id)?.label ?? '',
        mass,
        inertia: inertia / totalInertia,
        coordinates,
        contributions: parts.map((part, axis) => part / axes[axis].eigenvalue),
        cos2: parts.map((part) => (inertia > AT_CENTRE ? Math.min(1, part / inertia) : 0)),
      };
    });
  };
  const addsUp = (points: CaPoint[]): boolean =>
    points.every(({ mass }) => mass > 0) &&
    ordination.axes.every(
      (_, axis) =>
        Math.abs(sum(points.map(({ contributions }) => contributions[axis])) - 1) < TOLERANCE &&
        Math.abs(sum(points.map(({ mass, coordinates }) => mass * coordinates[axis]))) < TOLERANCE,
    );
  const [objects, attributes] = [pointsOf('objects', rows, columns), pointsOf('attributes', columns, rows)];
  if (!addsUp(objects) || !addsUp(attributes)) return null;
  return { totalInertia, axes, estimated: recorded.rows.unknown.index.length, objects, attributes };
});
