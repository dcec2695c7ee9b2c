import { groupBy } from '../math/arrays';
import { Precedence } from '../math/precedence';
import { Problem } from '../problem';
import type { Project, Relation } from './project';
import { indexById, type Id } from './table';

/** The relations among all the project's objects, by their index. A cycle is refused with its chain. */
export function precedenceOf({ objects }: Project, relations: readonly Relation[]): Precedence {
  const indexOf = indexById(objects);
  const precedence = new Precedence(
    objects.length,
    relations.map(({ earlier, later }) => [indexOf.get(earlier) ?? 0, indexOf.get(later) ?? 0]),
  );
  const cycle = precedence.cycle();
  if (cycle) {
    throw new Problem(
      `The relations run in a circle: ${cycle.map((index) => objects[index].label).join(' → ')}, each earlier than the next. Remove or turn round one of them.`,
    );
  }
  return precedence;
}

/** The relations that order two of the given objects, directly or through others. */
export function relationsAmong(relations: readonly Relation[], objects: readonly { id: Id }[]): Relation[] {
  const reached = (from: 'earlier' | 'later', to: 'earlier' | 'later'): Set<Id> => {
    const leaving = groupBy(relations, (relation) => relation[from]);
    const ids = new Set(objects.map(({ id }) => id));
    for (const id of ids) for (const relation of leaving.get(id) ?? []) ids.add(relation[to]);
    return ids;
  };
  const [after, before] = [reached('earlier', 'later'), reached('later', 'earlier')];
  return relations.filter(({ earlier, later }) => after.has(earlier) && before.has(later));
}
