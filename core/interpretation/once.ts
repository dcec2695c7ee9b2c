import { cached } from '../math/cached';
import type { Project } from '../model/project';

/** Projects and results never change, so what follows from the two is worked out once and shared by all who ask. */
export function oncePerResult<Result extends object, Value>(
  workOut: (project: Project, result: Result) => Value,
): (project: Project, result: Result) => Value {
  const byProject = new WeakMap<Project, WeakMap<Result, Value>>();
  return (project, result) => {
    const byResult = cached(byProject, project, () => new WeakMap<Result, Value>());
    return cached(byResult, result, () => workOut(project, result));
  };
}
