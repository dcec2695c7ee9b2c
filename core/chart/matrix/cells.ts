// What the four charts with objects down and attributes across have in common.
import { amount, type Phrase } from '../../language/message';
import type { Contents } from '../../model/contents';
import type { Lines } from '../../sparse/matrix';
import type { ChartInput } from '../drawing';
import { PITCH, contains, indices, rowHeightIn, type Grid, type Tile } from '../shapes/grid';
import type { LegendEntry } from '../shapes/marks';
import type { Shape } from '../shapes/scene';

const WIDEST_CELL = 4 * PITCH;

/** What is drawn in the cells. */
export interface Body {
  widths: number[];
  draw: (grid: Grid) => Shape[];
  legend: LegendEntry[];
  economies?: Phrase[];
  isCramped?: boolean;
  /** Shares hide how many finds stand behind them, so those charts show each object's total. */
  totals?: Float64Array;
  categoriesRepeat?: boolean;
}

export function cellsIn(lines: Lines, { rows, columns }: Tile): [row: number, column: number, value: number][] {
  return indices(rows).flatMap((row) =>
    indices({ from: lines.start[row], to: lines.start[row + 1] })
      .filter((e) => contains(columns, lines.index[e]))
      .map((e): [number, number, number] => [row, lines.index[e], lines.value[e]]),
  );
}

/** A pooled row has two lines, for its stage's name and dates. */
export function rowHeightOf({ area, result, pooled }: ChartInput): number {
  return rowHeightIn(area, result.objects.length, pooled?.stages ? 2 * PITCH : PITCH);
}

/** Equal widths that fit the area. Flattened cells grow wider where they can, so that they keep some weight. */
export function evenWidths(input: ChartInput, natural = PITCH): number[] {
  const { area, result } = input;
  const rowHeight = rowHeightOf(input);
  const wanted = Math.max(natural, rowHeight > PITCH ? rowHeight : Math.min(WIDEST_CELL, PITCH ** 2 / rowHeight));
  const width = Math.min(wanted, (area?.width ?? Infinity) / result.attributes.length);
  return result.attributes.map(() => width);
}

export function shortNumber(value: number): Phrase {
  return value >= 100 ? Math.round(value) : amount(+value.toPrecision(3));
}

/** What the cells of a row add up to. */
export function totalKind({ result: { contents }, pooled }: ChartInput): Contents['kind'] | 'finds' {
  return contents.kind === 'marks' && pooled?.stages ? 'finds' : contents.kind;
}
