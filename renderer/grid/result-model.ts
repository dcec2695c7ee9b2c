// A result as its grid shows it.
import type { Extent, Interpretation } from '../../core/interpretation/interpret';
import { linesApart, withPlaced } from '../../core/interpretation/narrowing/with-placed';
import type { Position } from '../../core/interpretation/placing/position';
import type { ChartOptions } from '../../core/model/choices/chart-options';
import { remembered } from '../../core/remembered';
import type { Matrix } from '../../core/sparse/matrix';
import { placedAttribute, placedObject } from '../placed/placed';
import type { Selected } from '../state/selection.svelte';
import { workspace } from '../state/workspace.svelte';
import type { GridModel } from './model';

/** Each find's share of its object, relative to the largest in its column. Lines set apart change no other's bar. */
function relativeShares({ rows, columns }: Matrix, ordered: Matrix): Float64Array {
  const shares = rows.value.slice();
  const peaks = new Float64Array(columns.size);
  for (let row = 0; row < rows.size; row++) {
    const [from, to] = [rows.start[row], rows.start[row + 1]];
    let total = 0;
    for (let e = from; e < to; e++) if (rows.index[e] < ordered.columns.size) total += shares[e];
    for (let e = from; e < to; e++) {
      shares[e] /= total || shares[e];
      if (row < ordered.rows.size) peaks[rows.index[e]] = Math.max(peaks[rows.index[e]], shares[e]);
    }
  }
  return shares.map((share, e) => Math.min(1, share / peaks[rows.index[e]]));
}

/** An edit that leaves the result as it is places nothing again. */
const withLinesApart = remembered((result: Interpretation, shown: Interpretation, which: ChartOptions['placed']) => {
  const all = withPlaced(workspace.analyzed, shown, linesApart(workspace.analyzed, result, which));
  return { all, shares: all.values.amounts ? relativeShares(all.matrix, shown.matrix) : undefined };
});

function selectedPosition(result: Interpretation, { objects, attributes }: Selected): Position | null {
  if (objects.length === 0) return (attributes.length === 1 && placedAttribute(result, attributes[0])?.span) || null;
  const placing = objects.length === 1 ? placedObject(result, objects[0])?.placing : null;
  return placing?.fits ? placing : null;
}

/** Ranks count the rows of the whole result, also when one strand is shown. */
function rowsOf({ only }: Interpretation, { rank: [first, , last] }: Position): Extent {
  const shownBefore = (end: number): number => only?.strand.rows.filter((row) => row < end).length ?? end;
  return { from: shownBefore(first - 1), to: shownBefore(last) };
}

/** `shown` is the result, or one strand of it. */
export function resultModel(result: Interpretation, shown: Interpretation): GridModel {
  const { all, shares } = withLinesApart(result, shown, workspace.analysis.chart.placed);
  const { derivation, cellNotes, hints } = workspace.analyzed;
  return {
    ...all,
    fields: [],
    byCounts: all.values.amounts,
    ignored: derivation?.ignored,
    cellNotes,
    hints,
    dimmed: new Set(),
    result: all,
    shares,
    stageColours: result.stages.map(({ colour }) => colour),
    rangeOf: (selected) => {
      const position = selectedPosition(result, selected);
      return position && rowsOf(shown, position);
    },
  };
}
