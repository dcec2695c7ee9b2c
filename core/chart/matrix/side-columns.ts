import { datesByTypes } from '../../dates/type-dates';
import { yearText } from '../../dates/years';
import { intervalText } from '../../interpretation/year-spans';
import { fieldValue, type Id } from '../../model/records/table';
import { formatCount, listed, quoted } from '../../wording';
import { layer, say, together, type ChartInput, type Drawing } from '../drawing';
import { inUsualRoom } from '../labels/label-texts';
import { PITCH, indices, type Grid } from '../shapes/grid';
import { LINE, text } from '../shapes/scene';
import { shortNumber, totalName } from './cells';

interface SideColumn {
  heading: string;
  values: string[];
  isCut?: boolean;
}

/** The estimated years, and the dates by types. */
function yearColumns({ project, result, options }: ChartInput, rows: number[]): SideColumn[] {
  if (!options.years) return [];
  const [{ calendar }, byTypes] = [result.run, datesByTypes(project)];
  const year = (value?: number | null): string => (typeof value === 'number' ? yearText(value) : '');
  const columns: [unknown, string, (id: Id) => string][] = [
    [calendar, 'Year', (id) => year(calendar?.years[id][1])],
    [calendar, '90% interval', (id) => (calendar ? intervalText(calendar.years[id]) : '')],
    [byTypes.size, 'Mean ceramic date', (id) => year(byTypes.get(id)?.mean)],
    [byTypes.size, 'Terminus post quem', (id) => year(byTypes.get(id)?.after?.year)],
  ];
  return columns.flatMap(([shown, heading, valueOf]) =>
    shown ? [{ heading, values: rows.map((row) => valueOf(result.objects[row].id)) }] : [],
  );
}

function totalText(total: number): string {
  return Number.isInteger(total) ? formatCount(total) : shortNumber(total);
}

function columnsOf(input: ChartInput, rows: number[], totals?: Float64Array): SideColumn[] {
  const { project, result, options, pooled, type } = input;
  const sums = totals ? [{ heading: totalName(input), values: rows.map((row) => totalText(totals[row])) }] : [];
  if (pooled?.stages)
    return [{ heading: say(input, 'Objects'), values: rows.map((row) => result.objects[row].label) }, ...sums];
  const fields = project.fields
    .filter(({ id }) => options.sideFields.includes(id))
    .map(({ id, label }) => {
      const values = rows.map((row) => fieldValue(result.objects[row], id));
      const shown = values.map((value) => inUsualRoom(value, type));
      return { heading: inUsualRoom(label, type), values: shown, isCut: shown.some((text, at) => text !== values[at]) };
    });
  return [...sums, ...yearColumns(input, rows), ...fields];
}

/** The objects' totals if given, their years and the chosen fields, as columns at the right. */
export function sideColumns(input: ChartInput, grid: Grid, totals?: Float64Array): Drawing {
  const { type } = input;
  const rows = indices(grid.rows);
  const columns = columnsOf(input, rows, totals);
  if (grid.rowHeight < LINE && columns.length > 0) {
    const headings = listed(columns.map(({ heading }) => quoted(heading)));
    return together({ economies: [`The rows are too flat for text, so the margin leaves out ${headings}.`] });
  }
  let left = grid.width + 6;
  const shapes = columns.flatMap(({ heading, values }) => {
    const width = Math.max(PITCH, type.widest(values));
    const numeric = values.every((value) => /^[-−\d.,]*$/.test(value));
    const [x, anchor] = numeric ? [left + width, 'end' as const] : [left, 'start' as const];
    const headingX = numeric ? x - 3 : x + 3;
    left += width + 7;
    return [
      text(headingX, -4, heading, { upright: true, bold: true }),
      ...rows.flatMap((row, at) => (values[at] ? [text(x, grid.midY(row), values[at], { anchor })] : [])),
    ];
  });
  const cut = columns.filter(({ isCut }) => isCut).map(({ heading }) => quoted(heading));
  return together(layer('side-columns', shapes), {
    economies: cut.length > 0 ? [`Long entries of ${listed(cut)} are shortened.`] : [],
  });
}
