// What tells one run from another in a list.
import { clauses, fixed, message, type Phrase } from '../../language/message';
import { AS_RECORDED, type Choices, type Variant } from '../../model/choices/choices';
import { describeChoices, describeFilter } from '../../model/choices/filter-words';
import { describeSettings } from '../../model/choices/settings';
import type { Field, Id } from '../../model/records/table';
import type { Run } from '../../model/results/result';
import { applicable } from '../../wording';
import { FEWEST_SHARED, agreement } from '../agreement';

const VALUES_LISTED = 3;

/** Without the merges and variants of attributes that the run did not have. */
function choicesIn({ scope, computed, setAside }: Run): Choices {
  const choices = scope?.choices ?? AS_RECORDED;
  const had = new Set([...computed.groups.flat(), ...setAside.attributes.map(({ id }) => id)]);
  const merges = choices.merges.filter(({ id }) => had.has(id));
  const isThere = ({ id }: Variant): boolean => had.has(id) || merges.some(({ members }) => members.includes(id));
  return { ...choices, merges, variants: choices.variants.filter(isThere) };
}

/** `fields` include the find list's columns. */
export function describeRun(run: Run, fields: readonly Field[]): Phrase {
  const { scope, settings, setAside, edited } = run;
  const leftOut = (reason: string): number =>
    [...setAside.objects, ...setAside.attributes].filter((line) => line.reason === reason).length;
  // Recorded rows that were left out of their groups are not among those set aside.
  const byHand = scope?.choices.objectsBy ? scope.excluded.length : leftOut('hand');
  const pins = Object.keys(scope?.pins ?? {}).length;
  return clauses(
    applicable([
      ...describeChoices(choicesIn(run), fields, VALUES_LISTED),
      ...(scope ? describeFilter(scope.filter, fields, VALUES_LISTED) : []),
      !scope && leftOut('field') > 0 && message('run-left-out-by-field', { count: leftOut('field') }),
      byHand > 0 && message('run-left-out-by-hand', { count: byHand }),
      pins > 0 && message('run-pins', { count: pins }),
      describeSettings(settings, fields),
      edited && message('run-changed-by-hand'),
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
