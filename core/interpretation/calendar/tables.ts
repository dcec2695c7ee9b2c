// The calendar years as tables. Years are numbers there: -450 is 450 BC.
import { knownDatesOf } from '../../dates/known-dates';
import { describeReading } from '../../dates/reading';
import { datesByTypes, typeRanges } from '../../dates/type-dates';
import { rangeText, wholeYear, type YearRange } from '../../dates/years';
import type { Words } from '../../language/words';
import type { Project } from '../../model/project';
import { byId, indexById, type TableObject } from '../../model/records/table';
import { stageNameOfRow, type Interpretation } from '../interpret';
import type { Cell, Rows } from '../rows';
import { stagesOfBothLevels } from '../stage-levels';
import { lifeSpanOf } from '../year-spans';
import { contradictions } from './contradictions';

/** Some columns of a table, which stand only if `shown`. */
interface Columns<Line> {
  shown: unknown;
  headings: string[];
  cells: (line: Line, index: number) => Cell[] | null | undefined;
}

function tableOf<Line>(lines: readonly Line[], [labels, ...others]: Columns<Line>[]): Rows {
  const shown = others.filter((columns) => columns.shown);
  const all = [labels, ...shown];
  const rowOf = (line: Line, index: number): Cell[] =>
    all.flatMap(({ headings, cells }) => {
      const values = cells(line, index);
      return headings.map((_, at) => values?.[at]);
    });
  return [all.flatMap(({ headings }) => headings), ...(shown.length > 0 ? lines.map(rowOf) : [])];
}

function estimateHeadings(name: string, { t }: Words): string[] {
  return [t('sheet-from', { name }), name, t('sheet-to', { name })];
}

function spanHeadings(words: Words): string[] {
  return [words.t('sheet-start'), words.t('sheet-end')].flatMap((name) => estimateHeadings(name, words));
}

export function endsOf({ from, to }: YearRange): (number | undefined)[] {
  return [from, to].map((year) => (Number.isFinite(year) ? wholeYear(year) : undefined));
}

/** Those of the result, and then those under a threshold that have years all the same. */
export function objectsWithYears(project: Project, { objects, run: { calendar } }: Interpretation): TableObject[] {
  const shown = indexById(objects);
  return [...objects, ...project.objects.filter(({ id }) => calendar?.years[id] && !shown.has(id))];
}

export function objectYearsTable(project: Project, result: Interpretation, words: Words): Rows {
  const { say, t } = words;
  const { calendar } = result.run;
  const [known, byTypes, attributes] = [knownDatesOf(project), datesByTypes(project), byId(project.attributes)];
  const contradicted = byId(contradictions(project, result));
  return tableOf(result.objects, [
    {
      shown: true,
      headings: [t('item-heading', { side: 'objects' }), t('item-heading', { side: 'stages' })],
      cells: ({ label }, row) => [label, stageNameOfRow(result, row)],
    },
    { shown: calendar, headings: estimateHeadings(t('sheet-year'), words), cells: ({ id }) => calendar?.years[id] },
    {
      shown: known && known.scale !== 'sequence',
      headings: [t('sheet-known-date'), t('sheet-read-as'), t('sheet-known-from'), t('sheet-known-to')],
      cells: ({ id }) => {
        const date = known?.byObject.get(id);
        return date && [date.shown, say(describeReading(date)), ...(date.years ? endsOf(date.years) : [])];
      },
    },
    {
      shown: calendar,
      headings: estimateHeadings(t('sheet-by-finds'), words),
      cells: ({ id }) => calendar?.byFinds[id],
    },
    {
      shown: contradicted.size,
      headings: [t('sheet-contradicted')],
      cells: ({ id }) => [say(contradicted.get(id)?.reason ?? '')],
    },
    {
      shown: byTypes.size,
      headings: [t('date-mean-ceramic'), t('sheet-post-quem'), t('sheet-latest-attribute')],
      cells: ({ id }) => {
        const { mean = null, after = null } = byTypes.get(id) ?? {};
        return [mean === null ? undefined : wholeYear(mean), after?.year, attributes.get(after?.attribute ?? 0)?.label];
      },
    },
  ]);
}

export function stageYearsTable(result: Interpretation, words: Words): Rows {
  return tableOf(stagesOfBothLevels(result), [
    { shown: true, headings: [words.t('item-heading', { side: 'stages' })], cells: ({ name }) => [name] },
    {
      shown: result.run.calendar,
      headings: spanHeadings(words),
      cells: ({ years }) => years && [...years.start, ...years.end],
    },
  ]);
}

export function attributeYearsTable(project: Project, result: Interpretation, words: Words): Rows {
  const ranges = typeRanges(project);
  return tableOf(result.attributes, [
    { shown: true, headings: [words.t('item-heading', { side: 'attributes' })], cells: ({ label }) => [label] },
    {
      shown: result.run.calendar,
      headings: spanHeadings(words),
      cells: (_, column) => {
        const span = lifeSpanOf(result, column);
        return span && [...span.start, ...span.end];
      },
    },
    {
      shown: ranges.size,
      headings: [words.t('sheet-known-date')],
      cells: ({ id }) => {
        const range = ranges.get(id);
        return range && [words.say(rangeText(range))];
      },
    },
  ]);
}
