// What the stratigraphy of the recorded objects says of their groups.
import { groupBy } from '../math/arrays';
import { getOrAdd } from '../math/maps';
import { Precedence, type Pair } from '../math/precedence';
import type { Loss, Project, Relation } from '../model/project';
import { byId, indexById, type Id, type TableObject } from '../model/records/table';
import { joinedSets, relationsWithin } from '../model/relations';
import { lossOf } from './losses';

type Members = ReadonlyMap<Id, ReadonlySet<Id>>;

/** An object whose finds are in several groups is in none of them for this purpose. */
function soleGroups(members: Members): { groupOf: Map<Id, Id>; divided: Set<Id> } {
  const [groupOf, divided] = [new Map<Id, Id>(), new Set<Id>()];
  for (const [group, ids] of members) {
    for (const id of ids) {
      if (groupOf.has(id)) divided.add(id);
      groupOf.set(id, group);
    }
  }
  for (const id of divided) groupOf.delete(id);
  return { groupOf, divided };
}

/** Chains run on through the objects that are in no group. Each relation takes the id of one that it stands for. */
function betweenGroups({ relations }: Project, groupOf: Map<Id, Id>): { carried: Relation[]; unnamed: Relation[] } {
  const leaving = groupBy(relations, ({ earlier }) => earlier);
  const found = new Map<string, { earlier: Id; later: Id; ids: Id[] }>();
  for (const first of relations) {
    const earlier = groupOf.get(first.earlier);
    const chain = new Set(earlier === undefined ? [] : [first]);
    for (const last of chain) {
      const later = groupOf.get(last.later);
      if (later === undefined) leaving.get(last.later)?.forEach((next) => chain.add(next));
      else if (earlier !== undefined && later !== earlier)
        getOrAdd(found, `${earlier} ${later}`, () => ({ earlier, later, ids: [] })).ids.push(first.id, last.id);
    }
  }
  const [carried, unnamed, taken] = [[] as Relation[], [] as Relation[], new Set<Id>()];
  for (const { earlier, later, ids } of found.values()) {
    const id = ids.find((candidate) => !taken.has(candidate));
    taken.add(id ?? ids[0]);
    (id === undefined ? unnamed : carried).push({ id: id ?? ids[0], earlier, later });
  }
  return { carried, unnamed };
}

/** Parts of two features can lie above each other both ways, and then the stratigraphy says nothing of the wholes. */
function inCircles(groups: readonly TableObject[], sets: Id[][], own: Relation[], carried: Relation[]): Set<Relation> {
  const indexOf = indexById(groups);
  for (const [first, ...others] of sets) for (const id of others) indexOf.set(id, indexOf.get(first) ?? 0);
  const pairOf = ({ earlier, later }: Relation): Pair => [indexOf.get(earlier) ?? 0, indexOf.get(later) ?? 0];
  const circling = new Set<Relation>();
  for (;;) {
    const left = carried.filter((relation) => !circling.has(relation));
    const cycle = new Precedence(groups.length, [...own, ...left].map(pairOf)).cycle() ?? [];
    const steps = new Set(cycle.slice(1).map((later, at) => String([cycle[at], later])));
    const guilty = left.filter((relation) => steps.has(String(pairOf(relation))));
    if (guilty.length === 0) return circling;
    for (const relation of guilty) circling.add(relation);
  }
}

export interface Stratified extends Pick<Project, 'relations' | 'contemporaries'> {
  losses: Loss[];
}

export function withRelations(records: Project, groups: readonly TableObject[], members: Members): Stratified {
  const { groupOf, divided } = soleGroups(members);
  const lines = byId([...records.objects, ...groups]);
  const labelOf = (id: Id): string => lines.get(id)?.label ?? '';
  // A feature lasts longer than any one of its layers, so it is only of their time if it has no other.
  const aloneIn = (id: Id): Id[] => {
    const group = groupOf.get(id);
    return group !== undefined && members.get(group)?.size === 1 ? [group] : [];
  };
  const known = byId(groups);
  const own = relationsWithin(records.relations, known);
  const ownSets = records.contemporaries.map((set) => set.filter((id) => known.has(id)));
  const allSets = records.contemporaries.map((set) => set.flatMap((id) => (known.has(id) ? [id] : aloneIn(id))));
  // What the user says of the groups themselves outweighs what is carried up.
  const inGroups = inCircles(groups, joinedSets(allSets), [], own).size > 0 ? ownSets : allSets;
  const contemporaries = joinedSets(inGroups);
  const lostSets = records.contemporaries.filter(
    (set, at) => new Set(set.flatMap((id) => groupOf.get(id) ?? [])).size > Math.max(1, inGroups[at].length),
  );

  const ownPairs = new Set(own.map(({ earlier, later }) => `${earlier} ${later}`));
  const { carried: all, unnamed } = betweenGroups(records, groupOf);
  const carried = all.filter(({ earlier, later }) => !ownPairs.has(`${earlier} ${later}`));
  const circling = inCircles(groups, contemporaries, own, carried);
  const ofDivided = records.relations.filter(({ earlier, later }) => divided.has(earlier) || divided.has(later));
  const lost = [...circling, ...unnamed, ...ofDivided];
  return {
    relations: [...own, ...carried.filter((relation) => !circling.has(relation))],
    contemporaries,
    losses: [
      ...lossOf(
        'relations',
        lost.map(({ earlier, later }) => `${labelOf(earlier)} → ${labelOf(later)}`),
      ),
      ...lossOf(
        'contemporaries',
        lostSets.map((set) => set.map(labelOf).join(' = ')),
      ),
    ],
  };
}
