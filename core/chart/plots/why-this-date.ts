// All that dates one object, on one time axis.
import { scaleLinear } from 'd3-scale';
import { isClosed, type YearRange } from '../../dates/years';
import type { Words } from '../../language/words';
import { clamp } from '../../math/arrays';
import { LATEST_YEAR } from '../../model/results/calendar';
import { cutToWidth } from '../labels/label-texts';
import type { Scale } from '../shapes/interval-marks';
import { GREY, HAIRLINE, INK, LABEL_SIZE, across, down, line, text } from '../shapes/scene';
import type { Paint, Scene, Shape } from '../shapes/scene';
import type { Typesetter } from '../shapes/typesetter';
import { yearTicks } from './calendar-axis';
import type { Mark, Reason, Reasons } from './date-reasons';
import { extentOf, type Tick } from './plot-frame';
import { HEIGHTS, OLDER, OWN, arrowhead, bar, markShapes, rangePaint } from './reason-marks';

export interface WhyInput {
  reasons: Reasons[];
  title: string;
  width: number;
  type: Typesetter;
  words: Words;
}

const TONES = { type: OWN, residual: OLDER, 'left-out': GREY };
/** Behind all rows, over the years of the result. */
const BAND = '#e2edf6';
/** With less room, a row's words stand over its mark and not beside it. */
const WIDE = 380;
const MOST_TICKS = 10;
const [TEXT, GAP, RIM] = [9.5, 6, 4];

/** A limit far from the result would squeeze all else, so it stays at the edge, as a date that was left out does. */
function yearsShown(reasons: Reason[]): YearRange {
  const ends = reasons.flatMap(({ mark, tone }): number[] => {
    if (!mark || mark.kind === 'profile' || mark.kind === 'limit' || tone === 'left-out') return [];
    return [mark.years.from, mark.years.to].filter(Number.isFinite);
  });
  const [from, to] = extentOf(ends);
  const reach = Math.max(to - from, 100);
  const limits = reasons.flatMap(({ mark }) =>
    mark && mark.kind !== 'profile' ? [mark.years.from, mark.years.to] : [],
  );
  const [low, high] = extentOf([from, to, ...limits.filter((year) => year > from - reach && year < to + reach)]);
  const margin = Math.max(10, 0.06 * (high - low));
  return { from: low - margin, to: Math.max(high + 1, Math.min(high + margin, LATEST_YEAR)) };
}

/** The marks that a row's words do not explain, each on a line of its own in a narrow plot. */
function legend({ type, words: { t }, width }: WhyInput, reasons: Reason[], top: number): Shape[] {
  const has = (isSuch: (reason: Reason) => unknown): boolean => reasons.some(isSuch);
  const ranges = reasons.flatMap(({ mark, tone }) => (tone && mark?.kind === 'range' ? [mark] : []));
  const swatch = (paint: Paint) => (x: number, y: number) => [bar(x, x + 12, y, 4, paint)];
  const entries = [
    [ranges.some(({ isLearnt }) => !isLearnt), t('why-key-handbook'), swatch(rangePaint(false, OWN))],
    [ranges.some(({ isLearnt }) => isLearnt), t('why-key-learnt'), swatch(rangePaint(true, OWN))],
    [
      has(
        ({ tone, mark }) =>
          tone === 'residual' || (mark?.kind === 'profile' && mark.steps.some(({ older }) => older > 0)),
      ),
      t('why-residual'),
      swatch({ fill: OLDER }),
    ],
    [
      has(({ mark }) => mark?.kind === 'estimate' && mark.open),
      t('estimate-legend-open'),
      (x: number, y: number) => [
        line(
          [
            [x, y],
            [x + 9, y],
          ],
          INK,
          0.9,
          [2, 1.5],
        ),
        arrowhead(x + 12, y, 1, INK),
      ],
    ],
    [
      has(({ tone }) => tone === 'left-out'),
      t('why-left-out'),
      (x: number, y: number) => [text(x, y, 'abc', { fill: GREY }), across(x, x + 12, y + 0.5, INK, 0.6)],
    ],
  ] as const;
  let [x, y] = [0, top];
  return entries.flatMap(([isShown, label, draw]) => {
    if (!isShown) return [];
    const parts = type.wrap(label, LABEL_SIZE, width - 16);
    const room = 16 + type.labelWidth(label);
    if (x > 0 && x + room > width) [x, y] = [0, y + TEXT];
    const shapes = [...draw(x, y), ...parts.map((part, at) => text(x + 16, y + at * TEXT, part, { fill: GREY }))];
    y += (parts.length - 1) * TEXT;
    x += room + 2 * GAP;
    return shapes;
  });
}

/** As many as have room for their names. Within one era, a narrow plot leaves it to the rows to name that. */
function ticksOf({ type, words, width }: WhyInput, shown: YearRange, x: Scale): Tick[] {
  const isBare = width < WIDE && shown.from * shown.to > 0;
  for (let count = MOST_TICKS; ; count--) {
    const ticks = yearTicks(shown, count, words).map(({ at, name }) => ({
      at: x(at),
      name: isBare ? String(Math.abs(at)) : name,
    }));
    const room = type.widest(ticks.map(({ name }) => name)) + GAP;
    if (count > 1 && ticks.length > 1 && ticks[1].at - ticks[0].at < room) continue;
    const fits = (at: number): boolean => at - room / 2 > -GAP && at + room / 2 < width;
    return ticks.map(({ at, name }) => ({ at, name: fits(at) ? name : '' }));
  }
}

export function whyThisDate(input: WhyInput): Scene {
  const { title, type, words } = input;
  const width = input.width - 2 * RIM;
  const all = input.reasons.flatMap(({ reasons }) => reasons);
  const isWide = width >= WIDE;
  const asideOf = ({ brief, details }: Reason): string => words.say(isWide ? details : brief);
  const columnFor = (texts: string[], share: number): number =>
    isWide ? Math.min(share * width, type.widest(texts, LABEL_SIZE, true)) + GAP : 0;
  const marked = all.filter(({ mark }) => mark);
  const [left, right] = [
    columnFor(
      marked.map(({ label }) => words.say(label)),
      0.25,
    ),
    width - columnFor(marked.map(asideOf), 0.33),
  ];
  const shown = yearsShown(all);
  const scale = scaleLinear([shown.from, shown.to], [left, right]);
  const x: Scale = (year) => scale(clamp(year, shown.from, shown.to));

  const [labels, marks]: Shape[][] = [[], []];
  let y = 2;
  const write = (content: string, style: { bold?: boolean; fill?: string }): void => {
    for (const part of type.wrap(content, LABEL_SIZE, width, style.bold)) {
      labels.push(text(0, y + TEXT / 2, part, style));
      y += TEXT;
    }
  };
  const row = (reason: Reason, mark: Mark): void => {
    const bold = reason === all[0];
    const widthOf = (content: string): number => type.width(content, LABEL_SIZE, bold);
    const asides = isWide
      ? type.wrap(asideOf(reason), LABEL_SIZE, width - right - GAP + 0.1, bold)
      : [cutToWidth(asideOf(reason), 0.75 * width, widthOf)];
    const label = cutToWidth(
      words.say(reason.label),
      (isWide ? left + 0.1 : width - widthOf(asides[0])) - GAP,
      widthOf,
    );
    const height = isWide
      ? Math.max(HEIGHTS[mark.kind] + 3, TEXT * asides.length + 1.5)
      : TEXT + HEIGHTS[mark.kind] + 1.5;
    const [wordsY, markY] = isWide
      ? [y + height / 2, y + height / 2]
      : [y + TEXT / 2, y + TEXT + HEIGHTS[mark.kind] / 2];
    labels.push(
      text(0, wordsY, label, { bold }),
      ...asides.map((part, at) =>
        text(isWide ? right + GAP : width, wordsY + TEXT * (at - (asides.length - 1) / 2), part, {
          bold,
          fill: bold ? INK : GREY,
          anchor: isWide ? 'start' : 'end',
        }),
      ),
    );
    const shapes = markShapes(
      mark,
      x,
      markY,
      reason.tone ? TONES[reason.tone] : bold || mark.kind !== 'estimate' ? INK : GREY,
    );
    marks.push(...shapes);
    if (reason.tone === 'left-out') {
      const box = type.extent([{ name: '', shapes }]);
      marks.push(
        across(0, widthOf(label), wordsY + 0.5, INK, 0.6),
        line(
          [
            [box.x - 2, markY + 3.5],
            [box.x + box.width + 2, markY - 3.5],
          ],
          INK,
          0.8,
        ),
      );
    }
    y += height;
  };
  for (const { heading, reasons } of input.reasons) {
    if (heading) {
      y += 4;
      write(words.say(heading), { bold: true });
    }
    for (const reason of reasons) {
      if (reason.mark) row(reason, reason.mark);
      else write(words.say(reason.label), { fill: GREY });
    }
  }

  const bottom = y + 2;
  const [{ mark: result }] = all;
  const band =
    result?.kind === 'estimate' && isClosed(result.years)
      ? [bar(x(result.years.from), x(result.years.to), bottom / 2, bottom, { fill: BAND })]
      : [];
  const axes = [
    ...band,
    ...[0, bottom].map((at) => across(left, right, at, GREY, 0.5)),
    ...ticksOf(input, shown, x).flatMap(({ at, name }) => [
      ...(isWide ? [down(at, 0, bottom, HAIRLINE, 0.4)] : []),
      down(at, -2.5, 0, GREY, 0.5),
      down(at, bottom, bottom + 2.5, GREY, 0.5),
      ...(name ? [-7, bottom + 8].map((line) => text(at, line, name, { anchor: 'middle', fill: GREY })) : []),
    ]),
  ];
  const layers = Object.entries({ axes, labels, marks, legend: legend({ ...input, width }, all, bottom + 20) }).map(
    ([name, shapes]) => ({ name, shapes }),
  );
  const { y: top, height } = type.extent(layers);
  return {
    title,
    language: words.language,
    layers,
    bounds: { x: -RIM, y: top - RIM, width: input.width, height: height + 2 * RIM },
  };
}
