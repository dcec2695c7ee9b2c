// What tells one run from another in a list.
import { clauses, fixed, joined, listed, message, type Phrase } from '../../language/message';
import { isDeepEqual } from '../../math/equal';
import { AS_RECORDED, type Choices, type Variant } from '../../model/choices/choices';
import { describeChoices, describeFilter } from '../../model/choices/filter-words';
import { describeSettings } from '../../model/choices/settings';
import { recordsOf, type Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import { arrangementOf, type Run } from '../../model/results/result';
import type { Reason } from '../../selection/selection';
import { fieldsAndColumns } from '../../tabulation/losses';
import { applicable } from '../../wording';
import { FEWEST_SHARED, agreement } from '../agreement';

const NAMES_LISTED = 3;

/** Without the merges and variants of attributes that the run did not have. */
function choicesIn({ scope, computed, setAside }: Run): Choices {
  const choices = scope?.choices ?? AS_RECORDED;
  const had = new Set([...computed.groups.flat(), ...setAside.attributes.map(({ id }) => id)]);
  const merges = choices.merges.filter(({ id }) => had.has(id));
  const isThere = ({ id }: Variant): boolean => had.has(id) || merges.some(({ members }) => members.includes(id));
  return { ...choices, merges, variants: choices.variants.filter(isThere) };
}

/** Gives the label of a row or column of any analysis, even one that only this run has. */
function labelReader(project: Project, { scope }: Run): (id: Id) => Phrase {
  const { derivedObjects, derivedAttributes, objects, attributes } = recordsOf(project);
  const { merges, variants } = scope?.choices ?? AS_RECORDED;
  const lists = [merges, variants, attributes, objects, derivedAttributes, derivedObjects];
  return (id) =>
    lists.map((lines) => lines.find((line) => line.id === id)).find(Boolean)?.label ?? message('sheet-deleted');
}

/** Its choices by name, and its settings. */
export function describeRun(project: Project, run: Run): Phrase {
  const { scope, settings, setAside, kept, computed } = run;
  const [fields, labelOf, choices] = [fieldsAndColumns(project), labelReader(project, run), choicesIn(run)];
  const aside = (reason: Reason): Id[] =>
    [...setAside.objects, ...setAside.attributes].filter((line) => line.reason === reason).map(({ id }) => id);
  const isPassive = new Set(scope?.passive);
  const named = {
    // Recorded rows that were left out of their groups are not among those set aside.
    excluded: (scope?.choices.objectsBy ? scope.excluded : aside('hand')).map((id) => [id]),
    passive: aside('passive').flatMap((id) => (isPassive.has(id) ? [[id]] : [])),
    pinned: Object.keys(scope?.pins ?? {}).map((id) => [Number(id)]),
    ignored: choices.ignored,
  };
  const byName = Object.entries(named).map(([kind, all]) => {
    const labels = all.map((ids, at) => (at < NAMES_LISTED ? joined(ids.map(labelOf), ' × ') : ''));
    return all.length > 0 && message('runs-named', { kind, names: listed(labels, NAMES_LISTED) });
  });
  return clauses(
    applicable([
      ...describeChoices({ ...choices, ignored: [] }, fields, NAMES_LISTED),
      ...(scope ? describeFilter(scope.filter, fields, NAMES_LISTED) : []),
      !scope && aside('field').length > 0 && message('run-left-out-by-field', { count: aside('field').length }),
      ...byName,
      describeSettings(settings, fields),
      kept && message('runs-stages-kept'),
      !isDeepEqual(arrangementOf(run), kept ?? computed) && message('run-changed-by-hand'),
    ]),
  );
}

/** Kendall's τ whatever the direction, with the number of objects behind it if that is not all. */
export function describeAgreement(a: readonly Id[], b: readonly Id[]): Phrase {
  const inB = new Set(b);
  const shared = a.filter((id) => inB.has(id)).length;
  const isAll = shared === a.length && shared === b.length;
  if (shared === 0) return message('run-none-shared');
  if (shared < FEWEST_SHARED && !isAll) return message('run-few-shared', { count: shared });
  const likeness = fixed(Math.abs(agreement(a, b)), 2);
  return isAll ? likeness : message('run-likeness-over', { likeness, count: shared });
}
