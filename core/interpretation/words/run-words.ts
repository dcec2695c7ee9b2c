// What tells one run from another in a list.
import { clauses, fixed, message, type Phrase } from '../../language/message';
import { describeFilter } from '../../model/choices/filter-words';
import { describeSettings } from '../../model/choices/settings';
import type { Field, Id } from '../../model/records/table';
import type { Run } from '../../model/results/result';
import { applicable } from '../../wording';
import { FEWEST_SHARED, agreement } from '../agreement';

const VALUES_LISTED = 3;

export function describeRun({ scope, settings, setAside, edited }: Run, fields: readonly Field[]): Phrase {
  const leftOut = (reason: string): number =>
    [...setAside.objects, ...setAside.attributes].filter((line) => line.reason === reason).length;
  const pins = Object.keys(scope?.pins ?? {}).length;
  return clauses(
    applicable([
      ...(scope ? describeFilter(scope.filter, fields, VALUES_LISTED) : []),
      !scope && leftOut('field') > 0 && message('run-left-out-by-field', { count: leftOut('field') }),
      leftOut('hand') > 0 && message('run-left-out-by-hand', { count: leftOut('hand') }),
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
