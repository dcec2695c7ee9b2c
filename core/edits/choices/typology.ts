// The current analysis's own merges and variants of attributes.
import { message } from '../../language/message';
import { groupBy } from '../../math/arrays';
import type { Merge, Variant } from '../../model/choices/choices';
import { analysisOf, idSource, type Project } from '../../model/project';
import { cleanLabel, unusedLabel } from '../../model/records/cell-text';
import { byId, labelSet, newAttribute, type Attribute, type Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { inAnalysis, unmergedAttributes } from '../../tabulation/as-analyzed';
import type { Edit } from '../edit';
import { changeChoices, type Subject } from './change';

const NAMES_JOINED = 3;

function requireFree(label: string, others: readonly Attribute[]): string {
  if (!label) throw new Problem(message('edit-label-needed', { side: 'attributes' }));
  if (labelSet(others).has(label)) throw new Problem(message('edit-label-taken', { side: 'attributes', label }));
  return label;
}

/** It has what all its members share. */
function newMerge(id: Id, label: string, members: Attribute[]): Merge {
  const [first] = members;
  return {
    ...newAttribute(id, label),
    category: members.every(({ category }) => category === first.category) ? first.category : '',
    colour: members.every(({ colour }) => colour === first.colour) ? first.colour : null,
    members: members.map((member) => member.id),
  };
}

/** What a merge is called until the user names it. */
export function proposedName({ attributes }: Project, ids: readonly Id[]): string {
  const labels = attributes.filter(({ id }) => ids.includes(id)).map(({ label }) => label);
  const name = labels.length > NAMES_JOINED ? `${labels[0]} + … + ${labels.at(-1)}` : labels.join(' + ');
  return unusedLabel(name, labelSet(attributes.filter(({ id }) => !ids.includes(id))));
}

/** Any merge among them gives way to the new one, and leaves it its reason unless another is given. */
export function mergeAttributes(
  project: Project,
  ids: readonly Id[],
  name = proposedName(project, ids),
  reason = '',
): Edit {
  const { choices, reasons } = analysisOf(project);
  const absorbed = choices.merges.filter(({ id }) => ids.includes(id));
  const wanted = new Set([...ids, ...absorbed.flatMap(({ members }) => members)]);
  const unmerged = unmergedAttributes(project);
  const others = [...project.attributes, ...unmerged].filter(({ id }) => !wanted.has(id));
  const merge = newMerge(
    project.nextId,
    requireFree(cleanLabel(name), others),
    unmerged.filter(({ id }) => wanted.has(id)),
  );
  const merges = [...choices.merges.filter((other) => !absorbed.includes(other)), merge];
  const why = reason || absorbed.flatMap(({ id }) => reasons[id] ?? []).join('; ');
  return changeChoices(project, { merges }, message('choice-edit-merge'), [[merge.id, why]]);
}

/** Moves an attribute's finds in some objects to a new one. */
export function splitVariant(project: Project, attribute: Id, objects: readonly Id[], name: string, reason = ''): Edit {
  const { variants, merges } = analysisOf(project).choices;
  const source = byId(project.attributes).get(attribute);
  if (!source || merges.some(({ id }) => id === attribute))
    throw new Problem(message('choice-split-merged', { label: source?.label ?? '' }));
  const holders = objects.filter((object) => project.cells.get(object)?.get(attribute));
  if (holders.length === 0) throw new Problem(message('choice-no-finds'));
  const of = variants.find(({ id }) => id === attribute)?.of ?? attribute;
  const label = cleanLabel(name);
  // The name of the attribute that they came from, or of another variant of it, moves the finds there.
  const unmerged = unmergedAttributes(project);
  const known = unmerged.find(
    (other) => other.label === label && (other.id === of || byId(variants).get(other.id)?.of === of),
  );
  const added: Variant[] = known
    ? []
    : [
        {
          ...source,
          id: project.nextId,
          label: requireFree(label, [...project.attributes, ...unmerged]),
          notes: '',
          of,
          objects: [],
        },
      ];
  const target = known ?? added[0];
  const moved = [...variants, ...added].map((variant) => {
    const kept = variant.of === of ? variant.objects.filter((object) => !holders.includes(object)) : variant.objects;
    return { ...variant, objects: variant.id === target.id ? [...kept, ...holders] : kept };
  });
  const given: [Subject, string][] = reason && target.id !== of ? [[target.id, reason]] : [];
  return changeChoices(project, { variants: moved }, message('choice-edit-split'), given);
}

/** Takes back merges and variants. */
export function takeBack(project: Project, ids: readonly Id[]): Edit {
  const { variants, merges } = analysisOf(project).choices;
  const isKept = ({ id }: Attribute): boolean => !ids.includes(id);
  return changeChoices(
    project,
    { variants: variants.filter(isKept), merges: merges.filter(isKept) },
    message('choice-edit-take-back'),
  );
}

/**
 * Replaces the merges of this table's attributes by those that give each the name that `nameOf` has for it. An attribute
 * that has that name already is one of them. A merge that stays as it was keeps its id, and so its place in the result.
 */
export function retype(
  project: Project,
  nameOf: (attribute: Attribute) => string,
  reasonOf: (name: string) => string = () => '',
): Edit {
  const [{ merges: before }, unmerged, newId] = [
    analysisOf(project).choices,
    unmergedAttributes(project),
    idSource(project),
  ];
  const here = byId(unmerged);
  const merges = [...groupBy(unmerged, (attribute) => nameOf(attribute) || attribute.label)]
    .filter(([name, members]) => members.length > 1 || members[0].label !== name)
    .map(([name, members]) => {
      const isSame = (merge: Merge): boolean =>
        String(merge.members.toSorted()) === String(members.map(({ id }) => id).sort());
      return { ...(before.find(isSame) ?? newMerge(newId(), name, members)), label: name };
    });
  const elsewhere = before.filter(({ members }) => !members.some((id) => here.has(id)));
  const reasons = merges.flatMap(({ id, label }): [Subject, string][] =>
    reasonOf(label) ? [[id, reasonOf(label)]] : [],
  );
  return changeChoices(project, { merges: [...elsewhere, ...merges] }, message('choice-edit-typology'), reasons);
}

export function mergeByCategory(project: Project): Edit {
  if (!unmergedAttributes(project).some(({ category }) => category)) throw new Problem(message('choice-no-categories'));
  return retype(project, ({ category }) => category);
}

/** Gives another analysis the merges and variants of the current one, with their reasons, in place of its own. */
export function copyTypology(project: Project, to: Id): Edit {
  const { choices, reasons } = analysisOf(project);
  const { variants, merges } = choices;
  const other = inAnalysis(project, to);
  const known = byId(unmergedAttributes(other));
  if (![...merges.flatMap(({ members }) => members), ...variants.map(({ of }) => of)].some((id) => known.has(id)))
    throw new Problem(message('choice-other-attributes'));
  const given = [...variants, ...merges].map(({ id }): [Subject, string] => [id, reasons[id] ?? '']);
  return changeChoices(other, { variants, merges }, message('choice-edit-typology'), given);
}
