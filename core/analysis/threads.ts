// How the engine shares out its work. It knows nothing of workers: `threads/pool.ts` supplies them.

/** What survives being copied to another thread: no functions, and so no instances of our classes. */
type Plain<T> = T extends ArrayBufferView
  ? T
  : T extends (...args: never[]) => unknown
    ? never
    : { [Key in keyof T]: Plain<T[Key]> };

/** A function listed in `tasks.ts`. Its result depends on its arguments alone, and it leaves them as they are. */
export type Task<Args extends unknown[], Result> = (...args: Args) => Result;

/** Gives a result, waiting for it or working it out if need be. */
export type Pending<Result> = () => Result;

/** A task that needs random numbers is given a seed, so it does not matter which thread runs it, or when. */
export abstract class Threads {
  /** Lets any thread begin on the calls. Their arguments must not change until the results are in. */
  abstract startAll<Args extends unknown[], Result>(
    task: Task<Args, Result>,
    calls: NoInfer<Args & Plain<Args>>[],
  ): Pending<Result>[];

  start<Args extends unknown[], Result>(task: Task<Args, Result>, call: NoInfer<Args & Plain<Args>>): Pending<Result> {
    return this.startAll(task, [call])[0];
  }

  runAll<Args extends unknown[], Result>(task: Task<Args, Result>, calls: NoInfer<Args & Plain<Args>>[]): Result[] {
    return resultsOf(this.startAll(task, calls));
  }
}

export function resultsOf<Result>(pending: Pending<Result>[]): Result[] {
  return pending.map((result) => result());
}

class OneThread extends Threads {
  startAll<Args extends unknown[], Result>(task: Task<Args, Result>, calls: Args[]): Pending<Result>[] {
    return calls.map((args) => {
      let done: { result: Result } | undefined;
      return () => (done ??= { result: task(...args) }).result;
    });
  }
}

/** Runs each call when its result is first asked for. */
export const ONE_THREAD: Threads = new OneThread();
