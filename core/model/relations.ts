import { Precedence } from '../math/precedence';
import { Problem } from '../problem';
import type { Project, Relation } from './project';
import { indexById } from './table';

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
