import { groupBy } from '../../../../core/math/arrays';
import { sampled } from '../../lines';
import { shapeOf } from '../../spellings';
import { PROBED } from '../column-profile';
import { labelOf, type Area } from '../finding';

/** Labels follow a pattern if this share of them does. Headings and subtotals may be the rest. */
const PATTERN_SHARE = 0.6;

/** Tells the rows whose label breaks the pattern of the others: "Phase II" among "G1" and "G2", or none at all. */
export function oddLabelTest(area: Area): (row: number) => boolean {
  if (area.labels.length === 0) return () => false;
  const last = { ...area, labels: area.labels.slice(-1) };
  const labels = sampled(area.rows, PROBED).map((row) => labelOf(last, row));
  const shapes = [...groupBy(labels, shapeOf)].filter(([shape]) => shape !== undefined);
  const usual = shapes.find(([, members]) => members.length >= PATTERN_SHARE * labels.length)?.[0];
  const numbered = shapes.flatMap(([, members]) => members).length >= PATTERN_SHARE * labels.length;
  return (row) => {
    const label = labelOf(last, row);
    const shape = shapeOf(label);
    return !label || (usual === undefined ? numbered && shape === undefined : shape !== usual);
  };
}
