/** Waits for work on a drive that may not answer. `undefined` if it takes longer than so many milliseconds. */
export function within<T>(milliseconds: number, work: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<undefined>((done) => (timer = setTimeout(done, milliseconds, undefined)));
  return Promise.race([work, deadline]).finally(() => clearTimeout(timer));
}
