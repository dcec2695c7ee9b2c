// The relations that an OxCal model must be told, because its sequence of phases does not imply them.
import type { Pair } from '../../core/math/precedence';
import type { Project } from '../../core/model/project';
import { indexById, type Id } from '../../core/model/records/table';
import { precedenceOf } from '../../core/model/relations';
import type { Calendar } from '../../core/model/results/calendar';

/** Each by its place among the dated objects. */
interface ModelRelations {
  stated: Pair[];
  againstPhases: Pair[];
  contemporaries: readonly number[][];
}

/** Relations run on through undated objects. Those that the run ruled out, or that follow from others, are left out. */
export function relationsFor(
  project: Project,
  dated: { id: Id; phase: number }[],
  ruledOut: Calendar['ruledOut'],
): ModelRelations {
  const wrong = new Set(ruledOut.map(String));
  const isKept = (earlier: Id, later: Id): boolean => !wrong.has(String([earlier, later]));
  const relations = project.relations.filter(({ earlier, later }) => isKept(earlier, later));
  const rowOf = indexById(project.objects);
  const among = precedenceOf({ ...project, relations }).among(dated.map(({ id }) => rowOf.get(id) ?? 0));
  const pairs = among.pairs.filter(([earlier, later]) => isKept(dated[earlier].id, dated[later].id));
  const gap = ([earlier, later]: Pair): number => dated[later].phase - dated[earlier].phase;
  const within = pairs.filter((pair) => gap(pair) === 0);

  const next = dated.map((): number[] => []);
  for (const [earlier, later] of within) next[earlier].push(later);
  const stated = next.flatMap((direct, earlier) => {
    const implied = new Set(direct.flatMap((later) => next[later]));
    for (const item of implied) for (const further of next[item]) implied.add(further);
    return direct.filter((later) => !implied.has(later)).map((later): Pair => [earlier, later]);
  });
  return { stated, againstPhases: pairs.filter((pair) => gap(pair) < 0), contemporaries: among.contemporaries };
}
