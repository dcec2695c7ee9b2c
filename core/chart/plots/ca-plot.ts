// The plot of a correspondence analysis.
import { caFigures, caSigns } from '../../interpretation/evidence/ca-figures';
import { sharePhrase } from '../../interpretation/evidence/ca-tables';
import { supplementaryPoints } from '../../interpretation/narrowing/supplementary';
import { linesApart, type Apart } from '../../interpretation/narrowing/with-placed';
import { fixed, listed, message, quoted } from '../../language/message';
import { AXES, indexById, type Axis, type Id } from '../../model/records/table';
import { layer, type ChartInput, type Drawing, type PlotPoint } from '../drawing';
import { apartHeading } from '../labels/lines-apart';
import { labelPoints } from '../labels/point-key';
import { transitionKey, withTransition } from '../labels/sub-stages';
import { mark, wordsEntry } from '../shapes/marks';
import { GREY, HAIRLINE, INK, across, down, type Box, type Point, type Shape } from '../shapes/scene';
import { POINT_RADIUS, colouringOf, type Colouring } from './colouring';
import { placedLegend, placedMark, ring, ringEntry } from './placed-marks';
import { equalScales, nothingToPlot, plotFrame, type PlotFrame } from './plot-frame';
import { caLegend } from './scree';

const FRAME = { width: 500, height: 510 };

function cross(x: number, y: number): Shape[] {
  return [
    across(x - POINT_RADIUS, x + POINT_RADIUS, y, GREY, 0.6),
    down(x, y - POINT_RADIUS, y + POINT_RADIUS, GREY, 0.6),
  ];
}

function ringedCross(x: number, y: number): Shape[] {
  return [ring(x, y, POINT_RADIUS, GREY), ...cross(x, y)];
}

/** A line with its coordinates on every axis, if it has any. */
interface Line {
  id: Id;
  label: string;
  coordinates?: number[];
}

function ownLines(input: ChartInput, side: Axis, isByStage: boolean): Line[] {
  const { ordination } = input.result.run;
  const indexOf = new Map(ordination[side].map((id, index) => [id, index]));
  return input.result[side].map(({ id, label }, row) => {
    const index = indexOf.get(id);
    return {
      id,
      label: side === 'objects' && isByStage ? withTransition(input, row, label) : label,
      coordinates: index === undefined ? undefined : ordination.axes.map((axis) => axis[side][index]),
    };
  });
}

function supplementaryLines({ project, result }: ChartInput, side: Axis, apart: Apart): Line[] {
  const lines = apart[side].map((placed) => ('object' in placed ? placed.object : placed.attribute));
  const points = supplementaryPoints(
    project,
    result,
    side,
    lines.map(({ id }) => id),
  );
  return lines.map(({ id, label }) => ({ id, label, coordinates: points.get(id) }));
}

/** Principal coordinates, on one scale for both axes, as distances in CA demand. */
function caPlacement(input: ChartInput, sides: [Axis, Line[]][]): { box: Box; frame: PlotFrame; points: PlotPoint[] } {
  const { project, result, options, words } = input;
  const { ordination } = result.run;
  const chosen = options.axes.map((axis) => Math.min(axis, ordination.axes.length) - 1);
  const signs = caSigns(result, options.flip);
  const data = sides.flatMap(([side, lines]) =>
    lines.flatMap(({ id, label, coordinates }) => {
      if (!coordinates) return [];
      const at = chosen.map((axis) => signs[axis] * coordinates[axis]) as Point;
      return [{ object: side === 'objects' ? id : null, attribute: side === 'objects' ? null : id, label, at }];
    }),
  );
  const { box, corners } = equalScales(input, [[0, 0], ...data.map(({ at }) => at)], FRAME);
  const [xTitle, yTitle] = chosen.map((axis) => {
    const named = { axis: axis + 1, share: sharePhrase(ordination.axes[axis].share) };
    const eigenvalue = caFigures(project, result)?.axes[axis].eigenvalue;
    return eigenvalue
      ? words.t('ca-axis-title', { ...named, eigenvalue: fixed(eigenvalue, 3) })
      : words.t('plot-axis-title', named);
  });
  const frame = plotFrame(box, corners, [xTitle, yTitle], input);
  return {
    box,
    frame,
    points: data.map(({ at, ...point }) => ({ ...point, x: frame.place(at)[0], y: frame.place(at)[1] })),
  };
}

/** The marks of the supplementary points, with their legend. `lines` tells which have no point. */
function supplementary(
  input: ChartInput,
  colouring: Colouring,
  apart: Apart,
  lines: Line[],
  points: PlotPoint[],
): Partial<Drawing> {
  if (lines.length === 0) return {};
  const { say, t } = input.words;
  const placeOf = new Map(
    points.map(({ object, attribute, x, y }): [Id | null, Point] => [object ?? attribute, [x, y]]),
  );
  const objects = apart.objects.filter(({ object }) => placeOf.has(object.id));
  const attributes = apart.attributes.filter(({ attribute }) => placeOf.has(attribute.id));
  const at = (id: Id): Point => placeOf.get(id) ?? [0, 0];
  const missing = lines.filter(({ coordinates }) => !coordinates).map(({ label }) => quoted(label));
  return {
    ...layer('supplementary', [
      ...attributes.flatMap(({ attribute }) => ringedCross(...at(attribute.id))),
      ...objects.flatMap((placed) => placedMark(input, colouring, placed, at(placed.object.id), POINT_RADIUS)),
    ]),
    legend: [
      ...placedLegend(input, colouring.isByStage, objects),
      ...(attributes.length > 0 ? [ringEntry(say(apartHeading('attributes', attributes)), ringedCross)] : []),
      ...(missing.length > 0 ? [wordsEntry(t('apart-without-point', { labels: listed(missing) }))] : []),
    ],
  };
}

export function caChart(input: ChartInput): Drawing {
  const [{ project, result, options }, { t }] = [input, input.words];
  if (result.run.ordination.axes.length < 2) return nothingToPlot(input, message('plot-no-two-axes'));
  const colouring = colouringOf(input, options.colourBy);
  const apart = linesApart(project, result, options.placed);
  const sides = AXES.filter((side) => options.points === 'both' || options.points === side);
  const added = sides.map((side): [Axis, Line[]] => [side, supplementaryLines(input, side, apart)]);
  const own = sides.map((side): [Axis, Line[]] => [side, ownLines(input, side, colouring.isByStage)]);
  const { box, frame, points } = caPlacement(input, [...added, ...own]);
  const { layers = [], legend = [] } = supplementary(
    input,
    colouring,
    apart,
    added.flatMap(([, lines]) => lines),
    points,
  );
  const [rowOf, columnOf] = [indexById(result.objects), indexById(result.attributes)];
  const [originX, originY] = frame.place([0, 0]);
  const labelling = labelPoints(
    points.map((point) => ({ ...point, fill: point.object ? INK : GREY })),
    box,
    input,
  );
  const [leaders, labels] = labelling.layers;
  const objects = points.flatMap(({ object, x, y }) => {
    const row = rowOf.get(object ?? 0);
    return row === undefined ? [] : [mark(colouring.styleOf(row), x, y, POINT_RADIUS)];
  });
  const crosses = points.flatMap(({ attribute, x, y }) => (columnOf.has(attribute ?? 0) ? cross(x, y) : []));
  return {
    ...labelling,
    layers: [
      {
        name: 'axes',
        shapes: [
          down(originX, 0, box.height, HAIRLINE, 0.5),
          across(0, box.width, originY, HAIRLINE, 0.5),
          ...frame.shapes,
        ],
      },
      leaders,
      // Under the others, so that a ring hides no point.
      ...layers,
      { name: 'attributes', shapes: crosses },
      { name: 'objects', shapes: objects },
      labels,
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
      ...legend,
      ...(colouring.isByStage && sides.includes('objects') ? transitionKey(input) : []),
      ...labelling.legend,
      ...caLegend(input),
    ],
    points,
    area: box,
  };
}
