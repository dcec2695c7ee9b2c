// What all the formats have in common: the record of one unit names others, under a word that says how they stand to it.
import { message, type Message } from '../../../core/language/message';
import type { HarrisMatrix } from '../../../core/model/files/harris';
import { cleanLabel } from '../../../core/model/records/cell-text';

/** How the units named stand to the unit whose record it is. */
export type Sense = 'later' | 'earlier' | 'same';

export function emptyMatrix(format: Message): HarrisMatrix {
  return { format, relations: [], same: [], names: [], warnings: [] };
}

export function unitsIn(list: string, separator: string): string[] {
  return list.split(separator).map(cleanLabel).filter(Boolean);
}

export function addRecord(matrix: HarrisMatrix, unit: string, word: string, sense: Sense, others: string[]): void {
  for (const other of others) {
    const source = message('harris-source-record', { unit, other, heading: word });
    if (sense === 'same') matrix.same.push([unit, other]);
    else if (sense === 'later') matrix.relations.push({ earlier: unit, later: other, source });
    else matrix.relations.push({ earlier: other, later: unit, source });
  }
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
