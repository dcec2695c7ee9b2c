// The plot of a correspondence analysis.
import { caComparison } from '../../interpretation/evidence/against-order';
import { message, percent } from '../../language/message';
import { AXES, indexById } from '../../model/records/table';
import type { ChartInput, Drawing, PlotPoint } from '../drawing';
import { placeLabels } from '../labels/point-labels';
import { mark, wordsEntry } from '../shapes/marks';
import { GREY, HAIRLINE, INK, across, down, type Box, type Point, type Shape } from '../shapes/scene';
import { POINT_RADIUS, colouringOf } from './colouring';
import { equalScales, nothingToPlot, plotFrame, type PlotFrame } from './plot-frame';

const FRAME = { width: 500, height: 510 };

function cross(x: number, y: number): Shape[] {
  return [
    across(x - POINT_RADIUS, x + POINT_RADIUS, y, GREY, 0.6),
    down(x, y - POINT_RADIUS, y + POINT_RADIUS, GREY, 0.6),
  ];
}

/** Principal coordinates, on one scale for both axes, as distances in CA demand. `null` if there are not two axes. */
function caPlacement(input: ChartInput): { box: Box; frame: PlotFrame; points: PlotPoint[] } | null {
  const { result, options, words } = input;
  const { ordination } = result.run;
  if (ordination.axes.length < 2) return null;
  const chosen = options.axes.map((axis) => Math.min(axis, ordination.axes.length) - 1);
  const signs = chosen.map((axis) => (axis === 0 ? (caComparison(result)?.sign ?? 1) : 1));
  const data = AXES.flatMap((side) => {
    const indexOf = new Map(ordination[side].map((id, index) => [id, index]));
    return (options.points === 'both' || options.points === side ? result[side] : []).flatMap(({ id, label }) => {
      const index = indexOf.get(id);
      if (index === undefined) return [];
      const at = chosen.map((axis, d) => signs[d] * ordination.axes[axis][side][index]) as Point;
      return [{ object: side === 'objects' ? id : null, attribute: side === 'objects' ? null : id, label, at }];
    });
  });
  const { box, corners } = equalScales(input, [[0, 0], ...data.map(({ at }) => at)], FRAME);
  const [xTitle, yTitle] = chosen.map((axis) =>
    words.t('plot-axis-title', { axis: axis + 1, share: percent(ordination.axes[axis].share) }),
  );
  const frame = plotFrame(box, corners, [xTitle, yTitle], input);
  return {
    box,
    frame,
    points: data.map(({ at, ...point }) => ({ ...point, x: frame.place(at)[0], y: frame.place(at)[1] })),
  };
}

export function caChart(input: ChartInput): Drawing {
  const placement = caPlacement(input);
  if (!placement) return nothingToPlot(input, message('plot-no-two-axes'));
  const [{ result, options }, { t }] = [input, input.words];
  const { box, frame, points } = placement;
  const colouring = colouringOf(input, options.colourBy);
  const rowOf = indexById(result.objects);
  const [originX, originY] = frame.place([0, 0]);
  const { leaders, labels } = placeLabels(
    points.map((point) => ({ ...point, fill: point.object ? INK : GREY })),
    box,
    input,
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
          down(originX, 0, box.height, HAIRLINE, 0.5),
          across(0, box.width, originY, HAIRLINE, 0.5),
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
        : [
            {
              label: t('item-heading', { side: 'attributes' }),
              width: 6,
              draw: (x: number, y: number) => cross(x + 3, y),
            },
          ]),
      ...(unlabelled > 0 ? [wordsEntry(t('plot-unlabelled', { count: unlabelled }))] : []),
      ...(result.run.parts.length > 1 ? [wordsEntry(t('plot-largest-part'))] : []),
    ],
    points,
    area: box,
  };
}
