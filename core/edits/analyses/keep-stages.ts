// The user's stages, carried into a new run.
import { groupAttributes } from '../../analysis/engine';
import { agreement } from '../../interpretation/agreement';
import { directionByStageDates } from '../../interpretation/evidence/stage-dates';
import type { Interpretation } from '../../interpretation/interpret';
import { placedObjects } from '../../interpretation/placing/placed';
import { clamp, sequence } from '../../math/arrays';
import type { Precedence } from '../../math/precedence';
import { kendallTau } from '../../math/statistics';
import { analysisOf, type Project } from '../../model/project';
import { indexById, type Id } from '../../model/records/table';
import { precedenceOf } from '../../model/relations';
import { flipped, objectOrder, type Arrangement, type Run } from '../../model/results/result';
import { tableMatrix } from '../../selection/selection';
import { meanKeys, type Matrix } from '../../sparse/matrix';
import { restingAfter, withResting } from './resting';
import { asEdited, tidied } from './tidy';

/** The new run's objects, in its order but running the way of the user's stages. */
interface Ordered {
  order: Id[];
  /** −1 if that is against the run. */
  sign: number;
  relations: Precedence;
}

/** Object id → the index of its stage. A pin to a main stage leaves an object in its sub-stage. */
function settled(project: Project, { stages }: Arrangement, order: Id[]): Map<Id, number> {
  const { pins } = analysisOf(project);
  const stageOf = new Map(stages.flatMap(({ objects }, stage) => objects.map((id) => [id, stage])));
  return new Map(
    order.flatMap((object) => {
      const [own, pin] = [stageOf.get(object), pins[object] ?? null];
      const allowed = [...stages.keys()].filter((at) => stages[at].id === pin || stages[at].within === pin);
      const stage = allowed.length > 0 ? clamp(own ?? 0, allowed[0], allowed[allowed.length - 1]) : own;
      return stage === undefined ? [] : [[object, stage]];
    }),
  );
}

/** That of the nearest object in the order that has one. */
function neighbourStage(order: Id[], place: number, stageOf: Map<Id, number>): number {
  for (let distance = 1; ; distance++) {
    const near = stageOf.get(order[place - distance]) ?? stageOf.get(order[place + distance]);
    if (near !== undefined) return near;
  }
}

/**
 * The stage of each object in the order. A newcomer goes where it was placed, or beside its neighbours if none of its
 * types was known, and in either case where its relations allow.
 */
function stagesOf(
  { order, sign, relations }: Ordered,
  known: Map<Id, number>,
  placedIn: (object: Id) => number | undefined,
): number[] {
  // The keys rise with time, also if the stages run backwards.
  const keys = (otherwise: number): number[] => order.map((id) => sign * (known.get(id) ?? sign * otherwise));
  const [earliest, latest] = [relations.raised(keys(-Infinity)), relations.lowered(keys(Infinity))];
  const wanted = order.map((id, place) => {
    const byFinds = known.get(id) ?? placedIn(id) ?? neighbourStage(order, place, known);
    return clamp(sign * byFinds, earliest[place], latest[place]);
  });
  const obeyed = relations.raised(wanted);
  return order.map(
    (id, place) => known.get(id) ?? Math.abs(Math.min(obeyed[place], Math.max(wanted[place], latest[place]))),
  );
}

function matrixOf(project: Project, objects: Id[], attributes: Id[]): Matrix {
  const [rows, columns] = [objects, attributes].map((ids) => ids.map((id) => ({ id })));
  return tableMatrix(project, rows, columns);
}

/**
 * The run knows nothing of the stages, and one odd object can fold an end of its order. So a stage is turned round if
 * it now runs against both its former order and the types that it shares with the stages above and below.
 */
function innerOrders(matrix: Matrix, { order, relations }: Ordered, stageOf: number[], before: Arrangement): Id[][] {
  const leaning = meanKeys(matrix.rows, meanKeys(matrix.columns, stageOf));
  return before.stages.map(({ objects: former }, stage) => {
    const places = [...sequence(order.length)].filter((place) => stageOf[place] === stage);
    const objects = places.map((place) => order[place]);
    const isFolded = agreement(former, objects) < 0 && kendallTau(places.map((place) => leaning[place])) < 0;
    return isFolded && relations.among(places).pairs.length === 0 ? objects.reverse() : objects;
  });
}

/** Stages that had no direction take that which the run has learnt. */
function facedStages(project: Project, shown: Interpretation, run: Run): Arrangement {
  const own = withResting(shown);
  const hadNone = shown.run.direction === 'arbitrary' && directionByStageDates(project, shown) === 0;
  const isOpposed = run.direction !== 'arbitrary' && agreement(objectOrder(own), objectOrder(run.computed)) < 0;
  return hadNone && isOpposed ? flipped(own) : own;
}

function keptFrom(project: Project, shown: Interpretation, before: Arrangement, run: Run): Arrangement | null {
  const indexOf = indexById(project.objects);
  const computed = objectOrder(run.computed).filter((id) => indexOf.has(id));
  const sign = agreement(objectOrder(before), computed) < 0 ? -1 : 1;
  const order = sign < 0 ? computed.toReversed() : computed;
  const known = settled(project, before, order);
  if (new Set(known.values()).size < Math.min(2, shown.stages.length)) return null;

  const ordered = { order, sign, relations: precedenceOf(project).among(order.map((id) => indexOf.get(id) ?? 0)) };
  const [placed, places] = [
    new Map(placedObjects(project, shown).map((own) => [own.object.id, own])),
    indexById(before.stages),
  ];
  const stageOf = stagesOf(ordered, known, (id) => {
    const placing = placed.get(id)?.placing;
    return placing ? places.get(shown.stages[placing.likeliest].id) : undefined;
  });
  const attributes = run.computed.groups.flat();
  const members = innerOrders(matrixOf(project, order, attributes), ordered, stageOf, before);
  const sizes = members.map(({ length }) => length).filter(Boolean);
  const groups = groupAttributes(matrixOf(project, members.flat(), attributes), sizes, run.settings);
  return tidied({
    ...before,
    stages: before.stages.map((stage, at) => ({ ...stage, objects: members[at] })),
    groups: groups.map((columns) => columns.map((column) => attributes[column])),
  });
}

/** The run with the stages shown in place of its own, unless it has too little in common with them. */
export function withKeptStages(project: Project, shown: Interpretation, run: Run): Run {
  const before = facedStages(project, shown, run);
  const kept = keptFrom(project, shown, before, run);
  if (!kept) return run;
  const { pins } = analysisOf(project);
  const keepsPins = kept.stages.every(({ id, within, objects }) =>
    objects.every((object) => !(object in pins) || [id, within].includes(pins[object])),
  );
  const ofComputedAlone = ['cut-as-before', 'small-stage', ...(keepsPins ? ['lost-pins'] : [])];
  const remarks = run.remarks.filter(({ code }) => !ofComputedAlone.includes(code));
  return { ...run, kept, edited: asEdited(run, kept), resting: restingAfter(before, kept), remarks };
}
