// What a click on a chart selects, and what of the selection a chart shows.
import type { ChartInput, PlotPoint } from '../../core/chart/drawing';
import type { Chart } from '../../core/chart/layout';
import { OTHER } from '../../core/chart/matrix/pooling';
import { indices, type Grid } from '../../core/chart/shapes/grid';
import type { Box } from '../../core/chart/shapes/scene';
import type { Interpretation, Stage } from '../../core/interpretation/interpret';
import { runsOf } from '../../core/math/arrays';
import type { Id } from '../../core/model/records/table';
import { Places } from '../grid/model';
import { selection } from '../state/selection.svelte';

/** A click this many points from a plotted point still picks it. */
const REACH = 8;

/** The selected lines, with the objects of a selected stage or strand. */
export function selectedIds({ objects, stages, mainStages, strands }: Interpretation): Set<Id> {
  const { current } = selection;
  const stage = [...stages, ...mainStages].find(({ id }) => id === current.stage);
  const rows = stage ? indices(stage) : (strands.find(({ id }) => id === current.strand)?.rows ?? []);
  return new Set([...rows.map((row) => objects[row].id), ...current.objects, ...current.attributes]);
}

export function pickPoint(points: PlotPoint[], { x, y }: DOMPoint): void {
  const distance = (point: PlotPoint): number => Math.hypot(point.x - x, point.y - y);
  const [nearest] = points.filter((point) => distance(point) < REACH).sort((a, b) => distance(a) - distance(b));
  if (nearest) selection.pick(nearest.object, nearest.attribute);
  else selection.set();
}

/** The timeline's one column is no attribute, and nor is the pooled one. */
function placesIn({ result, options }: ChartInput): Places {
  const attributes = options.kind === 'timeline' ? [] : result.attributes.filter(({ id }) => id !== OTHER);
  return new Places({ objects: result.objects, attributes });
}

export function selectedBoxes(input: ChartInput, grid: Grid): Box[] {
  const stage = [...input.result.stages, ...input.result.mainStages].find(({ id }) => id === selection.current.stage);
  if (stage) return [grid.box(stage, grid.columns)];
  const { rows, columns } = placesIn(input).lines(selection.current);
  const [down, across] = [rows, columns].map((lines) => runsOf(lines).map(([from, to]) => ({ from, to })));
  if (down.length + across.length === 0) return [];
  return (down.length > 0 ? down : [grid.rows]).flatMap((run) =>
    (across.length > 0 ? across : [grid.columns]).map((other) => grid.box(run, other)),
  );
}

export function pickCell(
  input: ChartInput,
  { layers }: Chart,
  grid: Grid,
  { x, y }: DOMPoint,
  extending: boolean,
): void {
  const { result, type, pooled } = input;
  const places = placesIn(input);
  const row = indices(grid.rows).findLastIndex((index) => grid.y(index) <= y);
  const column = indices(grid.columns).findLastIndex((index) => grid.x(index) <= x);
  const place = { row, column: column < places.columns.length ? column : -1 };
  const isLeftOf = (layer: string): boolean => x < type.extent(layers.filter(({ name }) => name === layer)).x - 3;
  const stage: Stage | undefined = result.stages[result.stageOfRow[row]];
  if (x > grid.width || y >= grid.height || (row < 0 && place.column < 0)) selection.set();
  else if (stage && (isLeftOf('object-labels') || pooled?.stages))
    selection.set({ stage: (isLeftOf('stages') && stage.within) || stage.id });
  else {
    const anchor = (extending && places.of(selection.current.anchor)) || place;
    selection.set(places.range(anchor, place));
  }
}
