// Every object of an analysis, whether it was ordered or not, as the catalogue and the spot dates list them.
import type { Words } from '../../language/words';
import type { Project } from '../../model/project';
import type { TableObject } from '../../model/records/table';
import type { Estimate } from '../../model/results/calendar';
import type { Interpretation } from '../interpret';
import { placedObjects, type PlacedObject } from '../placing/placed';
import { openEndIn, type OpenEnd } from '../year-spans';

export interface Entry {
  object: TableObject;
  /** In the result; `null` if it took no part, and is `placed` instead. */
  row: number | null;
  placed: PlacedObject | null;
  years: Estimate | null;
  open: OpenEnd;
}

/** In natural order. Finds that fit no stage get no years from their place. */
export function entriesOf(project: Project, result: Interpretation, { compare }: Words): Entry[] {
  const { calendar } = result.run;
  const entry = (object: TableObject, row: number | null, placed: PlacedObject | null): Entry => ({
    object,
    row,
    placed,
    years: calendar?.years[object.id] ?? (placed?.placing?.fits ? placed.placing.years : null),
    open: openEndIn(calendar, object.id),
  });
  return [
    ...result.objects.map((object, row) => entry(object, row, null)),
    ...placedObjects(project, result).map((placed) => entry(placed.object, null, placed)),
  ].sort((a, b) => compare(a.object.label, b.object.label));
}
