import { datesByTypes } from '../../dates/type-dates';
import { yearText } from '../../dates/years';
import { terminusOf } from '../../interpretation/calendar/terminus';
import { intervalText, openEndIn } from '../../interpretation/year-spans';
import { listed, message, quoted, type Phrase } from '../../language/message';
import { hiddenColumns, type TextColumn } from '../../model/choices/chart-options';
import { totalHeading } from '../../model/contents';
import { fieldValue, type Id } from '../../model/records/table';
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

interface Offered {
  key: TextColumn;
  heading: Phrase;
  isNumeric?: boolean;
  textAt: (row: number) => string;
}

/** The estimated years, and the dates by types. */
function yearColumns(input: ChartInput): Offered[] {
  const [{ project, result }, { say }] = [input, input.words];
  const [{ calendar }, byTypes] = [result.run, datesByTypes(project)];
  const year = (value?: number | null): string => (typeof value === 'number' ? say(yearText(value)) : '');
  const idAt = (row: number): Id => result.objects[row].id;
  const interval = (row: number): string => {
    const years = yearsAt(input, row);
    return years ? say(intervalText(years, openEndIn(calendar, idAt(row)))) : '';
  };
  const estimated: Offered[] = [
    { key: 'year', heading: message('chart-year'), textAt: (row) => year(yearsAt(input, row)?.[1]) },
    { key: 'interval', heading: message('chart-interval'), textAt: interval },
  ];
  const fromTypes: Offered[] = [
    {
      key: 'mean-date',
      heading: message('chart-mean-ceramic-date'),
      textAt: (row) => year(byTypes.get(idAt(row))?.mean),
    },
    {
      key: 'terminus',
      heading: message('chart-terminus-post-quem'),
      textAt: (row) => year(terminusOf(project, calendar, idAt(row))?.year),
    },
  ];
  return [...(calendar ? estimated : []), ...(byTypes.size > 0 ? fromTypes : [])];
}

function totalColumn(input: ChartInput, totals: Float64Array): Offered {
  return {
    key: 'totals',
    heading: totalKind(input) === 'finds' ? message('chart-finds') : totalHeading(input.result.contents),
    textAt: (row) => input.words.say(Number.isInteger(totals[row]) ? totals[row] : shortNumber(totals[row])),
    isNumeric: true,
  };
}

/** Those that there is something to fill with. */
export function textColumns(input: ChartInput, totals?: Float64Array): Offered[] {
  const sums = totals ? [totalColumn(input, totals)] : [];
  if (!input.pooled?.stages) return [...sums, ...yearColumns(input)];
  const heading = message('items-heading', { side: 'objects' });
  return [{ key: 'objects', heading, isNumeric: true, textAt: (row) => input.result.objects[row].label }, ...sums];
}

function columnsOf(input: ChartInput, rows: number[], totals?: Float64Array): SideColumn[] {
  const { project, result, options, pooled, type } = input;
  const texts = textColumns(input, totals)
    .filter(({ key }) => !hiddenColumns(options).includes(key))
    .map(({ heading, isNumeric, textAt }) => ({ heading, isNumeric, values: rows.map(textAt) }));
  const fields = project.fields
    .filter(({ id }) => !pooled?.stages && options.sideFields.includes(id))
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
  return [...texts, ...fields];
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
