// The cells of the Ford diagram, the seriograph and the Bertin matrix: each find as a share of its object's.
import { ownCount } from '../../interpretation/narrowing/with-placed';
import { message, percent, type NounSide } from '../../language/message';
import { clamp, largest, sequence, sum } from '../../math/arrays';
import { lineOf, lineTotals, submatrix, valuesIn } from '../../sparse/matrix';
import type { ChartInput } from '../drawing';
import { isNamed } from '../labels/line-labels';
import { strandInk } from '../labels/strand-lanes';
import { PITCH, indices } from '../shapes/grid';
import { swatchEntry, wordsEntry, type LegendEntry } from '../shapes/marks';
import { HAIRLINE, INK, LINE, WHITE, down, rect, type Paint } from '../shapes/scene';
import { cellsIn, evenWidths, rowHeightOf, totalKind, type Body } from './cells';
import { columnStyles } from './column-styles';
import { OTHER } from './pooling';

/** The width of a bar of 100%: without a limit to the room, and at most. */
const [NARROW, WIDE, WIDEST] = [30, 160, 400];
/** Below this, the names of the attributes have taken the room that the bars need. */
const LEAST_SCALE = 12;
/** The widest bars of all columns aim to take this much together, which leaves an upright page room for the labels. */
const ALL_PEAKS = 380;
/** A Bertin matrix of at most so many columns has room to make them twice as wide. */
const FEW_COLUMNS = 30;

interface Shares {
  totals: Float64Array;
  shareOf: (row: number, column: number, value: number) => number;
  /** Each attribute's largest share, and its share of the whole table. */
  peaks: Float64Array;
  means: Float64Array;
}

/** What is set apart enters no total. Such an attribute has the share that it would have if it alone were added. */
function sharesOf({ result }: ChartInput): Shares {
  const { matrix, objects, attributes } = result;
  const [ownRows, ownColumns] = [ownCount(result, 'objects'), ownCount(result, 'attributes')];
  const totals = lineTotals(submatrix(matrix, sequence(objects.length), sequence(ownColumns)).rows);
  const part = (value: number, total: number, column: number): number =>
    value / (column < ownColumns ? total : total + value);
  const shareOf: Shares['shareOf'] = (row, column, value) => part(value, totals[row], column);
  const all = sum(totals.subarray(0, ownRows));
  const amounts = lineTotals(submatrix(matrix, sequence(ownRows), sequence(attributes.length)).columns);
  const means = amounts.map((amount, column) => part(amount, all, column));
  const peaks = means.map((_, column) => {
    const values = valuesIn(matrix.columns, column);
    const shares = Array.from(lineOf(matrix.columns, column), (row, find) => shareOf(row, column, values[find]));
    return largest(shares, 0);
  });
  return { totals, shareOf, peaks, means };
}

/** What a share is a share of. */
function wholeOfRow(input: ChartInput): { side: NounSide; total: string } {
  return { side: input.pooled?.stages ? 'stages' : 'objects', total: totalKind(input) };
}

/** The scale of the bars, and columns as wide as their widest bar or their label. */
function barColumns(input: ChartInput, peaks: Float64Array): Pick<Body, 'widths' | 'isCramped'> & { scale: number } {
  const columns = (scale: number, least: number): number[] =>
    Array.from(peaks, (peak) => Math.max(least, peak * scale + least / 3));
  const natural = clamp(ALL_PEAKS / sum(peaks), NARROW, WIDE);
  if (!input.area) return { scale: natural, widths: columns(natural, PITCH) };

  const each = input.area.width / peaks.length;
  const hasNames = isNamed(input, 'attributes');
  const forLabel = hasNames ? [PITCH, LINE, LINE / 2].find((least) => least < 0.85 * each) : undefined;
  const least = forLabel ?? Math.min(PITCH, each / 3);
  // Flat rows get the whole width, so that their bars can still be compared.
  let [low, high] = [0, rowHeightOf(input) < PITCH ? WIDEST : natural];
  for (let halving = 0; halving < 30; halving++) {
    const scale = (low + high) / 2;
    if (sum(columns(scale, least)) > input.area.width) high = scale;
    else low = scale;
  }
  return { scale: low, widths: columns(low, least), isCramped: hasNames && low < LEAST_SCALE };
}

/** Centred bars as wide as the share. `pieces` gives the shares to draw for one cell, back to front. */
function battleships(
  input: ChartInput,
  pieces: (share: number, column: number, row: number) => [share: number, paint: Paint][],
  legend: LegendEntry[],
): Body {
  const { totals, shareOf, peaks } = sharesOf(input);
  const { scale, widths, isCramped } = barColumns(input, peaks);
  const step = [0.1, 0.25, 0.5].find((share) => share * scale > 10) ?? 1;
  const rowHeight = rowHeightOf(input);
  // Flat bars touch, so that each type's run reads as one shape.
  const height = rowHeight < PITCH / 2 ? rowHeight : rowHeight - Math.min(2.4, 0.27 * rowHeight);
  const hasAxes = sum(widths) > (PITCH / 3) * widths.length;
  return {
    totals,
    widths,
    isCramped,
    economies: scale < LEAST_SCALE ? [message('chart-bars-narrow')] : [],
    draw: (grid) => [
      ...(hasAxes ? grid.runs('rows') : []).flatMap(({ from, to }) =>
        indices(grid.columns).map((column) => down(grid.midX(column), grid.top(from), grid.y(to), HAIRLINE, 0.3)),
      ),
      ...cellsIn(input.result.matrix.rows, grid).flatMap(([row, column, value]) =>
        pieces(shareOf(row, column, value), column, row).map(([share, paint]) => {
          const width = Math.max(0.4, share * scale);
          return rect({ x: grid.midX(column) - width / 2, y: grid.midY(row) - height / 2, width, height }, paint);
        }),
      ),
    ],
    legend: [
      ...legend,
      swatchEntry(
        input.words.t('chart-bar-scale', { share: percent(step), ...wholeOfRow(input) }),
        { stroke: INK, strokeWidth: 0.5 },
        step * scale,
      ),
    ],
  };
}

export function ford(input: ChartInput): Body {
  const { styles, legend, repeats } = columnStyles(input, false);
  const inkOf = strandInk(input);
  const fillOf = (row: number, column: number): string =>
    input.result.attributes[column].id === OTHER ? '#8c8c8c' : (inkOf(row) ?? styles[column].colour);
  return {
    ...battleships(input, (share, column, row) => [[share, { fill: fillOf(row, column) }]], legend),
    categoriesRepeat: repeats,
  };
}

/** Desachy's seriograph: the part of a share that exceeds the attribute's mean share is dark. */
export function seriograph(input: ChartInput): Body {
  const [{ means }, { t }] = [sharesOf(input), input.words];
  const [usual, excess] = [{ fill: '#a6a6a6' }, { fill: INK }];
  const pieces = (share: number, column: number): [number, Paint][] =>
    share > means[column] + 1e-12
      ? [
          [share, usual],
          [share - means[column], excess],
        ]
      : [[share, usual]];
  return battleships(input, pieces, [swatchEntry(t('chart-share'), usual), swatchEntry(t('chart-excess'), excess)]);
}

export function bertin(input: ChartInput): Body {
  const [{ totals, shareOf, peaks, means }, { t }] = [sharesOf(input), input.words];
  const [widths, rowHeight] = [evenWidths(input, peaks.length > FEW_COLUMNS ? PITCH : 2 * PITCH), rowHeightOf(input)];
  // An outline would fill a small cell.
  const isFine = Math.min(widths[0], rowHeight) < PITCH / 2;
  const [above, below] = [{ fill: INK }, isFine ? { fill: '#a6a6a6' } : { fill: WHITE, stroke: INK, strokeWidth: 0.4 }];
  const gap = Math.min(1, widths[0] / PITCH);
  return {
    totals,
    widths,
    draw: (grid) =>
      cellsIn(input.result.matrix.rows, grid).map(([row, column, value]) => {
        const share = shareOf(row, column, value);
        const height = Math.max(0.3, ((share / peaks[column]) * rowHeight * 5) / 6);
        return rect(
          {
            x: grid.left(column) + gap,
            y: grid.y(row + 1) - height - rowHeight / 18,
            width: widths[0] - 2 * gap,
            height,
          },
          share > means[column] ? above : below,
        );
      }),
    legend: [
      swatchEntry(t('chart-above-mean'), above),
      swatchEntry(t('chart-below-mean'), below),
      wordsEntry(t('chart-bar-height', wholeOfRow(input))),
    ],
  };
}
