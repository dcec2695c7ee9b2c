// How a run differed from the result that was shown before it.
import { clauses, fixed, joined, message, type Message, type Phrase } from '../language/message';
import type { Project } from '../model/project';
import { AXES, indexById, type Axis, type Id } from '../model/records/table';
import { applicable } from '../wording';
import { stageNameOfRow, type Interpretation } from './interpret';

const KINDS = ['takenOut', 'dropped', 'joined', 'restaged'] as const;

export interface Changed {
  id: Id;
  axis: Axis;
  label: string;
  /** The one that it is in now, if it is in the result. */
  stage: string | null;
}

export interface Change {
  heading: Message;
  lines: Changed[];
}

/** Everyone concerned who is still in the table. Those in the result are in its order. */
export function changesOfRun(project: Project, result: Interpretation): Change[] {
  const { since } = result.run;
  if (!since) return [];
  const rowOf = indexById(result.objects);
  return KINDS.flatMap((kind) => {
    const ids = new Set(since[kind]);
    const lines = AXES.flatMap((axis) =>
      project[axis]
        .filter(({ id }) => ids.has(id))
        .map(({ id, label }): Changed => {
          const row = rowOf.get(id);
          return { id, axis, label, stage: row === undefined ? null : stageNameOfRow(result, row) };
        }),
    ).sort((a, b) => (rowOf.get(a.id) ?? 0) - (rowOf.get(b.id) ?? 0));
    const isConsequence = kind === 'dropped' && since.takenOut.length > 0;
    const heading = isConsequence ? message('since-consequence') : message('since-kind', { kind });
    return lines.length > 0 ? [{ heading, lines }] : [];
  });
}

const MOST_STAGES_NAMED = 3;

function withStages(text: Phrase, lines: Changed[]): Phrase {
  const stages = [...new Set(lines.flatMap(({ stage }) => stage ?? []))];
  if (stages.length === 0 || stages.length > MOST_STAGES_NAMED) return text;
  return message('bracketed', { text, aside: joined(stages, ', ') });
}

/** By name if they are few, and else counted. */
function who(lines: Changed[], mostNamed: number): Phrase {
  const named = lines.length <= mostNamed && lines.map((line) => withStages(line.label, [line]));
  const counted = AXES.flatMap((side) => {
    const own = lines.filter(({ axis }) => axis === side);
    return own.length > 0 ? [withStages(message('items-counted', { count: own.length, side }), own)] : [];
  });
  return joined(named || counted, ', ');
}

/** What there is to say of the result as a whole. */
export function overallChanges({ run }: Interpretation): Message[] {
  const { since, kept, computed, stability, structure } = run;
  if (!since) return [];
  const stages = (kept ?? computed).stages.length;
  const movement = (before: number, now: number): Message =>
    before.toFixed(2) === now.toFixed(2)
      ? message('since-same-stability', { now: fixed(now, 2) })
      : message('since-stability', { before: fixed(before, 2), now: fixed(now, 2) });
  return applicable([
    stages !== since.stages && message('since-stages', { before: since.stages, now: stages }),
    kept && message('since-kept'),
    since.stability !== null && stability !== null && structure !== 'none' && movement(since.stability, stability),
  ]);
}

/** All of it in one line, which a heading should precede. A first run has none. A `brief` one gives bare numbers. */
export function sinceLine(project: Project, result: Interpretation, brief = false): Phrase | null {
  const { since, kept, computed } = result.run;
  if (!since) return null;
  const changes = changesOfRun(project, result);
  const isSame = KINDS.every((kind) => since[kind].length === 0) && since.stages === (kept ?? computed).stages.length;
  const mostNamed = changes.length > 2 ? 1 : 4 - changes.length;
  return clauses([
    ...(isSame ? [message('since-nothing')] : []),
    ...changes.map(({ heading, lines }) =>
      message('labelled', { label: heading, text: brief ? lines.length : who(lines, mostNamed) }),
    ),
    ...overallChanges(result),
  ]);
}
