import { idSource, type Project } from '../model/project';
import { NEW_ID, type Certainty, type Run } from '../model/result';
import type { Id } from '../model/table';
import { insert, remove, set, update, type Edit } from './edit';

/** Keeps a new run beside the earlier ones and shows it. Ids are given only now, because edits go on during an analysis. */
export function addRun(project: Project, run: Run): Edit {
  const newId = idSource(project);
  const id = newId();
  const named = <T extends { id: Id }>(item: T): T => (item.id === NEW_ID ? { ...item, id: newId() } : item);
  const stages = run.computed.stages.map(named);
  return {
    label: 'Analyze',
    commands: [
      insert(
        'runs',
        [{ ...run, id, computed: { ...run.computed, stages }, strands: run.strands.map(named) }],
        project.runs.length,
      ),
      set({ currentRun: id }),
    ],
  };
}

export function addCertainty(project: Project, run: Run['id'], certainty: Certainty): Edit {
  return {
    label: 'Assess certainty',
    commands: [
      update(
        'runs',
        project.runs.filter(({ id }) => id === run).map((kept) => ({ ...kept, certainty })),
      ),
    ],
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
