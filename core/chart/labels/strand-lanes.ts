import { MOST_COLOURED_STRANDS } from '../../interpretation/palette';
import { clamp } from '../../math/arrays';
import type { ChartInput, Drawing } from '../drawing';
import { indices, type Grid } from '../shapes/grid';
import { mark, markEntry, wordsEntry, type MarkStyle } from '../shapes/marks';
import { HAIRLINE, INK, down, text } from '../shapes/scene';
import { inUsualRoom } from './label-texts';

const LANE = 8;
const RADIUS = 2.4;

function showsLanes({ result, options }: ChartInput): boolean {
  return options.strandColumn && result.strands.length > 0;
}

/** The room that the lanes take between the objects' labels and the cells. */
export function lanesWidth(input: ChartInput): number {
  return showsLanes(input) ? input.result.strands.length * LANE + 3 : 0;
}

/** The colour of an object's finds, where nothing else colours them. */
export function strandInk(input: ChartInput): (row: number) => string | undefined {
  const { result, options } = input;
  const taken = options.categories !== 'none' && result.attributes.some(({ category, colour }) => category || colour);
  if (!showsLanes(input) || options.monochrome || taken || result.strands.length > MOST_COLOURED_STRANDS)
    return () => undefined;
  return (row) => result.strands[result.strandOfRow[row]]?.colour;
}

/** The strand column: a lane for each strand, with a dot for each of its objects. It needs no colour to be read. */
export function strandLanes(input: ChartInput, grid: Grid): Drawing {
  const [{ result, options }, { t }] = [input, input.words];
  const { strands, strandOfRow, only } = result;
  if (only) {
    const { name, rows } = only.strand;
    return { layers: [], legend: [wordsEntry(t('chart-strand-only', { name, shown: rows.length, count: only.of }))] };
  }
  if (!showsLanes(input)) return { layers: [], legend: [] };
  const x = (strand: number): number => (strand + 0.5) * LANE - lanesWidth(input);
  const dot = (colour: string, hollow: boolean): MarkStyle => ({
    form: 'dot',
    colour: options.monochrome ? INK : colour,
    hollow,
  });
  const lanes = strands.flatMap(({ name }, strand) => [
    down(x(strand), 0, grid.ownHeight, HAIRLINE, 0.3),
    text(x(strand), -4, t('series-named', { name: inUsualRoom(name, input.type) }), { upright: true, bold: true }),
  ]);
  const radius = clamp(0.45 * grid.rowHeight, 0.8, RADIUS);
  const dots = indices(grid.rows).flatMap((row) => {
    const strand = strands[strandOfRow[row]];
    return strand
      ? [mark(dot(strand.colour, strand.unsure.has(row)), x(strandOfRow[row]), grid.midY(row), radius)]
      : [];
  });
  const named =
    options.monochrome || strands.length > MOST_COLOURED_STRANDS
      ? []
      : strands.map(({ name, colour }) => markEntry(t('series-named', { name }), dot(colour, false), RADIUS));
  const anyUnsure = strands.some(({ unsure }) => unsure.size > 0);
  return {
    layers: [{ name: 'strands', shapes: [...lanes, ...dots] }],
    legend: [...named, ...(anyUnsure ? [markEntry(t('chart-strand-unsure'), dot(INK, true), RADIUS)] : [])],
  };
}
