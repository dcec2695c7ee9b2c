// The list of spot dates.
import { typeRanges } from '../../dates/type-dates';
import { isClosed, type YearRange } from '../../dates/years';
import { clauses, joined, listed, message, type Message, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import { sum } from '../../math/arrays';
import { totalHeading } from '../../model/contents';
import type { Project } from '../../model/project';
import { byId, type Id } from '../../model/records/table';
import { applicable, rounded } from '../../wording';
import { judgedDates } from '../calendar/doubts';
import { residualShare } from '../calendar/residual';
import { endsOf } from '../calendar/tables';
import type { Interpretation } from '../interpret';
import { absenceText } from '../placing/words';
import { tableOf, withoutEmptyColumns, type Rows } from '../rows';
import { entriesOf, type Entry } from './entries';
import { centuryText, shortRangeText } from './round-years';
import { spotDateOf, type SpotDate } from './spot-date';

/** A group with fewer is too small to show that anything later is missing. */
const FEWEST = { pieces: 10, attributes: 3 };

type Line = Entry & { spot: SpotDate; amounts: number[] };

/** Graves are not judged by their pieces, even if those are counted. */
function isByPieces({ contents }: Interpretation): boolean {
  return contents.kind === 'pieces' && contents.suits === 'counts';
}

export function spotDateLegend(result: Interpretation): Phrase {
  return joined([
    message(result.run.calendar ? 'tables-spot-legend-estimated' : 'tables-spot-legend-types'),
    message('tables-spot-legend'),
    isByPieces(result)
      ? message('tables-spot-legend-pieces', { count: FEWEST.pieces })
      : message('tables-spot-legend-few', { count: FEWEST.attributes }),
  ]);
}

function isDated({ spot: { years } }: Line): boolean {
  return Number.isFinite(years.from) || Number.isFinite(years.to);
}

function dateText(line: Line, needsEra: boolean): Phrase {
  const { years, coin } = line.spot;
  if (!isDated(line)) return message('tables-undated');
  if (!isClosed(years)) {
    if (!line.years || years.from === coin) return shortRangeText(years, needsEra);
    const end = years.to === Infinity ? years.from : years.to;
    const year = shortRangeText({ from: end, to: end }, needsEra);
    return message(years.to === Infinity ? 'tables-after-about' : 'tables-before-about', { year });
  }
  const range = shortRangeText(years, needsEra);
  if (line.years && line.open === 'both') return message('estimate-perhaps', { years: range });
  if (years.from === years.to) return range;
  const [text, century] = [message('calendar-circa', { years: range }), centuryText(years)];
  return century ? message('bracketed', { text, aside: century }) : text;
}

function basisText({ years: estimate, spot: { basis } }: Line): Phrase {
  const sources = joined(
    basis.map((source) => message(`tables-by-${source}`)),
    ', ',
  );
  if (!estimate) return sources;
  return message('tables-estimated', { sources: basis.length > 0 ? sources : message('tables-by-others') });
}

/** Only a header, unless some object has a date from the run or from its types. `forSheet` adds the figures to sort by. */
export function spotDateTable(project: Project, result: Interpretation, words: Words, forSheet = false): Rows {
  const { say, t } = words;
  const { calendar } = result.run;
  if (!calendar && typeRanges(project).size === 0) return [[]];
  const lines = entriesOf(project, result, words).map((entry): Line => ({
    ...entry,
    spot: spotDateOf(project, calendar, entry),
    amounts: [...(project.cells.get(entry.object.id)?.values() ?? [])].flatMap((value) => value || []),
  }));
  if (!lines.some(isDated)) return [[]];
  const needsEra = lines.some(({ spot }) => endsOf(spot.years).some((year = 1) => year < 0));
  const written = (range: YearRange): string => say(shortRangeText(range, needsEra));
  const attributes = byId(project.attributes);
  const labelOf = (id: Id): string => attributes.get(id)?.label ?? '';
  const labels = (ids: Id[]): Phrase =>
    listed(ids.map(labelOf).filter(Boolean).sort(words.compare), forSheet ? Infinity : undefined);

  function cautions(line: Line): Phrase[] {
    const { object, placed, spot, amounts, years } = line;
    const isSmall = isByPieces(result) ? sum(amounts) < FEWEST.pieces : amounts.length < FEWEST.attributes;
    const doubted = judgedDates(project, calendar, object.id).filter(({ doubt }) => doubt);
    const aboutDate = ({ years, doubt }: (typeof doubted)[number]): Message =>
      message(doubt?.isLeftOut ? 'tables-unused' : 'tables-doubted', { what: written(years) });
    return applicable([
      isSmall && isDated(line) && message('tables-small'),
      !years && !isSmall && isByPieces(result) && spot.latest?.count === 1 && message('tables-one-piece'),
      spot.residual.length > 0 && message('tables-residual', { labels: labels(spot.residual) }),
      spot.caution && message(`tables-${spot.caution}`),
      spot.unused.length > 0 && message('tables-unused', { what: labels(spot.unused) }),
      ...doubted.map(aboutDate),
      placed?.placing?.fits === false && message('placed-no-fit'),
      placed &&
        (years || placed.why === 'hand' || placed.why === 'field') &&
        message('tables-not-ordered', { why: absenceText(placed.why) }),
    ]);
  }

  const rows = tableOf(lines, [
    { headings: [t('item-heading', { side: 'objects' })], cells: ({ object }) => [object.label] },
    {
      headings: [say(totalHeading(result.contents))],
      cells: ({ amounts }) => [result.contents.kind === 'marks' ? amounts.length : rounded(sum(amounts))],
    },
    {
      headings: [t('sheet-latest-attribute'), t('tables-its-range')],
      cells: ({ spot: { latest } }) => latest && [labelOf(latest.attribute), written(latest.range)],
    },
    {
      headings: [t('tables-coin')],
      cells: ({ spot: { coin } }) => [forSheet || coin === undefined ? coin : written({ from: coin, to: coin })],
    },
    { headings: [t('tables-spot-date')], cells: (line) => [say(dateText(line, needsEra))] },
    {
      shown: forSheet,
      headings: [t('tables-from'), t('tables-to')],
      cells: ({ spot }) => endsOf(spot.years),
    },
    { headings: [t('tables-rests-on')], cells: (line) => [say(basisText(line))] },
    {
      headings: [t('estimate-residual-heading')],
      cells: ({ object }) => {
        const share = residualShare(result, object.id);
        return share === undefined ? null : [Math.round(100 * share)];
      },
    },
    { headings: [t('output-remarks')], cells: (line) => [say(clauses(cautions(line)))] },
  ]);
  return withoutEmptyColumns(rows);
}
