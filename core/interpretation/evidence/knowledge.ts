// The user's knowledge, and what became of it in the result shown.
import { clauses, joined, listed, message, quoted, type Message } from '../../language/message';
import type { Words } from '../../language/words';
import { mean, sum } from '../../math/arrays';
import { isDeepEqual } from '../../math/equal';
import type { End } from '../../model/knowledge/hints';
import type { Project } from '../../model/project';
import { AXES, byId, indexById, linesById, type Axis, type Id } from '../../model/records/table';
import { remembered } from '../../remembered';
import { lineOf } from '../../sparse/matrix';
import { applicable } from '../../wording';
import { contradictions } from '../calendar/contradictions';
import type { Interpretation } from '../interpret';
import type { Remark } from '../remark';
import type { Rows } from '../rows';

export interface Mark {
  id: Id;
  axis: Axis;
  label: string;
  end: End;
  status: 'in use' | 'switched off' | 'set aside' | 'contradicted';
  /** Where it stands in the order, from 0 to 1. An attribute stands amid its objects. */
  place: number | null;
}

function placeOf({ matrix, objects }: Interpretation, axis: Axis, line: number): number {
  return ((axis === 'objects' ? line : mean(lineOf(matrix.columns, line))) + 0.5) / objects.length;
}

/** The attributes and objects that are marked as early or late, the early ones first. */
export const marksOf = remembered((project: Project, result: Interpretation | null): Mark[] => {
  const against = result?.run.guidance?.contradicted ?? [];
  const marks = AXES.toReversed().flatMap((axis) => {
    const shown = indexById(result?.[axis] ?? []);
    return project[axis].flatMap(({ id, label }): Mark[] => {
      if (!(id in project.hints)) return [];
      const [{ end, used }, line] = [project.hints[id], shown.get(id)];
      const [status = 'in use'] = applicable<Mark['status']>([
        !used && 'switched off',
        result !== null && line === undefined && 'set aside',
        against.some(({ kind, ids }) => kind === end && ids[0] === id) && 'contradicted',
      ]);
      return [
        { id, axis, label, end, status, place: result && line !== undefined ? placeOf(result, axis, line) : null },
      ];
    });
  });
  return marks.sort((a, b) => Number(a.end === 'late') - Number(b.end === 'late'));
});

/** One early and one late mark must lie this share of the order apart to tell which end is older. */
const APART = 0.15;

/** 1 if the marks say that the order shown runs oldest first, −1 if youngest first, and 0 if they do not tell. */
export function directionByMarks(project: Project, result: Interpretation): number {
  const leanings = marksOf(project, result).flatMap(({ status, end, place }) =>
    status === 'in use' && place !== null ? [(place - 0.5) * (end === 'late' ? 1 : -1)] : [],
  );
  const total = sum(leanings);
  return Math.abs(total) >= APART * Math.sqrt(leanings.length / 2) ? Math.sign(total) : 0;
}

/** The pieces of knowledge that the rest speak against. Programs read the labels, so these are never translated. */
export function contradictedPieces(project: Project, result: Interpretation): Record<string, string>[] {
  const lines = linesById(project);
  const labelOf = (id: Id): string => lines.get(id)?.label ?? '(deleted)';
  const piece = (kind: string, ids: Id[]): Record<string, string> => ({
    kind,
    label: ids.map(labelOf).join(' before '),
  });
  const ofOrder = (result.run.guidance?.contradicted ?? []).map(({ kind, ids }) => piece(kind, ids));
  const ofYears = contradictions(project, result).map(({ kind, id, other }) => {
    if (other === null) return piece(kind, [id]);
    if (kind === 'relation') return piece(kind, [id, other]);
    const sample = kind === 'date' && byId(project.samples).get(other);
    return {
      ...piece(kind, [id]),
      ...(sample ? { sample: sample.labCode || sample.date } : { attribute: labelOf(other) }),
    };
  });
  return [...ofOrder, ...ofYears.filter((own) => !ofOrder.some((other) => isDeepEqual(own, other)))];
}

export function knowledgeWarnings(project: Project, result: Interpretation): Remark[] {
  const contradicted = result.run.guidance?.contradicted ?? [];
  const lines = linesById(project);
  const claims = contradicted.map(({ kind, ids }) => {
    const [label, later] = ids.map((id) => quoted(lines.get(id)?.label ?? message('sheet-deleted')));
    return kind === 'relation'
      ? message('knowledge-claim-relation', { label, later })
      : message(`knowledge-claim-${kind}`, { label });
  });
  const aside = marksOf(project, result).flatMap(({ status, label }) => (status === 'set aside' ? quoted(label) : []));
  const obeyed = contradicted.some(({ kind }) => kind === 'relation') ? [message('knowledge-relations-obeyed')] : [];
  return applicable([
    claims.length > 0 && {
      code: 'contradicted-knowledge',
      text: joined([message('knowledge-contradicted', { claims: listed(claims, 5) }), ...obeyed]),
    },
    aside.length > 0 && {
      code: 'marks-set-aside',
      text: message('knowledge-marks-aside', { count: aside.length, labels: listed(aside) }),
    },
  ]);
}

const MOST_NAMED = 20;

/** For the methods paragraph: the knowledge that the run was given, and what it did. */
export function knowledgeMethods(project: Project, result: Interpretation): Message[] {
  const { guidance } = result.run;
  if (!guidance || sum(Object.values(guidance.given)) === 0) return [];
  const { given, passedOver, moved } = guidance;
  const marked = (wanted: End): Message | false => {
    const own = marksOf(project, result).filter(
      ({ end, status }) => end === wanted && ['in use', 'contradicted'].includes(status),
    );
    const labels = listed(
      own.map(({ label }) => quoted(label)),
      MOST_NAMED,
    );
    return own.length > 0 && message(`knowledge-given-${wanted}`, { count: own.length, labels });
  };
  const pieces = applicable([
    marked('early'),
    marked('late'),
    given.phase > 0 && message('knowledge-given-phases', { count: given.phase }),
    given.relation > 0 && message('knowledge-given-relations'),
  ]);
  return applicable([
    pieces.length > 0 && message('knowledge-given', { pieces: clauses(pieces) }),
    passedOver.length > 0 && message('knowledge-passed-over', { kind: passedOver.length > 1 ? 'both' : passedOver[0] }),
    moved ? message('knowledge-moved') : given.early + given.late + given.phase > 0 && message('knowledge-kept'),
  ]);
}

const STATUS_NAMES: Record<Mark['status'], Message> = {
  'in use': message('knowledge-in-use'),
  'switched off': message('knowledge-switched-off'),
  'set aside': message('knowledge-set-aside'),
  contradicted: message('knowledge-spoken-against'),
};

export function hintTable(project: Project, result: Interpretation, { say, t }: Words): Rows {
  return [
    (['label', 'kind', 'end', 'place', 'status'] as const).map((column) => t(`knowledge-heading-${column}`)),
    ...marksOf(project, result).map(({ label, axis, end, place, status }) => [
      label,
      t('item', { side: axis }),
      t(`knowledge-end-${end}`),
      place === null ? undefined : Math.round(100 * place),
      say(STATUS_NAMES[status]),
    ]),
  ];
}
