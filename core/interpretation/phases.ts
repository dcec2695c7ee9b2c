// The stages against a field of published phases.
import { listed, message, quoted, type Message } from '../language/message';
import { indexOfLargest, mean, sum } from '../math/arrays';
import { analysisOf, type Project } from '../model/project';
import { kindsIn } from '../model/records/kinds';
import type { Field, TableObject } from '../model/records/table';
import { remembered } from '../remembered';
import { applicable } from '../wording';
import { linksByCounts, type Both } from './concordance/stage-links';
import { stageNameOfRow, type Interpretation } from './interpret';

export interface Disagreement {
  object: TableObject;
  stage: string;
  phase: string;
  /** The stages that its phase corresponds to. */
  expected: string[];
}

export interface PhaseCell {
  objects: TableObject[];
  corresponds: boolean;
  /** How many of them do. */
  disagreeing: number;
}

export interface AgainstPhases {
  field: Field;
  /** The values of the field, in their known order or else by the mean rank of their objects. */
  phases: string[];
  /** Stage by stage, and phase by phase. There are none if the field cannot be held against the stages. */
  cells: PhaseCell[][];
  /** How many objects have a phase. */
  compared: number;
  /** In the order of the result. */
  disagreeing: Disagreement[];
  sentences: Message[];
}

/** What the user must be told of it. */
export const PHASE_RULE = message('phases-rule');

interface Phase {
  label: string;
  rows: number[];
  /** Of a value such as "B1/B2", the two that it lies between. */
  parts: Phase[];
}

/** With more values than this, or fewer objects to a value, a field holds depths or names. */
const MOST_PHASES = 40;
const LEAST_MEAN_SIZE = 1.5;

/** "LT B1/B2" and "LT B1–2" lie between "LT B1" and "LT B2", if the field has both. */
function partsOf(label: string, known: ReadonlyMap<string, Phase>): Phase[] {
  const [first, second] = label.toLowerCase().split(/\s*[/–—-]\s*(?=[^/–—-]*$)/);
  if (!second) return [];
  const completed = [...first].map((_, kept) => first.slice(0, first.length - 1 - kept) + second);
  const other = completed.find((name) => name !== first && known.has(name));
  const parts = applicable([known.get(first), other && known.get(other)]);
  return parts.length === 2 ? parts : [];
}

function phasesIn({ dating }: Project, result: Interpretation, field: Field): { phases: Phase[]; isKnown: boolean } {
  const phases = kindsIn(result.objects, field.id).map((kind): Phase => ({ ...kind, parts: [] }));
  const keyOf = (label: string): string => label.trim().toLowerCase();
  const known = new Map(phases.map((phase) => [keyOf(phase.label), phase]));
  for (const phase of phases) phase.parts = partsOf(phase.label.trim(), known);
  const sequence = dating?.sequence?.map(keyOf) ?? [];
  const isKnown = phases.every(({ label, parts }) => parts.length > 0 || sequence.includes(keyOf(label)));
  const placeOf = ({ label, rows, parts }: Phase): number => {
    if (parts.length > 0) return mean(parts.map(placeOf));
    return isKnown ? sequence.indexOf(keyOf(label)) : mean(rows);
  };
  return { phases: phases.sort((a, b) => placeOf(a) - placeOf(b)), isKnown };
}

/** Of the pairs, those that never step back in either scheme, and hold most objects. `sign` is −1 for opposed schemes. */
function inSequence(pairs: Both<number>[], counts: number[][], sign: number): { pairs: Both<number>[]; held: number } {
  const chains = [{ pairs: [] as Both<number>[], held: 0 }];
  const heaviest = (among: typeof chains): (typeof chains)[number] =>
    among[indexOfLargest(among.map(({ held }) => held))];
  for (const [stage, phase] of pairs.toSorted(([s, p], [t, q]) => s - t || sign * (p - q))) {
    const before = heaviest(chains.filter((chain) => sign * (phase - (chain.pairs.at(-1)?.[1] ?? phase)) >= 0));
    chains.push({ pairs: [...before.pairs, [stage, phase]], held: before.held + counts[stage][phase] });
  }
  return heaviest(chains);
}

function crossed(
  result: Interpretation,
  phases: Phase[],
  mayBeOpposed: boolean,
): Pick<AgainstPhases, 'cells' | 'disagreeing'> & { isOpposed: boolean } {
  const { stages, stageOfRow, transitional, objects } = result;
  const rows = stages.map((_, stage) => phases.map((phase) => phase.rows.filter((row) => stageOfRow[row] === stage)));
  const counts = rows.map((cells) => cells.map(({ length }) => length));
  const [along, against] = [1, -1].map((sign) => inSequence(linksByCounts(counts), counts, sign));
  const isOpposed = mayBeOpposed && against.held > along.held;
  const { pairs } = isOpposed ? against : along;
  const stagesOf = (phase: Phase): number[] =>
    pairs.filter(([, at]) => [phase, ...phase.parts].includes(phases[at])).map(([stage]) => stage);
  const odd = phases.flatMap((phase) => {
    const expected = stagesOf(phase);
    return phase.rows
      .filter((row) => !expected.includes(stageOfRow[row]) && !expected.includes(transitional.get(row) ?? -1))
      .map((row) => ({ row, phase: phase.label, expected: [...new Set(expected)].map((at) => stages[at].name) }));
  });
  const isOdd = new Set(odd.map(({ row }) => row));
  return {
    isOpposed,
    cells: rows.map((cells, stage) =>
      cells.map((cell, phase) => ({
        objects: cell.map((row) => objects[row]),
        corresponds: cell.length > 0 && stagesOf(phases[phase]).includes(stage),
        disagreeing: cell.filter((row) => isOdd.has(row)).length,
      })),
    ),
    disagreeing: odd
      .sort((a, b) => a.row - b.row)
      .map(({ row, ...rest }) => ({ object: objects[row], stage: stageNameOfRow(result, row), ...rest })),
  };
}

/** `null` unless the analysis names a field of phases. */
export const againstPhases = remembered((project: Project, result: Interpretation): AgainstPhases | null => {
  const field = project.fields.find(({ id }) => id === analysisOf(project).phaseField);
  if (!field) return null;
  const { phases, isKnown } = phasesIn(project, result, field);
  const [name, compared] = [quoted(field.label), sum(phases.map(({ rows }) => rows.length))];
  const [obstacle] = applicable([
    phases.length < 2 && message('phases-too-few', { name }),
    phases.length > Math.min(MOST_PHASES, compared / LEAST_MEAN_SIZE) &&
      message('phases-too-many', { name, values: phases.length, count: compared }),
    result.stages.length < 2 && message('phases-one-stage'),
  ]);
  if (obstacle) return { field, phases: [], cells: [], compared: 0, disagreeing: [], sentences: [obstacle] };

  const { cells, disagreeing, isOpposed } = crossed(result, phases, isKnown);
  const labels = disagreeing.map(({ object }) => object.label);
  const without = result.objects.length - compared;
  const sentences = applicable([
    message('phases-agreeing', { name, agreeing: compared - labels.length, count: compared }),
    labels.length > 0 && message('phases-disagreeing', { count: labels.length, labels: listed(labels) }),
    without > 0 && message('phases-without', { count: without }),
    isKnown ? isOpposed && message('phases-opposed') : message('phases-by-rank'),
    result.run.settings.fitDates && project.dating?.field === field.id && message('phases-not-independent', { name }),
  ]);
  return { field, phases: phases.map(({ label }) => label), cells, compared, disagreeing, sentences };
});
