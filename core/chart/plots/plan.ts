// The site plan: the objects where they lie.
import type { Stage } from '../../interpretation/interpret';
import { linesApart } from '../../interpretation/narrowing/with-placed';
import type { PlacedObject } from '../../interpretation/placing/placed';
import { neighbourHeadline, neighbourTest } from '../../interpretation/site/neighbours';
import { nowhereMessage, siteOf, type Site } from '../../interpretation/site/places';
import { message } from '../../language/message';
import { clamp, sum } from '../../math/arrays';
import { indexById, type Id } from '../../model/records/table';
import { lineOf } from '../../sparse/matrix';
import { applicable } from '../../wording';
import { layer, together, type ChartInput, type Drawing, type PlotPoint } from '../drawing';
import { cutToWidth, inUsualRoom, withoutPrefix } from '../labels/label-texts';
import { explainNames, namesOf } from '../labels/line-labels';
import { datesShown } from '../labels/margins';
import { placeLabels } from '../labels/point-labels';
import { nameInFull, transitionKey, withTransition } from '../labels/sub-stages';
import { contains } from '../shapes/grid';
import { mark, markEntry, wordsEntry, type LegendEntry, type MarkStyle } from '../shapes/marks';
import { GREY, HAIRLINE, INK, rect, text, type Point } from '../shapes/scene';
import { colouringOf, type Colouring } from './colouring';
import { placedLegend, placedMark } from './placed-marks';
import { planFrames, scaleBar, type Frames } from './plan-frames';
import { nothingToPlot } from './plot-frame';

/** The objects that a frame does not pick out still show the shape of the site. */
const BACKGROUND: MarkStyle = { form: 'dot', colour: HAIRLINE, hollow: false };
const OUTSIDE: MarkStyle = { form: 'diamond', colour: '#a6a6a6', hollow: true };
const UNRECORDED: MarkStyle = { form: 'wedge', colour: GREY, hollow: true };
const SOLID: MarkStyle = { form: 'dot', colour: INK, hollow: false };

/** The rows that have an attribute, and those for which it is not recorded. */
interface Occurrences {
  label: string;
  found: Set<number>;
  unknown: Set<number>;
}

/** `null` if no attribute is chosen. */
function occurrences({ result, options }: ChartInput): Occurrences | null {
  const column = result.attributes.findIndex(({ id }) => id === options.planAttribute);
  if (column < 0) return null;
  const { columns } = result.matrix;
  return {
    label: result.attributes[column].label,
    found: new Set(lineOf(columns, column)),
    unknown: new Set(lineOf(columns.unknown, column)),
  };
}

/** One frame, with the points that it picks out and those behind them. */
interface Frame {
  drawing: Drawing;
  points: PlotPoint[];
  behind: Point[];
}

class Plan {
  readonly frames: Frames;
  private readonly colouring: Pick<Colouring, 'styleOf' | 'legend' | 'isByStage'>;
  /** The objects that took no part, and that some frame picks out. */
  private readonly placed: Map<Id, PlacedObject>;
  private readonly occurs: Occurrences | null;
  private readonly rowOf: Map<Id, number>;
  private readonly radius: number;

  constructor(
    private readonly input: ChartInput,
    private readonly site: Site,
    private readonly isByStage: boolean,
  ) {
    const { project, result, options } = input;
    const colouring = colouringOf(input, options.colourBy);
    // The headings name the stages, so those need neither a legend nor forms of their own.
    const plain = { styleOf: options.monochrome ? () => SOLID : colouring.styleOf, legend: [], isByStage: true };
    this.colouring = isByStage && options.colourBy === 'stage' ? plain : colouring;
    this.frames = planFrames(input, site, isByStage ? result.stages.length : 1);
    this.occurs = occurrences(input);
    const isPicked = ({ object: { id }, placing }: PlacedObject): unknown =>
      site.places.has(id) &&
      (!isByStage || placing?.fits) &&
      (!this.occurs || project.cells.get(id)?.get(options.planAttribute ?? 0));
    const placed = linesApart(project, result, options.placed).objects.filter(isPicked);
    this.placed = new Map(placed.map((each) => [each.object.id, each]));
    this.rowOf = indexById(result.objects);
    const [{ width, height }] = this.frames.boxes;
    // An eighth of the distance between points, were they spread evenly.
    this.radius = clamp(Math.sqrt((width * height) / site.places.size) / 8, 1.5, 3.4);
  }

  /** `null` for an object that the frame picks out. */
  private backgroundStyle(object: Id, stage: Stage | null): MarkStyle | null {
    const [row, placed] = [this.rowOf.get(object), this.placed.get(object)];
    if (placed)
      return !stage || stage === this.input.result.stages[placed.placing?.likeliest ?? -1] ? null : BACKGROUND;
    if (row === undefined) return OUTSIDE;
    if (stage && !contains(stage, row)) return BACKGROUND;
    if (!this.occurs || this.occurs.found.has(row)) return null;
    return this.occurs.unknown.has(row) ? UNRECORDED : BACKGROUND;
  }

  frame(index: number): Frame {
    const { input, radius } = this;
    const [box, stage] = [this.frames.boxes[index], this.isByStage ? input.result.stages[index] : null];
    const { texts, prefix } = namesOf(input, 'objects', 'no-prefix');
    const labelOf = (object: Id, row: number): string => {
      const placed = this.placed.get(object);
      if (placed) return inUsualRoom(withoutPrefix(placed.object.label, prefix), input.type);
      return this.colouring.isByStage ? withTransition(input, row, texts[row]) : texts[row];
    };
    const all = [...this.site.places].map(([object, place]) => ({
      object,
      row: this.rowOf.get(object) ?? -1,
      at: this.frames.place(box, place),
      style: this.backgroundStyle(object, stage),
    }));
    const picked = all.filter(({ style }) => !style);
    const name = stage && [nameInFull(input.result, stage), datesShown(input, stage)].filter(Boolean).join(', ');
    const heading = name
      ? [text(box.x, box.y - 6, cutToWidth(name, 0.9 * box.width, input.type.labelWidth), { bold: true })]
      : [];
    return {
      drawing: together(
        layer('frames', [rect(box, { stroke: INK, strokeWidth: 0.5 }), ...heading]),
        layer(
          'other-objects',
          all.flatMap(({ style, at }) => (style ? [mark(style, ...at, 0.7 * radius)] : [])),
        ),
        layer(
          'objects',
          picked.flatMap(({ object, row, at }) => {
            const placed = this.placed.get(object);
            return placed
              ? placedMark(input, this.colouring, placed, at, 0.85 * radius)
              : mark(this.colouring.styleOf(row), ...at, radius);
          }),
        ),
      ),
      points: picked.map(({ object, row, at: [x, y] }) => ({
        object,
        attribute: null,
        label: labelOf(object, row),
        x,
        y,
      })),
      behind: all.flatMap(({ style, at }) => (style ? [at] : [])),
    };
  }

  labels(frames: Frame[]): Drawing {
    const { input } = this;
    const placed = frames.map(({ points, behind }, index) => {
      const all = [...points, ...behind.map(([x, y]) => ({ x, y, label: '' }))].map((point) => ({
        ...point,
        fill: INK,
      }));
      return placeLabels(all, this.frames.boxes[index], input, { radius: this.radius, leadersAvoidPoints: true });
    });
    const labels = placed.flatMap((frame) => frame.labels);
    const unlabelled = sum(frames.map(({ points }) => points.length)) - labels.length;
    return together(
      layer(
        'leaders',
        placed.flatMap(({ leaders }) => leaders),
      ),
      layer('labels', labels),
      { legend: explainNames(input, 'objects', namesOf(input, 'objects', 'no-prefix')).legend },
      { legend: this.colouring.isByStage ? transitionKey(input) : [] },
      { legend: unlabelled > 0 ? [wordsEntry(input.words.t('plan-unlabelled', { count: unlabelled }))] : [] },
    );
  }

  legend(): LegendEntry[] {
    const { input, occurs, site } = this;
    const { objects } = input.result;
    const places = objects.flatMap(({ id }) => site.places.get(id)?.join() ?? []);
    const [missing, hidden] = [objects.length - places.length, places.length - new Set(places).size];
    const { t } = input.words;
    const others = occurs
      ? t(this.isByStage ? 'plan-other-stages-or-without' : 'plan-without', { label: occurs.label })
      : this.isByStage && t('plan-other-stages');
    const marks = [
      others && markEntry(others, BACKGROUND, 1.6),
      occurs?.unknown.size && markEntry(t('chart-not-recorded'), UNRECORDED, 2.2),
      places.length + this.placed.size < site.places.size && markEntry(t('plan-outside'), OUTSIDE, 2.2),
    ];
    const sentences = [
      occurs && t('plan-occurrences', { label: occurs.label, found: occurs.found.size, count: objects.length }),
      missing && t('plan-unplaced', { count: missing }),
      hidden && t('plan-hidden', { count: hidden }),
    ];
    return [
      ...this.colouring.legend,
      ...placedLegend(input, this.colouring.isByStage, [...this.placed.values()]),
      ...applicable(marks),
      ...applicable(sentences).map(wordsEntry),
    ];
  }
}

export function planChart(input: ChartInput): Drawing {
  const { project, result, options } = input;
  const site = siteOf(project);
  if (!site) return nothingToPlot(input, message('plan-no-coordinates'));
  if (!result.objects.some(({ id }) => site.places.has(id))) return nothingToPlot(input, nowhereMessage(site));
  const isByStage = options.planByStage && result.stages.length > 1;
  const plan = new Plan(input, site, isByStage);
  const frames = plan.frames.boxes.map((_, index) => plan.frame(index));
  const showsOrder =
    options.planAttribute === null && (isByStage || options.colourBy === 'stage' || options.colourBy === 'order');
  const test = options.planTest && showsOrder && neighbourTest(project, result);
  const headline = test && input.words.t('plan-finding', { finding: neighbourHeadline(test) });
  const drawing = together(
    ...frames.map((frame) => frame.drawing),
    layer('scale', scaleBar(input, site, plan.frames)),
    { legend: plan.legend(), isCramped: plan.frames.scale <= 0 },
    options.planLabels ? plan.labels(frames) : {},
    { legend: headline ? [wordsEntry(headline.replaceAll(' = ', '\u00a0=\u00a0'))] : [] },
  );
  return { ...drawing, points: frames.flatMap(({ points }) => points), area: plan.frames.size };
}
