// Two results side by side, joined by a line for each object or attribute that they share.
import {
  concordanceOf,
  counterparts,
  isOpposed,
  type Concordance,
  type Shared,
} from '../../interpretation/concordance/concordance';
import { concordanceSentences } from '../../interpretation/concordance/summary';
import { joined, message } from '../../language/message';
import type { Axis, TableObject } from '../../model/records/table';
import type { ChartInput, Drawing } from '../drawing';
import { withoutOverlong } from '../labels/label-texts';
import { isNamed } from '../labels/line-labels';
import { stageColour, stageLine } from '../labels/margins';
import { spread } from '../labels/spread';
import { PITCH } from '../shapes/grid';
import { GREY, INK, LABEL_SIZE, LINE, rect, segment, text, type Layer, type Shape } from '../shapes/scene';
import { nothingToPlot } from './plot-frame';

/** More lines than this have no room for labels on a page. */
const MOST_LABELLED = 70;
const LEAST_HEIGHT = 240;
const LINES_A_STAGE = 4;
const BAR = 5;
const REACH = 75;
const CAPTION_WIDTH = 90;

type Side = 0 | 1;
const SIDES: Side[] = [0, 1];

/** The room that the chart has, and what it can name in it. */
class Room {
  /** Each result is stretched to this height. One that runs the other way is turned, or every line would cross. */
  readonly height: number;
  /** The room for the lines beside a column of labels, and between two. */
  readonly reach: number;
  /** The objects that are named along each bar: all, if they are few and line the two up. */
  readonly objects: TableObject[][];
  /** The attributes that are named between the bars, likewise. */
  readonly attributes: Shared[];

  constructor(
    input: ChartInput,
    private readonly concordance: Concordance,
  ) {
    const { basis, sides, attributes } = concordance;
    const { area } = input;
    const tallest = Math.min(PITCH * MOST_LABELLED, area?.height ?? Infinity);
    const fits = (axis: Axis, lines: unknown[]): boolean =>
      basis === axis && isNamed(input, 'objects') && lines.length <= Math.min(MOST_LABELLED, tallest / LINE);
    this.objects = sides.map(({ result: { objects } }) => (fits('objects', objects) ? objects : []));
    this.attributes = fits('attributes', attributes) ? attributes : [];
    const labels = [...this.objects, this.attributes].map(({ length }) => length);
    const stages = sides.map(({ result }) => LINES_A_STAGE * result.stages.length);
    this.height = Math.min(tallest, Math.max(LEAST_HEIGHT, PITCH * Math.max(...labels, ...stages)));
    this.reach = Math.min(REACH, (area?.width ?? Infinity) / 2);
  }

  isTurned(side: Side): boolean {
    return side === 1 && isOpposed(this.concordance);
  }

  /** Of the upper edge of a row. */
  at(side: Side, row: number): number {
    const share = row / this.concordance.sides[side].result.objects.length;
    return this.height * (this.isTurned(side) ? 1 - share : share);
  }

  of({ rows }: Shared, side: Side): number {
    return this.at(side, rows[side] + 0.5);
  }
}

interface Middle {
  width: number;
  lines: Shape[];
  labels: Shape[];
}

function namesIn({ type }: ChartInput, lines: { label: string }[]): string[] {
  return withoutOverlong(
    lines.map(({ label }) => label),
    type,
  );
}

/** With a gap on either side. */
function labelsWidth({ type }: ChartInput, names: string[]): number {
  return 6 + type.widest(names);
}

function inkOf({ options }: ChartInput, { sides }: Concordance, { rows }: Shared, side: Side): string {
  const { stages, stageOfRow } = sides[side].result;
  return options.monochrome ? GREY : stages[stageOfRow[Math.round(rows[side])]].colour;
}

/** One line from bar to bar. An object that the other result lacks is named in grey. */
function directLines(input: ChartInput, concordance: Concordance, room: Room): Middle {
  const named = room.objects.map((objects) => namesIn(input, objects));
  const [left, right] = named.map((names) => (names.length > 0 ? labelsWidth(input, names) : 0));
  const width = left + 2 * room.reach + right;
  const shared = new Set(concordance.objects.flatMap(({ ids }) => ids));
  return {
    width,
    lines: concordance[concordance.basis].map((item) =>
      segment([left, room.of(item, 0)], [width - right, room.of(item, 1)], inkOf(input, concordance, item, 0), 0.6),
    ),
    labels: SIDES.flatMap((side) =>
      room.objects[side].map(({ id }, row) =>
        text(side === 0 ? left - 3 : width - right + 3, room.at(side, row + 0.5), named[side][row], {
          anchor: side === 0 ? 'end' : 'start',
          fill: shared.has(id) ? INK : '#999999',
        }),
      ),
    ),
  };
}

/** The attributes are named in the middle, with a line to the centre of their finds on either side. */
function throughLabels(input: ChartInput, concordance: Concordance, room: Room): Middle {
  const middleOf = (item: Shared): number => room.of(item, 0) + room.of(item, 1);
  const sorted = [...concordance.attributes].sort((a, b) => middleOf(a) - middleOf(b));
  const names = namesIn(input, sorted);
  const width = 2 * room.reach + labelsWidth(input, names);
  const y = (at: number): number => (room.height * (at + 0.5)) / sorted.length;
  return {
    width,
    lines: sorted.flatMap((item, at) => [
      segment([0, room.of(item, 0)], [room.reach, y(at)], inkOf(input, concordance, item, 0), 0.7),
      segment([width - room.reach, y(at)], [width, room.of(item, 1)], inkOf(input, concordance, item, 1), 0.7),
    ]),
    labels: names.map((name, at) => text(width / 2, y(at), name, { anchor: 'middle' })),
  };
}

/** One result's name, and its stages as a bar at `edge`, each with its counterparts. */
function stageColumn(input: ChartInput, concordance: Concordance, room: Room, side: Side, edge: number): Shape[] {
  const { name, result } = concordance.sides[side];
  const { say, t } = input.words;
  const [outwards, anchor] = side === 0 ? [-1, 'end' as const] : [1, 'start' as const];
  const x = edge + outwards * (BAR + 4);
  const middles = result.stages.map(({ from, to }) => ({
    at: (room.height * (from + to)) / 2 / result.objects.length,
    size: PITCH,
  }));
  const places = spread(middles, room.height).map((y) => (room.isTurned(side) ? room.height - y : y));
  const stages = result.stages.flatMap((stage, index) => {
    const [top, bottom] = [room.at(side, stage.from), room.at(side, stage.to)].sort((a, b) => a - b);
    const others = counterparts(concordance, side, index);
    const title = text(x, places[index], stageLine(input, stage).name, { anchor, bold: true, size: 7.5 });
    const wrapped =
      others.length > 0
        ? input.type.wrap(t('plot-counterparts', { stages: others.join(', ') }), LABEL_SIZE, CAPTION_WIDTH)
        : [];
    const below = (wrapped.length + 1) * PITCH <= bottom - top ? wrapped : [];
    const y = title.y - (below.length * PITCH) / 2;
    return [
      rect(
        { x: side === 0 ? edge - BAR : edge, y: top + 0.4, width: BAR, height: Math.max(0.4, bottom - top - 0.8) },
        { fill: stageColour(input, stage, index) },
      ),
      { ...title, y },
      ...below.map((part, at) => text(x, y + (at + 1) * PITCH, part, { anchor, fill: GREY })),
    ];
  });
  const heading = input.type.wrap(
    room.isTurned(side) ? t('plot-turned', { name }) : say(name),
    8.5,
    2 * room.reach - 10,
    true,
  );
  return [
    ...heading.map((part, at) =>
      text(edge, (at - heading.length) * 11, part, { anchor: 'middle', bold: true, size: 8.5 }),
    ),
    ...stages,
  ];
}

export function concordanceChart(input: ChartInput): Drawing {
  const concordance = concordanceOf(input.project, input.result);
  if (!concordance) return nothingToPlot(input, message('plot-no-comparison'));
  const room = new Room(input, concordance);
  const drawMiddle = room.attributes.length > 0 ? throughLabels : directLines;
  const { width, lines, labels } = drawMiddle(input, concordance, room);
  const layers: Layer[] = [
    { name: 'links', shapes: lines },
    { name: 'labels', shapes: labels },
    { name: 'stages', shapes: SIDES.flatMap((side) => stageColumn(input, concordance, room, side, side * width)) },
  ];
  const extent = input.type.extent(layers);
  // Where rows are paired with their groups, the sentences say so.
  const hasParts = concordance[concordance.basis].some(({ part }) => part !== null);
  const sentences = joined([
    ...(hasParts ? [] : [message(`plot-lines-of-${concordance.basis}`)]),
    ...concordanceSentences(concordance),
  ]);
  const words = input.type.wrap(input.words.say(sentences), LABEL_SIZE, extent.width);
  const note = words.map((part, at) => text(extent.x, room.height + 14 + at * PITCH, part));
  return {
    layers: [...layers, { name: 'agreement', shapes: note }],
    legend: [],
    area: { width: 2 * room.reach, height: room.height },
    isCramped: room.reach < REACH / 2,
  };
}
