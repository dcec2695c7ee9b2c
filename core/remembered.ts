// Projects, results and tables never change, so whatever follows from them need be worked out only once.

/** The answers for all sources that begin in one way. An object is held weakly, so its answers go when it does. */
interface Branch<Value> {
  answer?: { value: Value };
  objects?: WeakMap<object, Branch<Value>>;
  others?: Map<unknown, Branch<Value>>;
}

function branchFor<Value>(branch: Branch<Value>, source: unknown): Branch<Value> {
  const isObject = typeof source === 'object' && source !== null;
  let next = isObject ? branch.objects?.get(source) : branch.others?.get(source);
  if (next) return next;
  next = {};
  if (isObject) (branch.objects ??= new WeakMap()).set(source, next);
  else (branch.others ??= new Map()).set(source, next);
  return next;
}

interface Memory<Args> {
  /** All that the answer depends on, if that is not the arguments themselves. */
  sourcesOf?: (...args: NoInfer<Args> & unknown[]) => unknown[];
  /** Beyond this many answers, the earlier ones are forgotten. */
  most?: number;
}

/** More than the names and labels of a large table, and still little memory. */
export const OF_TEXTS = { most: 50_000 };

/** A pure function that gives its answer again when its sources are the very same values. */
export function remembered<Args extends unknown[], Value>(
  workOut: (...args: Args) => Value,
  { sourcesOf, most = Infinity }: Memory<Args> = {},
): (...args: Args) => Value {
  let root: Branch<Value> = {};
  let count = 0;
  return (...args) => {
    // `map` and its like pass more arguments than were asked for.
    const sources = sourcesOf ? sourcesOf(...args) : args.slice(0, workOut.length);
    const known = sources.reduce<Branch<Value>>(branchFor, root).answer;
    if (known) return known.value;
    const value = workOut(...args);
    if (++count > most) [root, count] = [{}, 1];
    sources.reduce<Branch<Value>>(branchFor, root).answer = { value };
    return value;
  };
}
