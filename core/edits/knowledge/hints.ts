import { message } from '../../language/message';
import type { End, Hints } from '../../model/knowledge/hints';
import type { Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import { set, type Edit } from '../edit';

function withHint({ hints }: Project, ids: readonly Id[], hint: Hints[Id] | null): Hints {
  const changed = new Set(ids.map(String));
  const kept = Object.entries(hints).filter(([id]) => !changed.has(id));
  return Object.fromEntries([...kept, ...(hint ? ids.map((id) => [id, hint] as const) : [])]);
}

/** Of objects or attributes. `null` takes their marks away. */
export function markLines(project: Project, ids: readonly Id[], end: End | null): Edit {
  const hints = withHint(project, ids, end && { end, used: true });
  return { label: message(end ? `edit-mark-${end}` : 'edit-unmark'), commands: [set({ hints })] };
}

export function useMark(project: Project, id: Id, used: boolean): Edit {
  const hints = withHint(project, [id], { ...project.hints[id], used });
  return { label: message(used ? 'edit-use-mark' : 'edit-ignore-mark'), commands: [set({ hints })] };
}

/** For lines that become the first of them. It is early or late only if none of them says otherwise. */
export function mergedHints(project: Project, ids: readonly Id[]): Hints {
  const [first, ...others] = ids.flatMap((id) => project.hints[id] ?? []);
  return withHint(project, ids.slice(0, 1), first && others.every(({ end }) => end === first.end) ? first : null);
}
