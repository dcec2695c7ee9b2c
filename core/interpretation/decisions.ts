// All that the current analysis leaves out, makes passive, pins, merges, splits off or ignores, by name and with the reasons given.
import { sum } from '../math/arrays';
import { exclusionOf, reasonKey } from '../model/choices/choices';
import { meetsConditions, narrowing } from '../model/choices/scope';
import { analysisOf, recordsOf, type Project } from '../model/project';
import { codedColumn } from '../model/records/find-list';
import { AXES, byId, linesById, type Axis, type Id, type Line } from '../model/records/table';
import { remembered } from '../remembered';
import { unmergedAttributes } from '../tabulation/as-analyzed';
import { nameOfColumn } from '../tabulation/losses';
import { findAmounts } from './find-amounts';
import { currentResult } from './interpret';
import { stagesOfBothLevels } from './stage-levels';

/** The `subject` is what its reason is filed under. The `label` is that of its column, field, row, attribute or find. */
type Choice = { label: string } & (
  | { kind: 'skipped'; subject: Id; values: string[]; lines: number }
  | { kind: 'filter'; subject: Id; values: string[] }
  /** The objects that have one of these values are passive. */
  | { kind: 'passiveBy'; subject: Id; values: string[]; objects: string[] }
  /** With `inGroup`, a recorded row that adds nothing to its group. */
  | { kind: 'excluded'; subject: ReturnType<typeof exclusionOf>; id: Id; axis: Axis; inGroup: boolean }
  | { kind: 'passive'; subject: ReturnType<typeof exclusionOf>; id: Id; axis: Axis }
  | { kind: 'pin'; subject: readonly [object: Id, stage: Id]; stage: string }
  | {
      kind: 'ignored';
      subject: readonly [object: Id, attribute: Id];
      object: string;
      attribute: string;
      amount: number;
    }
  | { kind: 'variant'; subject: Id; of: string; objects: string[] }
  | { kind: 'merge'; subject: Id; members: string[] }
);

export type Decision = Choice & { reason: string };
export type DecisionOf<Kind extends Decision['kind']> = Extract<Decision, { kind: Kind }>;

/** For each set of skipped lines, which lines of the list are in it. */
function skippedLines(project: Project): Uint8Array[] {
  const { findList, findLines } = project;
  if (!findList) return [];
  return analysisOf(project).choices.skipped.map(({ id, values: unwanted }) => {
    const { values, codes } = codedColumn(findList, findLines, id);
    const isUnwanted = values.map((value) => Number(unwanted.includes(value)));
    return new Uint8Array(codes.length).map((_, line) => isUnwanted[codes[line]]);
  });
}

/** A line that is in several sets counts once. */
export function skippedLineCount(project: Project): number {
  const sets = skippedLines(project);
  return sets.length > 0 ? project.findLines.filter((_, line) => sets.some((set) => set[line])).length : 0;
}

function conditions(project: Project): Choice[] {
  const { choices, filter } = analysisOf(project);
  const skipped = skippedLines(project).flatMap((set, at): Choice[] => {
    const [{ id, values }, lines] = [choices.skipped[at], sum(set)];
    return lines > 0 ? [{ kind: 'skipped', subject: id, label: nameOfColumn(project, id), values, lines }] : [];
  });
  const filters = narrowing(filter.fields, project.objects).map(({ id, values }): Choice => ({
    kind: 'filter',
    subject: id,
    label: nameOfColumn(project, id),
    values,
  }));
  return [...skipped, ...filters];
}

function exclusions(project: Project): Choice[] {
  const { excluded, choices } = analysisOf(project);
  const isExcluded = new Set(excluded);
  const among = (lines: readonly Line[], axis: Axis, inGroup = false): Choice[] =>
    lines
      .filter(({ id }) => isExcluded.has(id))
      .map(({ id, label }) => ({ kind: 'excluded', subject: exclusionOf(choices, id), id, label, axis, inGroup }));
  return [
    ...among(choices.objectsBy === null ? [] : recordsOf(project).objects, 'objects', true),
    ...among(project.objects, 'objects'),
    ...among(project.attributes, 'attributes'),
  ];
}

function passives(project: Project): Choice[] {
  const { passive, filter, choices } = analysisOf(project);
  const byFields = filter.passive.flatMap(({ id, values }): Choice[] => {
    const objects = project.objects
      .filter((object) => meetsConditions(object, [{ id, values }]))
      .map(({ label }) => label);
    return objects.length > 0
      ? [{ kind: 'passiveBy', subject: id, label: nameOfColumn(project, id), values, objects }]
      : [];
  });
  const isPassive = new Set(passive);
  const byHand = AXES.flatMap((axis) =>
    project[axis]
      .filter(({ id }) => isPassive.has(id))
      .map(({ id, label }): Choice => ({ kind: 'passive', subject: exclusionOf(choices, id), id, label, axis })),
  );
  return [...byFields, ...byHand];
}

function pinned(project: Project): Choice[] {
  const { pins } = analysisOf(project);
  const result = Object.keys(pins).length > 0 && currentResult(project);
  if (!result) return [];
  const stages = byId(stagesOfBothLevels(result));
  return project.objects.flatMap(({ id, label }): Choice[] => {
    const stage = stages.get(pins[id]);
    return stage ? [{ kind: 'pin', subject: [id, stage.id], label, stage: stage.name }] : [];
  });
}

function ignoredFinds(project: Project): Choice[] {
  const { ignored } = analysisOf(project).choices;
  if (ignored.length === 0) return [];
  const lines = byId([...linesById(recordsOf(project)).values(), ...project.objects, ...unmergedAttributes(project)]);
  const amountOf = findAmounts(project);
  return ignored.flatMap((subject): Choice[] => {
    const [object, attribute] = subject.map((id) => lines.get(id)?.label);
    if (object === undefined || attribute === undefined) return [];
    const amount = amountOf(...subject);
    return amount > 0
      ? [{ kind: 'ignored', subject, label: `${object} × ${attribute}`, object, attribute, amount }]
      : [];
  });
}

function typology(project: Project): Choice[] {
  const { choices, excluded } = analysisOf(project);
  if (choices.variants.length + choices.merges.length === 0) return [];
  const lines = byId([...project.objects, ...unmergedAttributes(project)]);
  const labelsOf = (ids: Id[]): string[] => ids.flatMap((id) => lines.get(id)?.label ?? []);
  const variants = choices.variants.flatMap(({ id, label, of, objects }): Choice[] =>
    lines.has(id) ? [{ kind: 'variant', subject: id, label, of: labelsOf([of])[0], objects: labelsOf(objects) }] : [],
  );
  const merges = choices.merges.flatMap(({ id, label, members: all }): Choice[] => {
    const members = labelsOf(all.filter((member) => !excluded.includes(member)));
    return members.length > 0 ? [{ kind: 'merge', subject: id, label, members }] : [];
  });
  return [...variants, ...merges];
}

/** Without those that do not bear on its table, such as the merges of attributes that it no longer has. */
export const decisionsOf = remembered((project: Project): Decision[] => {
  const { reasons } = analysisOf(project);
  return [conditions, exclusions, passives, pinned, ignoredFinds, typology]
    .flatMap((choicesIn) => choicesIn(project))
    .map((choice) => ({ ...choice, reason: reasons[reasonKey(choice.subject)] ?? '' }));
});

export function decisionsOfKind<Kind extends Decision['kind']>(project: Project, kind: Kind): DecisionOf<Kind>[] {
  return decisionsOf(project).filter((decision): decision is DecisionOf<Kind> => decision.kind === kind);
}
