// The catalogue: all that is recorded of each object, and what the result makes of it.
import { clauses, joined, message, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import type { Project } from '../../model/project';
import { fieldValue, indexById, type CellValue, type Id } from '../../model/records/table';
import { applicable, rounded } from '../../wording';
import { estimateHeadings } from '../calendar/tables';
import { mainStageOf, stageNameOfRow, type Interpretation, type Stage } from '../interpret';
import { absenceText, placingRemarks, placingText } from '../placing/words';
import { tableOf, withoutEmptyColumns, type Rows } from '../rows';
import { intervalText } from '../year-spans';
import { noteReader } from './decision-tables';
import { entriesOf, type Entry } from './entries';
import { fieldsAsNumbers } from './field-numbers';

export const CATALOGUE_LEGEND = message('tables-catalogue-legend');

interface Find {
  id: Id;
  label: string;
  value: CellValue;
  isIgnored: boolean;
}

/** Gives an object's finds in natural order, and then those ignored, and the attributes that were not recorded. */
function findReader({ attributes, cells, derivation }: Project, { compare }: Words): (object: Id) => Find[] {
  const sorted = attributes.toSorted((a, b) => compare(a.label, b.label));
  const placeOf = indexById(sorted);
  const findsIn = (row: ReadonlyMap<Id, CellValue> | undefined, isIgnored: boolean): Find[] =>
    [...(row ?? [])]
      .flatMap(([id, value]) => (value === 0 ? [] : (placeOf.get(id) ?? [])))
      .sort((a, b) => a - b)
      .map((at) => ({ ...sorted[at], value: row?.get(sorted[at].id) ?? null, isIgnored }));
  return (object) => {
    const [own, ignored] = [findsIn(cells.get(object), false), findsIn(derivation?.ignored.get(object), true)];
    return [...[...own, ...ignored].filter(({ value }) => value), ...own.filter(({ value }) => !value)];
  };
}

/** "Bowl 3, Pin". Where a label ends in a figure or holds a comma, "Drag. 37 ×3; Pin, bronze". */
function findsWriter({ attributes }: Project, { contents }: Interpretation): (finds: Find[]) => Phrase {
  const isAmounts = contents.kind === 'amounts';
  const [hasFigures, hasCommas] = [/\d\S*$/, /,/].map((part) => attributes.some(({ label }) => part.test(label)));
  const beforeNumber = hasFigures ? (isAmounts ? message('tables-colon') : ' ×') : ' ';
  const written = ({ label, value, isIgnored }: Find): Phrase => {
    if (value === null) return message('tables-unrecorded', { label });
    const find = value === 1 && !isAmounts ? label : joined([label, rounded(value)], beforeNumber);
    return isIgnored ? message('tables-ignored', { find }) : find;
  };
  return (finds) => (hasCommas || isAmounts ? clauses(finds.map(written)) : joined(finds.map(written), ', '));
}

function standing({ row, placed }: Entry, { transitional }: Interpretation): Phrase {
  if (!placed) return row !== null && transitional.has(row) ? message('tables-transitional') : '';
  const why = absenceText(placed.why);
  return message(placed.placing?.fits ? 'tables-placed' : 'tables-not-ordered', { why });
}

/** `forSheet` adds the figures to sort by, and gives numeric fields as numbers. */
export function catalogueTable(project: Project, result: Interpretation, words: Words, forSheet = false): Rows {
  const { say, t } = words;
  const [findsOf, written, notesOn] = [findReader(project, words), findsWriter(project, result), noteReader(project)];
  const numbersOf = fieldsAsNumbers(project);
  const stageOf = ({ row }: Entry): Stage | undefined => result.stages[result.stageOfRow[row ?? -1]];
  const notes = ({ object: { id }, placed }: Entry, finds: Find[]): string => {
    const ofFinds = finds.flatMap(({ id: attribute, label }) => {
      const text = say(notesOn([id, attribute]));
      return text ? [message('labelled', { label, text })] : [];
    });
    const ofPlace = placed?.placing ? say(joined(placingRemarks(placed.placing))) : '';
    return say(clauses(applicable([say(notesOn(id)), ...ofFinds, ofPlace])));
  };
  const rows = tableOf(entriesOf(project, result, words), [
    {
      headings: [t('item-heading', { side: 'objects' }), t('item-heading', { side: 'stages' })],
      cells: ({ object, row, placed }) => [
        object.label,
        row === null ? (placed?.placing ? say(placingText(result, placed.placing)) : '') : stageNameOfRow(result, row),
      ],
    },
    {
      headings: [t('output-main-stage'), t('sheet-stage-dates')],
      cells: (entry) => {
        const stage = stageOf(entry);
        const main = stage && mainStageOf(result, stage);
        return [main?.name, stage?.dates || main?.dates];
      },
    },
    { headings: [t('tables-standing')], cells: (entry) => [say(standing(entry, result))] },
    {
      headings: [t('sheet-strand')],
      cells: ({ row, placed }) => {
        if (row === null) return placed?.placing?.fits ? [placed.placing.strand?.name] : null;
        const strand = result.strands[result.strandOfRow[row]];
        return strand && [strand.unsure.has(row) ? `${strand.name}?` : strand.name];
      },
    },
    { headings: [t('tables-years')], cells: ({ years, open }) => years && [say(intervalText(years, open))] },
    {
      headings: project.fields.map(({ label }) => label),
      cells: ({ object }) => (forSheet ? numbersOf(object) : project.fields.map(({ id }) => fieldValue(object, id))),
    },
    {
      headings: [t('tables-finds'), t('sheet-notes')],
      cells: (entry) => {
        const finds = findsOf(entry.object.id);
        return [say(written(finds)), notes(entry, finds)];
      },
    },
    {
      shown: forSheet,
      headings: [t('sheet-rank'), ...estimateHeadings(t('sheet-year'), words)],
      cells: ({ row, years }) => [row === null ? undefined : row + 1, ...(years ?? [])],
    },
  ]);
  return withoutEmptyColumns(rows);
}
