// The columns and fields that are offered for each choice, the sensible ones first.
import { analysisOf, recordsOf, type Project } from '../../core/model/project';
import { codedColumn, type Coded, type FindList } from '../../core/model/records/find-list';
import { isKnown } from '../../core/model/records/kinds';
import { fieldValue, type Field, type Id } from '../../core/model/records/table';
import { fieldsAndColumns } from '../../core/tabulation/losses';
import { isNumeric, sampleOf } from './column-values';

export interface Offer {
  likely: Field[];
  others: Field[];
}

/** Fewer rows have no order. */
const FEWEST_GROUPS = 3;
/** A column with more values for each line names the lines, and does not sort them into kinds. */
const MOST_KINDS_A_LINE = 0.5;
/** A column with more is no flag such as "residual". */
const MOST_FLAGS = 30;

function offer(fields: readonly Field[], isLikely: (id: Id) => boolean): Offer {
  const likely = fields.filter(({ id }) => isLikely(id));
  return { likely, others: fields.filter((field) => !likely.includes(field)) };
}

/** Whether recorded objects share its values, and still leave enough groups. */
export function groupsObjects(project: Project, field: Id): boolean {
  const values = recordsOf(project)
    .objects.map((object) => fieldValue(object, field))
    .filter(isKnown);
  const { size } = new Set(values);
  return size >= FEWEST_GROUPS && size < values.length;
}

export function objectsOffer(project: Project): Offer {
  const { findList, coordinates } = project;
  const imported = findList?.objects.length === 1 ? findList.objects : [];
  return offer(
    fieldsAndColumns(project).filter(({ id }) => !imported.includes(id)),
    (id) => id !== coordinates?.x && id !== coordinates?.y && groupsObjects(project, id),
  );
}

/** A number of its own on every line, with hardly a gap. */
function isRunningNumber(column: Coded): boolean {
  const numbers = sampleOf(column).map(Number);
  const isDense = Math.max(...numbers) - Math.min(...numbers) < 2 * column.codes.length;
  return column.values.length > column.codes.length && numbers.every(Number.isInteger) && isDense;
}

export function listOffers(project: Project, list: FindList): Record<'attributes' | 'measure' | 'skipped', Offer> {
  const { findLines, fields } = recordsOf(project);
  const coded = (id: Id): Coded => codedColumn(list, findLines, id);
  const kinds = (id: Id): number => coded(id).values.length - 1;
  const numeric = new Set(list.columns.map(({ id }) => id).filter((id) => isNumeric(coded(id), list.decimal)));
  const describesObjects = (id: Id): boolean => list.objects.includes(id) || fields.some((field) => field.id === id);
  const sortsLines = (id: Id): boolean => kinds(id) > 1 && kinds(id) <= MOST_KINDS_A_LINE * findLines.length;
  return {
    attributes: offer(
      list.columns,
      (id) => list.attributes.includes(id) || (sortsLines(id) && !numeric.has(id) && !describesObjects(id)),
    ),
    measure: offer(
      list.columns.filter(({ id }) => numeric.has(id) || id === analysisOf(project).choices.measure),
      (id) => !describesObjects(id) && !list.attributes.includes(id) && !isRunningNumber(coded(id)),
    ),
    skipped: offer(
      list.columns,
      (id) => kinds(id) > 0 && kinds(id) <= MOST_FLAGS && (kinds(id) <= 2 || !numeric.has(id)),
    ),
  };
}

export function without({ likely, others }: Offer, ids: readonly Id[]): Offer {
  const isKept = ({ id }: Field): boolean => !ids.includes(id);
  return { likely: likely.filter(isKept), others: others.filter(isKept) };
}
