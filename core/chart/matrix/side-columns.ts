import { datesByTypes } from '../../dates/type-dates';
import { yearText } from '../../dates/years';
import { terminusOf } from '../../interpretation/calendar/terminus';
import { intervalText, openEndIn } from '../../interpretation/year-spans';
import { listed, message, quoted, type Phrase } from '../../language/message';
import { totalHeading } from '../../model/contents';
import { fieldValue, type Id } from '../../model/records/table';
import type { Estimate } from '../../model/results/calendar';
import { layer, together, type ChartInput, type Drawing } from '../drawing';
import { inUsualRoom } from '../labels/label-texts';
import { yearsAt } from '../labels/lines-apart';
import { PITCH, indices, type Grid } from '../shapes/grid';
import { LINE, text } from '../shapes/scene';
import { shortNumber, totalKind } from './cells';

interface SideColumn {
  heading: Phrase;
  values: string[];
  isNumeric?: boolean;
  isCut?: boolean;
}

/** The estimated years, and the dates by types. */
function yearColumns(input: ChartInput, rows: number[]): SideColumn[] {
  const [{ project, result, options }, { say }] = [input, input.words];
  if (!options.years) return [];
  const [{ calendar }, byTypes] = [result.run, datesByTypes(project)];
  const year = (value?: number | null): string => (typeof value === 'number' ? say(yearText(value)) : '');
  const columns: [unknown, Phrase, (id: Id, years: Estimate | null) => string][] = [
    [calendar, message('chart-year'), (_, years) => year(years?.[1])],
    [
      calendar,
      message('chart-interval'),
      (id, years) => (years ? say(intervalText(years, openEndIn(calendar, id))) : ''),
    ],
    [byTypes.size, message('chart-mean-ceramic-date'), (id) => year(byTypes.get(id)?.mean)],
    [byTypes.size, message('chart-terminus-post-quem'), (id) => year(terminusOf(project, calendar, id)?.year)],
  ];
  return columns.flatMap(([shown, heading, valueOf]) =>
    shown ? [{ heading, values: rows.map((row) => valueOf(result.objects[row].id, yearsAt(input, row))) }] : [],
  );
}

function totalColumn(input: ChartInput, totals: number[]): SideColumn {
  return {
    heading: totalKind(input) === 'finds' ? message('chart-finds') : totalHeading(input.result.contents),
    values: totals.map((total) => input.words.say(Number.isInteger(total) ? total : shortNumber(total))),
    isNumeric: true,
  };
}

function columnsOf(input: ChartInput, rows: number[], totals?: Float64Array): SideColumn[] {
  const { project, result, options, pooled, type } = input;
  const shownTotals = totals && rows.map((row) => totals[row]);
  const sums = shownTotals ? [totalColumn(input, shownTotals)] : [];
  if (pooled?.stages) {
    const values = rows.map((row) => result.objects[row].label);
    return [{ heading: message('items-heading', { side: 'objects' }), values, isNumeric: true }, ...sums];
  }
  const fields = project.fields
    .filter(({ id }) => options.sideFields.includes(id))
    .map(({ id, label }) => {
      const values = rows.map((row) => fieldValue(result.objects[row], id));
      const shown = values.map((value) => inUsualRoom(value, type));
      return {
        heading: inUsualRoom(label, type),
        values: shown,
        isNumeric: shown.every((value) => /^[-−\d.,]*$/.test(value)),
        isCut: shown.some((text, at) => text !== values[at]),
      };
    });
  return [...sums, ...yearColumns(input, rows), ...fields];
}

/** The objects' totals if given, their years and the chosen fields, as columns at the right. */
export function sideColumns(input: ChartInput, grid: Grid, totals?: Float64Array): Drawing {
  const { type, words } = input;
  const rows = indices(grid.rows);
  const columns = columnsOf(input, rows, totals);
  if (grid.rowHeight < LINE && columns.length > 0) {
    const headings = listed(columns.map(({ heading }) => quoted(heading)));
    return together({ economies: [message('chart-columns-left-out', { headings })] });
  }
  let left = grid.width + 6;
  const shapes = columns.flatMap(({ heading, values, isNumeric }) => {
    const width = Math.max(PITCH, type.widest(values));
    const [x, anchor] = isNumeric ? [left + width, 'end' as const] : [left, 'start' as const];
    const headingX = isNumeric ? x - 3 : x + 3;
    left += width + 7;
    return [
      text(headingX, -4, words.say(heading), { upright: true, bold: true }),
      ...rows.flatMap((row, at) => (values[at] ? [text(x, grid.midY(row), values[at], { anchor })] : [])),
    ];
  });
  const cut = columns.filter(({ isCut }) => isCut).map(({ heading }) => quoted(heading));
  return together(layer('side-columns', shapes), {
    economies: cut.length > 0 ? [message('chart-entries-shortened', { headings: listed(cut) })] : [],
  });
}
