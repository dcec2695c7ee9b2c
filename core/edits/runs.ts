import { currentRun, idSource, type Project } from '../model/project';
import { arrangementOf, type Arrangement, type Run } from '../model/result';
import type { Id } from '../model/table';
import { insert, remove, set, type Edit } from './edit';

/** Stages this much alike (Jaccard) are the same stage, and keep their name, colour and notes. */
const SAME_STAGE = 1 / 3;

/** For each stage of `next`, the id of the stage in `previous` that it continues, if any. */
export function matchStages(next: readonly (readonly Id[])[], previous: Arrangement['stages']): (Id | undefined)[] {
  const stageOf = new Map(previous.flatMap((stage) => stage.objects.map((object) => [object, stage] as const)));
  const pairs = next.flatMap((objects, index) => {
    const shared = new Map<Arrangement['stages'][number], number>();
    for (const stage of objects.flatMap((object) => stageOf.get(object) ?? []))
      shared.set(stage, (shared.get(stage) ?? 0) + 1);
    return [...shared].map(([stage, count]) => ({
      index,
      id: stage.id,
      likeness: count / (objects.length + stage.objects.length - count),
    }));
  });
  const matches: (Id | undefined)[] = next.map(() => undefined);
  for (const { index, id, likeness } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness >= SAME_STAGE && matches[index] === undefined && !matches.includes(id)) matches[index] = id;
  }
  return matches;
}

/** Keeps a new run beside the earlier ones and shows it. */
export function addRun(project: Project, run: Run): Edit {
  const newId = idSource(project);
  const previous = currentRun(project);
  const { stages, groups } = run.computed;
  const matches = matchStages(
    stages.map((stage) => stage.objects),
    previous ? arrangementOf(previous).stages : [],
  );
  const id = newId();
  const computed = { groups, stages: stages.map(({ objects }, index) => ({ id: matches[index] ?? newId(), objects })) };
  return {
    label: 'Analyze',
    commands: [insert('runs', [{ ...run, id, computed }], project.runs.length), set({ currentRun: id })],
  };
}

export function showRun(run: Run): Edit {
  return { label: 'Return to a run', commands: [set({ currentRun: run.id, settings: run.settings })] };
}

export function deleteRun(project: Project, run: Run): Edit {
  const others = project.runs.filter((other) => other !== run);
  const shown = project.currentRun === run.id ? (others.at(-1)?.id ?? null) : project.currentRun;
  return { label: 'Delete a run', commands: [set({ currentRun: shown }), remove('runs', [run.id])] };
}
