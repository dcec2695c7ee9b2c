import { caComparison } from '../interpretation/evidence';
import { indexById, type Id } from '../model/table';
import { counted, percent } from '../wording';
import { POINT_RADIUS, colouringOf } from './colouring';
import type { ChartInput, Drawing } from './grid';
import { mark, wordsEntry } from './marks';
import { extentOf, nothingToPlot, plotFrame, type PlotFrame } from './plot-frame';
import { placeLabels } from './point-labels';
import { GREY, HAIRLINE, INK, line, type Box, type Point, type Shape } from './scene';

export interface PlotPoint {
  object: Id | null;
  attribute: Id | null;
  label: string;
  x: number;
  y: number;
}

function cross(x: number, y: number): Shape[] {
  return [
    line(
      [
        [x - POINT_RADIUS, y],
        [x + POINT_RADIUS, y],
      ],
      GREY,
      0.6,
    ),
    line(
      [
        [x, y - POINT_RADIUS],
        [x, y + POINT_RADIUS],
      ],
      GREY,
      0.6,
    ),
  ];
}

/** Principal coordinates, on one scale for both axes, as distances in CA demand. `null` if there are not two axes. */
export function caPlacement({
  result,
  options,
  type,
  room = 1,
}: ChartInput): { box: Box; frame: PlotFrame; points: PlotPoint[] } | null {
  const { ordination } = result.run;
  if (ordination.axes.length < 2) return null;
  const chosen = options.axes.map((axis) => Math.min(axis, ordination.axes.length) - 1);
  const signs = chosen.map((axis) => (axis === 0 ? (caComparison(result)?.sign ?? 1) : 1));
  const data = (['objects', 'attributes'] as const).flatMap((side) => {
    const indexOf = new Map(ordination[side].map((id, index) => [id, index]));
    return (options.points === 'both' || options.points === side ? result[side] : []).flatMap(({ id, label }) => {
      const index = indexOf.get(id);
      if (index === undefined) return [];
      const at = chosen.map((axis, d) => signs[d] * ordination.axes[axis][side][index]) as Point;
      return [{ object: side === 'objects' ? id : null, attribute: side === 'objects' ? null : id, label, at }];
    });
  });
  const extents = [0, 1].map((d) => extentOf([0, ...data.map(({ at }) => at[d])]));
  const spans = extents.map(([low, high]) => high - low);
  const scale = room * Math.min(420 / spans[0], 460 / spans[1]);
  const [width, height] = [Math.max(160, spans[0] * scale + 80), Math.max(110, spans[1] * scale + 50)];
  const corners = [-1, 1].map(
    (side) =>
      [width, height].map((length, d) => (extents[d][0] + extents[d][1] + (side * length) / scale) / 2) as Point,
  );
  const box = { x: 0, y: 0, width, height };
  const [across, down] = chosen.map(
    (axis) => `Axis ${axis + 1} (${percent(ordination.axes[axis].share)} of the inertia)`,
  );
  const frame = plotFrame(box, corners, [across, down], type);
  return {
    box,
    frame,
    points: data.map(({ at, ...point }) => ({ ...point, x: frame.place(at)[0], y: frame.place(at)[1] })),
  };
}

export function caChart(input: ChartInput): Drawing {
  const placement = caPlacement(input);
  if (!placement)
    return nothingToPlot('This table is too small or too uniform for two axes of correspondence analysis.');
  const { result, options, type } = input;
  const { box, frame, points } = placement;
  const colouring = colouringOf(input, options.colourBy);
  const rowOf = indexById(result.objects);
  const [originX, originY] = frame.place([0, 0]);
  const { leaders, labels } = placeLabels(
    points.map((point) => ({ ...point, fill: point.object ? INK : GREY })),
    box,
    type,
  );
  const unlabelled = points.length - labels.length;
  const objects = points.flatMap(({ object, x, y }) =>
    object ? [mark(colouring.styleOf(rowOf.get(object) ?? 0), x, y, POINT_RADIUS)] : [],
  );
  return {
    layers: [
      {
        name: 'axes',
        shapes: [
          line(
            [
              [originX, 0],
              [originX, box.height],
            ],
            HAIRLINE,
            0.5,
          ),
          line(
            [
              [0, originY],
              [box.width, originY],
            ],
            HAIRLINE,
            0.5,
          ),
          ...frame.shapes,
        ],
      },
      { name: 'leaders', shapes: leaders },
      { name: 'attributes', shapes: points.flatMap(({ attribute, x, y }) => (attribute ? cross(x, y) : [])) },
      { name: 'objects', shapes: objects },
      { name: 'labels', shapes: labels },
    ],
    legend: [
      ...(options.points === 'attributes' ? [] : colouring.legend),
      ...(options.points === 'objects'
        ? []
        : [{ label: 'Attribute', width: 6, draw: (x: number, y: number) => cross(x + 3, y) }]),
      ...(unlabelled > 0 ? [wordsEntry(`${counted(unlabelled, 'crowded point')} unlabelled`)] : []),
      ...(result.run.parts.length > 1 ? [wordsEntry('Largest connected part only')] : []),
    ],
  };
}
