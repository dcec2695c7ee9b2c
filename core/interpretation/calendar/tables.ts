// The calendar years as tables, and as JSON. Years are numbers there: -450 is 450 BC.
import { knownDatesOf } from '../../dates/known-dates';
import { describeReading } from '../../dates/reading';
import { datesByTypes, typeRanges } from '../../dates/type-dates';
import { isClosed, rangeText, wholeYear, type YearRange } from '../../dates/years';
import type { Words } from '../../language/words';
import type { Project } from '../../model/project';
import { byId, type Id } from '../../model/records/table';
import { stageNameOfRow, type Interpretation } from '../interpret';
import type { Cell, Rows } from '../rows';
import { stagesOfBothLevels } from '../stage-levels';
import { lifeSpanOf } from '../year-spans';
import { contradictions } from './statements';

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

function endsOf({ from, to }: YearRange): (number | undefined)[] {
  return [from, to].map((year) => (Number.isFinite(year) ? wholeYear(year) : undefined));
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

export function calendarJson(project: Project, result: Interpretation): Record<string, unknown> {
  const { calendar } = result.run;
  const [known, byTypes] = [knownDatesOf(project), datesByTypes(project)];
  /** By label, for the lines that have a value. */
  const keyed = <T>(
    lines: readonly { id: Id; label: string }[],
    valueOf: (id: Id, index: number) => T | null | undefined,
  ): Record<string, T> =>
    Object.fromEntries(
      lines.flatMap(({ id, label }, index) => {
        const value = valueOf(id, index);
        return value === null || value === undefined ? [] : [[label, value] as const];
      }),
    );
  const read = (closed: boolean): object =>
    keyed(project.objects, (id) => {
      const years = known?.byObject.get(id)?.years;
      return years && isClosed(years) === closed ? endsOf(years).map((year) => year ?? null) : null;
    });
  const meanOf = (id: Id): number | null => {
    const mean = byTypes.get(id)?.mean ?? null;
    return mean === null ? null : wholeYear(mean);
  };
  return {
    ...(known && { datesRead: read(true), openDates: read(false), curve: project.curve?.name ?? null }),
    ...(byTypes.size > 0 && {
      meanCeramicDates: keyed(result.objects, meanOf),
      terminiPostQuem: keyed(result.objects, (id) => byTypes.get(id)?.after?.year),
    }),
    ...(calendar && {
      attributeYears: keyed(result.attributes, (_, column) => lifeSpanOf(result, column)),
      dateCheck: {
        ...calendar.check,
        informsOrder: calendar.informsOrder,
        contradicted: contradictions(project, result).map(({ label }) => label),
      },
    }),
  };
}
