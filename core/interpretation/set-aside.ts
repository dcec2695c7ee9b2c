import type { Filter } from '../model/choices/scope';
import { analysisOf, type Project } from '../model/project';
import { byId, type Id } from '../model/records/table';
import type { Run, SetAside } from '../model/results/result';
import { compareLabels } from '../wording';

export function setAsideLabels(aside: SetAside, items: readonly { id: Id; label: string }[]): string[] {
  const known = byId(items);
  return aside.flatMap(({ id }) => known.get(id)?.label ?? []).sort(compareLabels);
}

/** A run of format 1 did not record its filter. While it is current, that of its analysis gives the same objects. */
export function filterOf(project: Project, run: Run): Filter {
  return (run.scope ?? analysisOf(project)).filter;
}
