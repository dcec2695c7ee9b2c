// The user's knowledge, and what became of it in the result shown.
import { mean, sum } from '../../math/arrays';
import type { End } from '../../model/knowledge/hints';
import type { Project } from '../../model/project';
import { AXES, indexById, linesById, type Axis, type Id } from '../../model/records/table';
import type { KnowledgeKind } from '../../model/results/guidance';
import { remembered } from '../../remembered';
import { lineOf } from '../../sparse/matrix';
import { applicable, counted, listed, quoted } from '../../wording';
import type { Interpretation } from '../interpret';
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

function labeller(project: Project): (id: Id) => string {
  const lines = linesById(project);
  return (id) => lines.get(id)?.label ?? '(deleted)';
}

/** The pieces of knowledge that the rest speak against. A relation's label names its earlier object first. */
export function contradictedPieces(project: Project, { run }: Interpretation): { kind: string; label: string }[] {
  const labelOf = labeller(project);
  return [
    ...(run.guidance?.contradicted ?? []).map(({ kind, ids }) => ({ kind, label: ids.map(labelOf).join(' before ') })),
    ...(run.calendar?.contradicted ?? []).map((id) => ({ kind: 'date', label: labelOf(id) })),
  ];
}

const CLAIMS: Record<KnowledgeKind, (labels: string[]) => string> = {
  early: ([label]) => `${label} being early`,
  late: ([label]) => `${label} being late`,
  phase: ([label]) => `the phase of ${label}`,
  relation: ([earlier, later]) => `${earlier} being earlier than ${later}`,
};

export function knowledgeWarnings(project: Project, result: Interpretation): string[] {
  const contradicted = result.run.guidance?.contradicted ?? [];
  const labelOf = labeller(project);
  const claims = contradicted.map(({ kind, ids }) => CLAIMS[kind](ids.map(labelOf).map(quoted)));
  const aside = marksOf(project, result).filter(({ status }) => status === 'set aside');
  const obeyed = contradicted.some(({ kind }) => kind === 'relation') ? ' Relations are obeyed all the same.' : '';
  return applicable([
    claims.length > 0 &&
      `The finds and the other knowledge speak against ${listed(claims, 5)}, which did not guide the order.${obeyed}`,
    aside.length > 0 &&
      `${listed(aside.map(({ label }) => quoted(label)))} ${aside.length === 1 ? 'is' : 'are'} marked as early or late but set aside, and played no part.`,
  ]);
}

const MOST_NAMED = 20;

/** For the methods paragraph: the knowledge that the run was given, and what it did. */
export function knowledgeMethods(project: Project, result: Interpretation): string[] {
  const { guidance } = result.run;
  if (!guidance || sum(Object.values(guidance.given)) === 0) return [];
  const { given, passedOver, moved } = guidance;
  const marked = (wanted: End): string | false => {
    const own = marksOf(project, result).filter(
      ({ end, status }) => end === wanted && ['in use', 'contradicted'].includes(status),
    );
    const labels = own.map(({ label }) => quoted(label));
    return own.length > 0 && `that ${listed(labels, MOST_NAMED)} ${own.length === 1 ? 'is' : 'are'} ${wanted}`;
  };
  const pieces = applicable([
    marked('early'),
    marked('late'),
    given.phase > 0 && `the relative dates of ${counted(given.phase, 'object')}`,
    given.relation > 0 && 'the stratigraphic relations',
  ]);
  const unused = passedOver.map((kind) => (kind === 'phase' ? 'relative dates' : 'relations'));
  return applicable([
    `Known from outside: ${pieces.join('; ')}.`,
    unused.length > 0 && `The ${listed(unused)} could not be told from chance, and did not choose the order.`,
    moved
      ? 'This knowledge changed the order: each object’s time was estimated by a Bayesian regression of what is known on the order of the finds, the axes of correspondence analysis and the Hellinger likeness of the finds. The stability is that of this guided order.'
      : given.early + given.late + given.phase > 0 && 'The order of the finds was kept.',
  ]);
}

export function hintTable(project: Project, result: Interpretation): Rows {
  return [
    ['Label', 'Kind', 'Marked as', 'Place in the order (%)', 'Status'],
    ...marksOf(project, result).map(({ label, axis, end, place, status }) => [
      label,
      project.nouns[axis].one,
      end,
      place === null ? undefined : Math.round(100 * place),
      status,
    ]),
  ];
}
