import { getOrAdd } from '../../core/math/maps';

export type Import = [from: string, to: string];

/** The two entries of one folder, files or folders themselves, that an import leads between. */
function entriesOf([from, to]: Import): Import {
  const [a, b] = [from.split('/'), to.split('/')];
  const depth = a.findIndex((name, level) => name !== b[level]) + 1;
  return [a.slice(0, depth).join('/'), b.slice(0, depth).join('/')];
}

/** The imports that are part of a circle among the entries of any one folder. */
export function importsInCircles(imports: Import[]): Import[] {
  const uses = new Map<string, Set<string>>();
  for (const [user, used] of imports.map(entriesOf)) getOrAdd(uses, user, () => new Set()).add(used);
  const reachedFrom = (start: string): Set<string> => {
    const reached = new Set([start]);
    for (const entry of reached) uses.get(entry)?.forEach((next) => reached.add(next));
    return reached;
  };
  return imports.filter((pair) => {
    const [user, used] = entriesOf(pair);
    return reachedFrom(used).has(user);
  });
}
