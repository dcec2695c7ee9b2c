import { analysisOf, type Project } from '../../model/project';
import { unmergedAttributes } from '../../tabulation/as-analyzed';

/** One row for each attribute, so that the file can be filled in. `as` is blank for one that stays as it is. */
export function typologyRows(project: Project): string[][] {
  const { choices, reasons } = analysisOf(project);
  const mergeOf = new Map(choices.merges.flatMap((merge) => merge.members.map((id) => [id, merge] as const)));
  const rows = unmergedAttributes(project).map(({ id, label }) => {
    const merge = mergeOf.get(id);
    return merge ? [label, merge.label, reasons[merge.id] ?? ''] : [label, '', ''];
  });
  return [['attribute', 'as', 'reason'], ...rows];
}
