import type { HarrisMatrix } from '../../../core/model/files/harris';
import { cleanLabel } from '../../../core/model/records/cell-text';

export function unitsIn(list: string, separator: string): string[] {
  return list.split(separator).map(cleanLabel).filter(Boolean);
}

/** A relation of a group holds for each of its members, and for the members of groups inside it. */
export function withoutGroups(matrix: HarrisMatrix, members: Map<string, string[]>): HarrisMatrix {
  const unitsOf = (unit: string): string[] => {
    const reached = new Set([unit]);
    for (const group of reached) for (const member of members.get(group) ?? []) reached.add(member);
    return [...reached].filter((member) => !members.get(member)?.length);
  };
  return {
    ...matrix,
    relations: matrix.relations.flatMap(({ earlier, later, source }) =>
      unitsOf(earlier).flatMap((first) => unitsOf(later).map((second) => ({ earlier: first, later: second, source }))),
    ),
  };
}
