// Single finds that the current analysis leaves out.
import { message } from '../../language/message';
import { analysisOf, type Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { asAnalyzed, lineage } from '../../tabulation/as-analyzed';
import { pairFinder } from '../../tabulation/draft';
import type { Edit } from '../edit';
import { changeChoices, type Subject } from './change';

export type Find = readonly [object: Id, attribute: Id];

export interface IgnoredFind {
  find: Find;
  reason?: string;
}

/** Gives the finds that a cell holds before the typology, so that they stay ignored when that changes. */
function findsBeforeTypology(project: Project): (cell: Find) => Find[] {
  const analysis = analysisOf(project);
  const { variants, merges } = analysis.choices;
  const plain = { ...analysis, choices: { ...analysis.choices, variants: [], merges: [] } };
  const { cells } = asAnalyzed({ ...project, analyses: [plain] });
  return ([object, attribute]) => {
    const members = merges.find(({ id }) => id === attribute)?.members ?? [attribute];
    const sources = members.flatMap((member) => {
      const variant = variants.find(({ id }) => id === member);
      const isMoved = variants.some(({ of, objects }) => of === member && objects.includes(object));
      if (variant) return variant.objects.includes(object) ? [variant.of] : [];
      return isMoved ? [] : [member];
    });
    return sources.filter((source) => cells.get(object)?.get(source)).map((source) => [object, source]);
  };
}

/** Finds as they stand in `choices.ignored`, whether or not they are there already. */
export function ignoreRecorded(project: Project, finds: readonly IgnoredFind[]): Edit {
  const all = new Map(
    [...analysisOf(project).choices.ignored, ...finds.map(({ find }) => find)].map(([object, attribute]) => [
      `${object} ${attribute}`,
      [object, attribute] as [Id, Id],
    ]),
  );
  const reasons = finds.flatMap(({ find, reason }): [Subject, string][] => (reason ? [[find, reason]] : []));
  return changeChoices(project, { ignored: [...all.values()] }, message('choice-edit-ignore'), reasons);
}

/** Cells of the analysis's table. Those that hold nothing are passed over. */
export function ignoreFinds(project: Project, cells: readonly Find[], reason = ''): Edit {
  const finds = cells.flatMap(findsBeforeTypology(project));
  if (finds.length === 0) throw new Problem(message('choice-no-finds'));
  return ignoreRecorded(
    project,
    finds.map((find) => ({ find, reason })),
  );
}

/** The entries of `choices.ignored` that would fall into a cell of the analysis's table. */
export function ignoredIn(project: Project, [object, attribute]: Find): Find[] {
  const [objects, attributes] = [lineage(project, object), lineage(project, attribute)];
  return analysisOf(project).choices.ignored.filter(([o, a]) => objects.has(o) && attributes.has(a));
}

/** Takes entries out of `choices.ignored`. */
export function heedFinds(project: Project, finds: readonly Find[]): Edit {
  const isHeeded = pairFinder(finds);
  const ignored = analysisOf(project).choices.ignored.filter(([object, attribute]) => !isHeeded(object, attribute));
  return changeChoices(
    project,
    { ignored },
    message('choice-edit-heed'),
    finds.map((find) => [find, '']),
  );
}
