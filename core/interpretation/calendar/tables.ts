// The calendar years as tables. Years are numbers there: -450 is 450 BC.
import { knownDatesOf } from '../../dates/known-dates';
import { describeReading } from '../../dates/reading';
import { datesByTypes, typeRanges } from '../../dates/type-dates';
import { rangeText, wholeYear, type YearRange } from '../../dates/years';
import { clauses, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import { groupBy } from '../../math/arrays';
import type { Project } from '../../model/project';
import { byId, indexById, type Axis, type Id, type Line, type TableObject } from '../../model/records/table';
import { stageNameOfRow, type Interpretation } from '../interpret';
import { tableOf, type Columns, type Rows } from '../rows';
import { stagesOfBothLevels } from '../stage-levels';
import { describeSpan, intervalText, lifeSpanOf, type YearSpan } from '../year-spans';
import { contradictions } from './contradictions';
import { residualShare } from './residual';
import { terminusOf } from './terminus';

export function estimateHeadings(name: string, { t }: Words): string[] {
  return [t('sheet-from', { name }), name, t('sheet-to', { name })];
}

export function endsOf({ from, to }: YearRange): (number | undefined)[] {
  return [from, to].map((year) => (Number.isFinite(year) ? wholeYear(year) : undefined));
}

/** Those of the result, and then those under a threshold that have years all the same. */
export function objectsWithYears(project: Project, { objects, run: { calendar } }: Interpretation): TableObject[] {
  const shown = indexById(objects);
  return [...objects, ...project.objects.filter(({ id }) => calendar?.years[id] && !shown.has(id))];
}

/** A column of what speaks against the dates of these lines. A relation's stands with the relations. */
function contradictedColumn(project: Project, result: Interpretation, axis: Axis, { say, t }: Words): Columns<Line> {
  const own = contradictions(project, result).filter((piece) => piece.axis === axis && piece.kind !== 'relation');
  const byLine = groupBy(own, ({ id }) => id);
  return {
    shown: byLine.size,
    headings: [t('sheet-contradicted')],
    cells: ({ id }) => [say(clauses(byLine.get(id)?.map(({ reason }) => reason) ?? []))],
  };
}

/** The figures do not show that an end is only assumed. */
function openColumn<Item>(texts: (Phrase | undefined)[], { say, t }: Words): Columns<Item> {
  return {
    shown: texts.some(Boolean),
    headings: [t('estimate-open-heading')],
    cells: (_, at) => [say(texts[at] ?? '')],
  };
}

export function objectYearsTable(project: Project, result: Interpretation, words: Words): Rows {
  const { say, t } = words;
  const { calendar } = result.run;
  const [known, byTypes, attributes] = [knownDatesOf(project), datesByTypes(project), byId(project.attributes)];
  const objects = objectsWithYears(project, result);
  const termini = objects.map(({ id }) => terminusOf(project, calendar, id));
  const latestOf = (id: Id): string | undefined => attributes.get(byTypes.get(id)?.after?.attribute ?? 0)?.label;
  return tableOf(objects, [
    {
      headings: [t('item-heading', { side: 'objects' }), t('item-heading', { side: 'stages' })],
      cells: ({ label }, row) => [
        label,
        row < result.objects.length ? stageNameOfRow(result, row) : t('knowledge-set-aside'),
      ],
    },
    { shown: calendar, headings: estimateHeadings(t('sheet-year'), words), cells: ({ id }) => calendar?.years[id] },
    openColumn(
      objects.map(({ id }) => calendar?.open[id] && intervalText(calendar.years[id], calendar.open[id])),
      words,
    ),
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
    contradictedColumn(project, result, 'objects', words),
    {
      shown: byTypes.size,
      headings: [t('date-mean-ceramic')],
      cells: ({ id }) => {
        const mean = byTypes.get(id)?.mean ?? null;
        return mean === null ? null : [wholeYear(mean)];
      },
    },
    {
      shown: byTypes.size || termini.some(Boolean),
      headings: [t('sheet-post-quem')],
      cells: (_, row) => [termini[row]?.year],
    },
    { shown: byTypes.size, headings: [t('sheet-latest-attribute')], cells: ({ id }) => [latestOf(id)] },
    {
      shown: objects.some(({ id }, row) => termini[row]?.source !== latestOf(id)),
      headings: [t('estimate-terminus-heading')],
      cells: (_, row) => [say(termini[row]?.source ?? '')],
    },
    {
      shown: objects.some(({ id }) => residualShare(result, id) !== undefined),
      headings: [t('estimate-residual-heading')],
      cells: ({ id }) => {
        const share = residualShare(result, id);
        return share === undefined ? null : [Math.round(100 * share)];
      },
    },
  ]);
}

function spanColumns<Item>(result: Interpretation, spans: (YearSpan | null)[], words: Words): Columns<Item>[] {
  return [
    {
      shown: result.run.calendar,
      headings: [words.t('sheet-start'), words.t('sheet-end')].flatMap((name) => estimateHeadings(name, words)),
      cells: (_, at) => spans[at] && [...spans[at].start, ...spans[at].end],
    },
    openColumn(
      spans.map((span) => span?.open && describeSpan(span)),
      words,
    ),
  ];
}

export function stageYearsTable(result: Interpretation, words: Words): Rows {
  const stages = stagesOfBothLevels(result);
  return tableOf(stages, [
    { headings: [words.t('item-heading', { side: 'stages' })], cells: ({ name }) => [name] },
    ...spanColumns(
      result,
      stages.map(({ years }) => years),
      words,
    ),
  ]);
}

export function attributeYearsTable(project: Project, result: Interpretation, words: Words): Rows {
  const ranges = typeRanges(project);
  return tableOf(result.attributes, [
    { headings: [words.t('item-heading', { side: 'attributes' })], cells: ({ label }) => [label] },
    ...spanColumns(
      result,
      result.attributes.map((_, column) => lifeSpanOf(result, column)),
      words,
    ),
    {
      shown: ranges.size,
      headings: [words.t('sheet-known-date')],
      cells: ({ id }) => {
        const range = ranges.get(id);
        return range && [words.say(rangeText(range))];
      },
    },
    contradictedColumn(project, result, 'attributes', words),
  ]);
}
