// The two charts that sum the table up by stage.
import { lineOf } from '../analysis/table/matrix';
import { lifeSpanOf, spanText } from '../interpretation/calendar/year-spans';
import type { Stage } from '../interpretation/interpret';
import { tint } from '../interpretation/palette';
import { largest } from '../math/arrays';
import { listed, percent } from '../wording';
import { PITCH, indices, type ChartInput, type Drawing, type Range } from './grid';
import { datesShown, stageColour } from './margins';
import { swatchEntry } from './marks';
import { GREY, HAIRLINE, INK, LABEL_SIZE, line, rect, text, type Shape } from './scene';

function datedStages(input: ChartInput): Stage[] {
  return input.result.stages.map((stage) => ({ ...stage, dates: datesShown(input, stage) }));
}

export function kernelChart(input: ChartInput): Drawing {
  const { result, options, type } = input;
  const [width, height] = [28, 18];
  const shade = (colour: string): string => (options.monochrome ? '#c8c8c8' : tint(colour, 0.45));
  const cells = result.kernel.flatMap((row, s) =>
    row.flatMap(({ isOne, density }, g) => [
      rect(
        { x: g * width, y: s * height, width, height },
        { fill: isOne ? shade(result.stages[s].colour) : undefined, stroke: GREY, strokeWidth: 0.4 },
      ),
      text((g + 0.5) * width, (s + 0.5) * height, percent(density), {
        anchor: 'middle',
        bold: isOne,
        fill: isOne ? INK : GREY,
      }),
    ]),
  );
  const stageNames = datedStages(input).flatMap(({ name, dates }, s) => [
    text(-5, (s + 0.5) * height - (dates ? 4.2 : 0), name, { anchor: 'end', bold: true }),
    ...(dates ? [text(-5, (s + 0.5) * height + 4.2, dates, { anchor: 'end' })] : []),
  ]);
  const groupNames = result.groups.map(({ name }, g) =>
    text((g + 0.5) * width, -7, name, { anchor: 'middle', bold: true }),
  );

  const left = result.groups.length * width + 30;
  let y = 4;
  const members = result.groups.flatMap(({ name, from, to }) => {
    const lines = type.wrap(
      listed(
        result.attributes
          .slice(from, to)
          .map(({ label }) => (label.length > 30 ? label : label.replaceAll(' ', '\u00a0'))),
        25,
      ),
      LABEL_SIZE,
      230,
    );
    const shapes = [
      text(left - 5, y, name, { anchor: 'end', bold: true }),
      ...lines.map((part, at) => text(left, y + at * PITCH, part)),
    ];
    y += lines.length * PITCH + 3;
    return shapes;
  });
  return {
    layers: [
      { name: 'kernel', shapes: cells },
      { name: 'stages', shapes: stageNames },
      {
        name: 'attribute-groups',
        shapes: [...groupNames, text(0, -19, 'Attribute group', { fill: GREY }), ...members],
      },
    ],
    legend: [
      swatchEntry(`Shaded and bold: a 1-block. Figures give ${result.values.densityMeaning}.`, {
        fill: shade(result.stages[0].colour),
        stroke: GREY,
        strokeWidth: 0.4,
      }),
    ],
  };
}

/** One row an attribute: a line from its first stage to its last, thick where it is common. */
export function lifeSpanChart(input: ChartInput, shown: Range): Drawing {
  const { result, type } = input;
  const [stages, { matrix }] = [datedStages(input), result];
  const edges = [0];
  for (const { name, dates } of stages)
    edges.push(
      edges[edges.length - 1] + Math.max(34, type.width(name, LABEL_SIZE, true) + 8, type.width(dates, LABEL_SIZE) + 8),
    );
  const [right, bottom] = [edges[stages.length], (shown.to - shown.from) * PITCH];
  const thickness = (share: number): number => Math.max(0.9, share * (PITCH - 1));

  const sharesOf = (column: number): number[] => {
    const [finds, recorded] = [stages.map(() => 0), stages.map(({ from, to }) => to - from)];
    for (const row of lineOf(matrix.columns, column)) finds[result.stageOfRow[row]]++;
    for (const row of lineOf(matrix.columns.unknown, column)) recorded[result.stageOfRow[row]]--;
    return finds.map((count, s) => count && count / recorded[s]);
  };
  const top = largest(
    result.attributes.map((_, column) => largest(sharesOf(column))),
    0.01,
  );
  const spans = indices(shown).flatMap((column, at): Shape[] => {
    const [y, shares] = [(at + 0.5) * PITCH, sharesOf(column)];
    const [first, last] = [shares.findIndex(Boolean), shares.findLastIndex(Boolean)];
    return [
      line(
        [
          [0, y],
          [right, y],
        ],
        HAIRLINE,
        0.25,
      ),
      ...(first < 0
        ? []
        : [
            line(
              [
                [edges[first], y],
                [edges[last + 1], y],
              ],
              INK,
              0.4,
              [1, 1.5],
            ),
          ]),
      ...shares.flatMap((share, s) => {
        const height = thickness(share / top);
        return share
          ? [
              rect(
                { x: edges[s], y: y - height / 2, width: edges[s + 1] - edges[s], height },
                { fill: input.options.monochrome ? INK : stages[s].colour },
              ),
            ]
          : [];
      }),
    ];
  });
  const dated = stages.some(({ dates }) => dates);
  const headings = stages.flatMap((stage, s) => {
    const middle = (edges[s] + edges[s + 1]) / 2;
    return [
      rect(
        { x: edges[s] + 0.5, y: -5, width: edges[s + 1] - edges[s] - 1, height: 3 },
        { fill: stageColour(input, stage, s) },
      ),
      line(
        [
          [edges[s + 1], 0],
          [edges[s + 1], bottom],
        ],
        HAIRLINE,
        0.4,
      ),
      text(middle, dated ? -20 : -11, stage.name, { anchor: 'middle', bold: true }),
      ...(stage.dates ? [text(middle, -11, stage.dates, { anchor: 'middle' })] : []),
    ];
  });
  const years = (input.options.years ? indices(shown) : []).flatMap((column, at) => {
    const span = lifeSpanOf(result, column);
    return span ? [text(right + 4, (at + 0.5) * PITCH, spanText(span))] : [];
  });
  const timeMarks = input.options.timeMarks
    ? [text(0, bottom + 8, 'older'), text(Math.max(right, 60), bottom + 8, 'younger', { anchor: 'end' })]
    : [];
  return {
    layers: [
      {
        name: 'stages',
        shapes: [...headings, rect({ x: 0, y: 0, width: right, height: bottom }, { stroke: INK, strokeWidth: 0.5 })],
      },
      { name: 'life-spans', shapes: spans },
      {
        name: 'attribute-labels',
        shapes: indices(shown).map((column, at) =>
          text(-4, (at + 0.5) * PITCH, result.attributes[column].label, { anchor: 'end' }),
        ),
      },
      { name: 'years', shapes: years },
      { name: 'time-marks', shapes: timeMarks },
    ],
    legend: [
      {
        label: `Found in ${percent(top)} of a stage’s objects; thinner is rarer`,
        width: 12,
        draw: (x, y) => [rect({ x, y: y - 4, width: 12, height: 8 }, { fill: INK })],
      },
      {
        label: 'Gap',
        width: 12,
        draw: (x, y) => [
          line(
            [
              [x, y],
              [x + 12, y],
            ],
            INK,
            0.4,
            [1, 1.5],
          ),
        ],
      },
    ],
  };
}
