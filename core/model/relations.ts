import { message } from '../language/message';
import { groupBy } from '../math/arrays';
import { Precedence, type Pair } from '../math/precedence';
import { Problem } from '../problem';
import type { Project, Relation } from './project';
import { indexById, type Id } from './records/table';

type Stratigraphy = Pick<Project, 'relations' | 'contemporaries'>;

export function circleProblem(chain: string[]): Problem {
  return new Problem(message('model-circle', { chain: chain.join(' → ') }));
}

/** Sets that share a member, joined. */
export function joinedSets<T>(sets: readonly (readonly T[])[]): T[][] {
  const setOf = new Map<T, Set<T>>();
  for (const members of sets) {
    const joined = new Set(members.flatMap((member) => [...(setOf.get(member) ?? [member])]));
    for (const member of joined) setOf.set(member, joined);
  }
  return [...new Set(setOf.values())].map((set) => [...set]).filter(({ length }) => length > 1);
}

/** The sets of contemporaries among the project's objects, or among some of them. */
export function contemporariesOf(
  { objects, contemporaries }: Pick<Project, 'objects' | 'contemporaries'>,
  among = objects,
): Id[][] {
  const known = indexById(among);
  return contemporaries.map((set) => set.filter((id) => known.has(id))).filter(({ length }) => length > 1);
}

/** Without those of rows that only other analyses have. */
export function relationsWithin(relations: readonly Relation[], known: { has(id: Id): boolean }): Relation[] {
  return relations.filter(({ earlier, later }) => known.has(earlier) && known.has(later));
}

/** The relations among all the project's objects, by their index. A cycle is refused with its chain. */
export function precedenceOf(project: Stratigraphy & Pick<Project, 'objects'>): Precedence {
  const { objects, relations } = project;
  const indexOf = indexById(objects);
  const sets = contemporariesOf(project).map((set) => set.map((id) => indexOf.get(id) ?? 0));
  // Each set of contemporaries gets an item before and one after it, which take the relations of all its members.
  const entry = new Map(sets.flatMap((set, at) => set.map((index) => [index, objects.length + 2 * at] as const)));
  const into = (index: number): number => entry.get(index) ?? index;
  const outOf = (index: number): number => into(index) + Number(entry.has(index));
  const pairs: Pair[] = [
    ...relationsWithin(relations, indexOf).map(({ earlier, later }): Pair => [
      outOf(indexOf.get(earlier) ?? 0),
      into(indexOf.get(later) ?? 0),
    ]),
    ...sets.flat().flatMap((index): Pair[] => [
      [into(index), index],
      [index, outOf(index)],
    ]),
  ];
  const precedence = new Precedence(objects.length + 2 * sets.length, pairs, sets);
  const cycle = precedence
    .cycle()
    ?.slice(0, -1)
    .filter((index) => index < objects.length);
  if (!cycle) return precedence;
  const nameOf = (index: number): string =>
    (sets.find((set) => set.includes(index)) ?? [index]).map((member) => objects[member].label).join(' = ');
  if (cycle.length === 1 && entry.has(cycle[0]))
    throw new Problem(message('model-same-time', { names: nameOf(cycle[0]) }));
  throw circleProblem([...cycle, cycle[0]].map(nameOf));
}

/** The relations that order two of the given objects, directly or through others. */
export function relationsAmong(
  { relations, contemporaries }: Stratigraphy,
  objects: readonly { id: Id }[],
): Relation[] {
  const peers = new Map(contemporaries.flatMap((set) => set.map((id) => [id, set] as const)));
  const reached = (from: 'earlier' | 'later', to: 'earlier' | 'later'): Set<Id> => {
    const leaving = groupBy(relations, (relation) => relation[from]);
    const ids = new Set(objects.map(({ id }) => id));
    for (const id of ids) {
      for (const relation of leaving.get(id) ?? []) ids.add(relation[to]);
      for (const peer of peers.get(id) ?? []) ids.add(peer);
    }
    return ids;
  };
  const [after, before] = [reached('earlier', 'later'), reached('later', 'earlier')];
  return relations.filter(({ earlier, later }) => after.has(earlier) && before.has(later));
}

/** The relations between two of the objects that their order breaks. */
export function brokenBy(order: readonly { id: Id }[], relations: readonly Relation[]): Relation[] {
  const placeOf = indexById(order);
  return relations.filter(({ earlier, later }) => (placeOf.get(earlier) ?? -1) > (placeOf.get(later) ?? Infinity));
}
