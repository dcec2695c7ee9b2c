// Which rows and columns of two analyses stand for the same finds, where the two have made different choices.
import { groupBy } from '../../math/arrays';
import { analysisOf, type Project } from '../../model/project';
import { byId, indexById, type Axis, type Id } from '../../model/records/table';
import { lineage } from '../../tabulation/as-analyzed';
import type { Interpretation } from '../interpret';
import type { Both } from './stage-links';

export interface Tabulated {
  project: Project;
  result: Interpretation;
}

export interface Pair {
  /** Its row or column in either result. */
  lines: Both<number>;
  /** The side whose line is a part of the other's; `null` if it is the same in both. */
  part: 0 | 1 | null;
}

/** Gives what a group or a merge unites. Any other line stands for itself. */
function memberReader(project: Project, axis: Axis): (id: Id) => readonly Id[] {
  const wholes = byId<{ id: Id }>(axis === 'objects' ? project.objects : analysisOf(project).choices.merges);
  return (id) => (wholes.has(id) && project.derivation?.makeup.get(id)) || [id];
}

/** Gives the one line of `other` that holds all of a line of `own`. A context that lies in two features has none. */
function holderReader(own: Project, other: Project, axis: Axis): (id: Id) => Id | undefined {
  const [ownMembers, otherMembers] = [memberReader(own, axis), memberReader(other, axis)];
  const held = other[axis].flatMap(({ id }) => otherMembers(id).map((member) => ({ member, holder: id })));
  const holdersOf = groupBy(held, ({ member }) => member);
  // A variant that both have is nearer than the attribute that it was split from.
  const nearest = (member: Id): Id[] => {
    const source = [...lineage(own, member)].find((id) => holdersOf.has(id));
    return holdersOf.get(source ?? member)?.map(({ holder }) => holder) ?? [];
  };
  return (id) => {
    const [first = [], ...others] = ownMembers(id).map(nearest);
    const common = first.filter((holder) => others.every((holders) => holders.includes(holder)));
    return common.length === 1 ? common[0] : undefined;
  };
}

/** In the order of the first result. */
export function pairsOf(sides: Both<Tabulated>, axis: Axis): Pair[] {
  const places = sides.map(({ result }) => indexById(result[axis]));
  const pairs = new Map<string, Pair>();
  for (const side of [0, 1] as const) {
    const [{ project, result }, other] = [sides[side], sides[1 - side].project];
    const [isShared, holderOf] = [byId<{ id: Id }>(other[axis]), holderReader(project, other, axis)];
    result[axis].forEach(({ id }, line) => {
      const there = places[1 - side].get(isShared.has(id) ? id : (holderOf(id) ?? id));
      if (there === undefined) return;
      const lines: Both<number> = side === 0 ? [line, there] : [there, line];
      if (!pairs.has(String(lines))) pairs.set(String(lines), { lines, part: isShared.has(id) ? null : side });
    });
  }
  return [...pairs.values()].sort(({ lines: a }, { lines: b }) => a[0] - b[0] || a[1] - b[1]);
}
