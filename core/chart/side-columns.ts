import { datesByTypes } from '../dates/type-dates';
import { yearText } from '../dates/years';
import { intervalText } from '../interpretation/calendar/year-spans';
import { totalHeading } from '../model/contents';
import { fieldValue, type Id } from '../model/table';
import { totalText } from './bodies';
import { PITCH, indices, type ChartInput, type Grid } from './grid';
import { LABEL_SIZE, text, type Layer } from './scene';

/** The estimated years, and the dates by types. */
function yearColumns(
  { project, result, options }: ChartInput,
  rows: number[],
): { heading: string; values: string[] }[] {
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

/** The objects' totals if given, their years and the chosen fields, as columns at the right. */
export function sideColumns(input: ChartInput, grid: Grid, totals?: Float64Array): Layer {
  const { project, result, options, type } = input;
  const rows = indices(grid.rows);
  const fields = project.fields.filter(({ id }) => options.sideFields.includes(id));
  const columns = [
    ...(totals ? [{ heading: totalHeading(result.contents), values: rows.map((row) => totalText(totals[row])) }] : []),
    ...yearColumns(input, rows),
    ...fields.map(({ id, label }) => ({
      heading: label,
      values: rows.map((row) => fieldValue(result.objects[row], id)),
    })),
  ];
  let left = grid.width + 6;
  const shapes = columns.flatMap(({ heading, values }) => {
    const width = Math.max(PITCH, type.widest(values, LABEL_SIZE));
    const numeric = values.every((value) => /^[-−\d.,]*$/.test(value));
    const [x, anchor] = numeric ? [left + width, 'end' as const] : [left, 'start' as const];
    const headingX = numeric ? x - 3 : x + 3;
    left += width + 7;
    return [
      text(headingX, -4, heading, { upright: true, bold: true }),
      ...rows.flatMap((row, at) => (values[at] ? [text(x, grid.midY(row), values[at], { anchor })] : [])),
    ];
  });
  return { name: 'side-columns', shapes };
}
