// What is drawn in the cells of the four charts that have objects down and attributes across.
import { lineTotals, valuesIn, type Lines } from '../analysis/table/matrix';
import { largest, sum } from '../math/arrays';
import { totalHeading } from '../model/contents';
import { formatCount } from '../wording';
import { PITCH, contains, indices, type ChartInput, type Grid, type LegendEntry } from './grid';
import { columnStyles, mark, markEntry, plainStyle, swatchEntry, wordsEntry } from './marks';
import { GREY, HAIRLINE, INK, WHITE, line, rect, text, type Paint, type Shape } from './scene';
import { strandInk } from './strand-lanes';

export interface Body {
  widths: number[];
  draw: (grid: Grid) => Shape[];
  legend: LegendEntry[];
  /** Shares hide how many finds stand behind them, so those charts show each object's total. */
  totals?: Float64Array;
  categoriesRepeat?: boolean;
}

const BAR = PITCH - 2.4;
const RADIUS = PITCH / 2 - 1.1;
const NUMBER_SIZE = 6;

export function cellsIn(lines: Lines, grid: Grid): [row: number, column: number, value: number][] {
  return indices(grid.rows).flatMap((row) =>
    indices({ from: lines.start[row], to: lines.start[row + 1] })
      .filter((e) => contains(grid.columns, lines.index[e]))
      .map((e): [number, number, number] => [row, lines.index[e], lines.value[e]]),
  );
}

function shortNumber(value: number): string {
  return value >= 100 ? String(Math.round(value)) : String(+value.toPrecision(3));
}

function combinationTable(input: ChartInput): Body {
  const { options, result, type } = input;
  const { rows, columns } = result.matrix;
  const numbered = options.symbol === 'number';
  const { styles, legend, repeats } = columnStyles(input, !numbered);
  const inkOf = strandInk(input);
  const most = largest(rows.value);
  const sized = options.sized && !numbered && rows.value.some((value) => value !== most);
  // The area follows the count, above the least that still prints.
  const radius = (value: number): number =>
    sized ? Math.sqrt(1 + (((PITCH / 2 - 0.3) ** 2 - 1) * value) / most) : RADIUS;
  const least = -largest(rows.value.map((value) => -value));
  const samples = sized ? [...new Set([least, Math.round(Math.sqrt(least * most)) || least, most])] : [];
  const widthOf = (column: number): number =>
    numbered
      ? Math.max(PITCH, 3 + type.widest(Array.from(valuesIn(columns, column), shortNumber), NUMBER_SIZE))
      : PITCH;
  return {
    widths: styles.map((_, column) => widthOf(column)),
    draw: (grid) =>
      cellsIn(rows, grid).map(([row, column, value]) =>
        numbered
          ? text(grid.midX(column), grid.midY(row), shortNumber(value), {
              size: NUMBER_SIZE,
              anchor: 'middle',
              fill: inkOf(row) ?? styles[column].colour,
            })
          : mark(
              { ...styles[column], colour: inkOf(row) ?? styles[column].colour },
              grid.midX(column),
              grid.midY(row),
              radius(value),
            ),
      ),
    legend: [...legend, ...samples.map((value) => markEntry(shortNumber(value), plainStyle(input), radius(value)))],
    categoriesRepeat: repeats,
  };
}

/** Each find as a share of its object's, with each attribute's largest share and its share of the whole table. */
function sharesOf({ result }: ChartInput): { totals: Float64Array; peaks: Float64Array; means: Float64Array } {
  const { rows, columns } = result.matrix;
  const totals = lineTotals(rows);
  const all = sum(totals);
  const means = lineTotals(columns).map((total) => total / all);
  const peaks = means.map((_, column) =>
    largest(
      indices({ from: columns.start[column], to: columns.start[column + 1] }).map(
        (e) => columns.value[e] / totals[columns.index[e]],
      ),
      0,
    ),
  );
  return { totals, peaks, means };
}

function sharedOut({ result }: ChartInput): string {
  return totalHeading(result.contents).toLowerCase();
}

/** Centred bars as wide as the share. `pieces` gives the shares to draw for one cell, back to front. */
function battleships(
  input: ChartInput,
  pieces: (share: number, column: number, row: number) => [share: number, paint: Paint][],
  legend: LegendEntry[],
): Body {
  const { totals, peaks } = sharesOf(input);
  const scale = Math.max(30, Math.min(160, 380 / sum(peaks)));
  const step = scale > 100 ? 0.1 : scale > 50 ? 0.25 : 0.5;
  return {
    totals,
    widths: Array.from(peaks, (peak) => Math.max(PITCH, peak * scale + 3)),
    draw: (grid) => [
      ...indices(grid.columns).map((column) =>
        line(
          [
            [grid.midX(column), 0],
            [grid.midX(column), grid.height],
          ],
          HAIRLINE,
          0.3,
        ),
      ),
      ...cellsIn(input.result.matrix.rows, grid).flatMap(([row, column, value]) =>
        pieces(value / totals[row], column, row).map(([share, paint]) => {
          const width = Math.max(0.4, share * scale);
          return rect({ x: grid.midX(column) - width / 2, y: grid.midY(row) - BAR / 2, width, height: BAR }, paint);
        }),
      ),
    ],
    legend: [
      ...legend,
      swatchEntry(`${step * 100}% of an object’s ${sharedOut(input)}`, { stroke: INK, strokeWidth: 0.5 }, step * scale),
    ],
  };
}

function ford(input: ChartInput): Body {
  const { styles, legend, repeats } = columnStyles(input, false);
  const inkOf = strandInk(input);
  return {
    ...battleships(input, (share, column, row) => [[share, { fill: inkOf(row) ?? styles[column].colour }]], legend),
    categoriesRepeat: repeats,
  };
}

/** Desachy's seriograph: the part of a share that exceeds the attribute's mean share is dark. */
function seriograph(input: ChartInput): Body {
  const { means } = sharesOf(input);
  const [usual, excess] = [{ fill: '#a6a6a6' }, { fill: INK }];
  const pieces = (share: number, column: number): [number, Paint][] =>
    share > means[column] + 1e-12
      ? [
          [share, usual],
          [share - means[column], excess],
        ]
      : [[share, usual]];
  return battleships(input, pieces, [swatchEntry('Share', usual), swatchEntry('Excess over the mean share', excess)]);
}

function bertin(input: ChartInput): Body {
  const { totals, peaks, means } = sharesOf(input);
  const [above, below] = [{ fill: INK }, { fill: WHITE, stroke: INK, strokeWidth: 0.4 }];
  const width = peaks.length > 30 ? PITCH : 2 * PITCH;
  return {
    totals,
    widths: Array.from(peaks, () => width),
    draw: (grid) =>
      cellsIn(input.result.matrix.rows, grid).map(([row, column, value]) => {
        const share = value / totals[row];
        const height = Math.max(0.3, (share / peaks[column]) * (PITCH - 1.5));
        return rect(
          { x: grid.x(column) + 1, y: grid.y(row + 1) - height - 0.5, width: width - 2, height },
          share > means[column] ? above : below,
        );
      }),
    legend: [
      swatchEntry('Above the attribute’s mean share', above),
      swatchEntry('Below it', below),
      wordsEntry(`Height: share of the object’s ${sharedOut(input)}, scaled to each column’s largest`),
    ],
  };
}

export const BODIES = { table: combinationTable, ford, bertin, seriograph };

export function unknownMarks({ result }: ChartInput, grid: Grid): { shapes: Shape[]; legend: LegendEntry[] } {
  const sign = (x: number, y: number): Shape => text(x, y, '?', { size: NUMBER_SIZE, anchor: 'middle', fill: GREY });
  const shapes = cellsIn(result.matrix.rows.unknown, grid).map(([row, column]) =>
    sign(grid.midX(column), grid.midY(row)),
  );
  return {
    shapes,
    legend: shapes.length > 0 ? [{ label: 'Not recorded', width: 5, draw: (x, y) => [sign(x + 2.5, y)] }] : [],
  };
}

export function totalText(total: number): string {
  return Number.isInteger(total) ? formatCount(total) : shortNumber(total);
}
