/** Stages this much alike (Jaccard) are the same stage, and keep their name, colour, notes and pins. */
const SAME_STAGE = 1 / 3;

/** For each class of `next`, the index of the class in `previous` that it continues, or −1. */
export function matchClasses(next: number[][], previous: number[][], least = SAME_STAGE): number[] {
  const classOf = new Map(previous.flatMap((members, index) => members.map((member) => [member, index] as const)));
  const pairs = next.flatMap((members, index) => {
    const shared = new Map<number, number>();
    for (const old of members.flatMap((member) => classOf.get(member) ?? []))
      shared.set(old, (shared.get(old) ?? 0) + 1);
    return [...shared].map(([old, count]) => ({
      index,
      old,
      likeness: count / (members.length + previous[old].length - count),
    }));
  });
  const matches = next.map(() => -1);
  for (const { index, old, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness >= least && matches[index] < 0 && !matches.includes(old)) matches[index] = old;
  }
  return matches;
}
