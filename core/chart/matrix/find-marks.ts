// The cells of the combination table, and the cells that were not recorded.
import { message } from '../../language/message';
import { largest, smallest, sum } from '../../math/arrays';
import { valuesIn } from '../../sparse/matrix';
import { smallSize, type ChartInput } from '../drawing';
import { strandInk } from '../labels/strand-lanes';
import { PITCH, type Grid } from '../shapes/grid';
import { mark, type LegendEntry, type MarkStyle } from '../shapes/marks';
import { GREY, LINE, rect, text, type Shape } from '../shapes/scene';
import { cellsIn, evenWidths, rowHeightOf, shortNumber, type Body } from './cells';
import { columnStyles, plainStyle } from './column-styles';

/** Shares of a cell's side. */
const [FILLED, MOST_FILLED, LEAST_FILLED] = [6.8 / PITCH, 8.4 / PITCH, 2 / PITCH];
/** A thinner mark would be lost in print. */
const THINNEST = 0.8;

/** A square takes the proportions of its cell. */
function markIn(style: MarkStyle, x: number, y: number, cell: [width: number, height: number], filled: number): Shape {
  const [width, height] = cell.map((side) => Math.max(THINNEST, side * filled));
  if (style.form !== 'square' || style.hollow)
    return mark(style, x, y, Math.max(THINNEST, Math.min(width, height) / 2));
  return rect({ x: x - width / 2, y: y - height / 2, width, height }, { fill: style.colour });
}

function asSymbols(input: ChartInput): Body {
  const { rows } = input.result.matrix;
  const { styles, legend, repeats } = columnStyles(input, true);
  const [inkOf, widths] = [strandInk(input), evenWidths(input)];
  const cell: [number, number] = [widths[0], rowHeightOf(input)];
  const [least, most] = [smallest(rows.value), largest(rows.value)];
  // Nearly every type occurs somewhere in a stage, so pooled rows must show how often.
  const sized = (input.options.sized || input.pooled?.stages) && least < most;
  // The area follows the count, above the least that still prints.
  const filled = (value: number): number =>
    sized ? Math.sqrt(LEAST_FILLED ** 2 + ((MOST_FILLED ** 2 - LEAST_FILLED ** 2) * value) / most) : FILLED;
  const samples = sized ? [...new Set([least, Math.round(Math.sqrt(least * most)) || least, most])] : [];
  const sample = (value: number): LegendEntry => {
    const width = Math.max(7, cell[0] * filled(value) - 1.5);
    const draw = (x: number, y: number): Shape[] => [markIn(plainStyle(input), x + width / 2, y, cell, filled(value))];
    return { label: input.words.say(shortNumber(value)), width, draw };
  };
  return {
    widths,
    draw: (grid) =>
      cellsIn(rows, grid).map(([row, column, value]) => {
        const style = { ...styles[column], colour: inkOf(row) ?? styles[column].colour };
        return markIn(style, grid.midX(column), grid.midY(row), cell, filled(value));
      }),
    legend: [...legend, ...samples.map(sample)],
    categoriesRepeat: repeats,
  };
}

/** `null` if the area is too small for them. */
function asNumbers(input: ChartInput): Body | null {
  const { result, type, area } = input;
  const { rows, columns } = result.matrix;
  const size = smallSize(input);
  const figureOf = (value: number): string => input.words.say(shortNumber(value));
  const widths = result.attributes.map((_, column) =>
    Math.max(PITCH, 3 + type.widest(Array.from(valuesIn(columns, column), figureOf), size)),
  );
  if (rowHeightOf(input) < LINE || sum(widths) > (area?.width ?? Infinity) + 1e-6) return null;
  const { styles, legend, repeats } = columnStyles(input, false);
  const inkOf = strandInk(input);
  return {
    widths,
    draw: (grid) =>
      cellsIn(rows, grid).map(([row, column, value]) =>
        text(grid.midX(column), grid.midY(row), figureOf(value), {
          size,
          anchor: 'middle',
          fill: inkOf(row) ?? styles[column].colour,
        }),
      ),
    legend,
    categoriesRepeat: repeats,
  };
}

export function combinationTable(input: ChartInput): Body {
  if (input.options.symbol !== 'number') return asSymbols(input);
  return (
    asNumbers(input) ?? {
      ...asSymbols({ ...input, options: { ...input.options, sized: true } }),
      economies: [message('chart-numbers-as-squares')],
    }
  );
}

/** A question mark, or a grey cell where that has no room. */
export function unknownMarks(input: ChartInput, grid: Grid): { shapes: Shape[]; legend: LegendEntry[] } {
  const cells = cellsIn(input.result.matrix.rows.unknown, grid);
  const isWritten = grid.rowHeight >= LINE && cells.every(([, column]) => grid.widthOf(column) >= LINE / 2);
  const sign = (x: number, y: number, width: number, height: number): Shape =>
    isWritten
      ? text(x, y, '?', { size: smallSize(input), anchor: 'middle', fill: GREY })
      : rect({ x: x - width / 2, y: y - height / 2, width, height }, { fill: '#cccccc' });
  const label = input.words.t('chart-not-recorded');
  return {
    shapes: cells.map(([row, column]) => sign(grid.midX(column), grid.midY(row), grid.widthOf(column), grid.rowHeight)),
    legend: cells.length > 0 ? [{ label, width: 5, draw: (x, y) => [sign(x + 2.5, y, 5, 5)] }] : [],
  };
}
