// What the user knows about the lines that an analysis takes.
import { knownDatesOf } from '../dates/known-dates';
import type { End } from '../model/knowledge/hints';
import type { Project } from '../model/project';
import type { Id } from '../model/records/table';

/** The hints in use on the given objects or attributes, with their indices. */
export function hintsOn({ hints }: Project, lines: readonly { id: Id }[]): { line: number; end: End }[] {
  return lines.flatMap(({ id }, line) => (hints[id]?.used ? [{ line, end: hints[id].end }] : []));
}

/** The known dates of the given objects as an order: a higher `phase` is later, whatever the field's own scale. */
export function phasesOf(project: Project, objects: readonly { id: Id }[]): { row: number; phase: number }[] {
  const known = knownDatesOf(project);
  return objects.flatMap(({ id }, row) => {
    const value = known?.byObject.get(id)?.value ?? null;
    return value === null ? [] : [{ row, phase: known?.largerIsOlder ? -value : value }];
  });
}

/** The field of dates gives an order, and no years. */
export function holdsPhases(project: Project): boolean {
  const known = knownDatesOf(project);
  return known !== null && known.scale !== 'calendar';
}
