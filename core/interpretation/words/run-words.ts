// What tells one run from another in a list.
import { describeFilter } from '../../model/choices/filter-words';
import { describeSettings } from '../../model/choices/settings';
import type { Field, Id } from '../../model/records/table';
import type { Run } from '../../model/results/result';
import { counted, formatCount } from '../../wording';
import { FEWEST_SHARED, agreement } from '../agreement';

const VALUES_LISTED = 3;

export function describeRun({ scope, settings, setAside, edited }: Run, fields: readonly Field[]): string {
  const leftOut = (reason: string): number =>
    [...setAside.objects, ...setAside.attributes].filter((line) => line.reason === reason).length;
  const pins = Object.keys(scope?.pins ?? {}).length;
  return [
    ...(scope ? describeFilter(scope.filter, fields, VALUES_LISTED) : []),
    !scope && leftOut('field') > 0 && `${counted(leftOut('field'), 'object')} left out by a field`,
    leftOut('hand') > 0 && `${formatCount(leftOut('hand'))} left out by hand`,
    pins > 0 && counted(pins, 'pin'),
    describeSettings(settings, fields),
    edited && 'changed by hand',
  ]
    .filter(Boolean)
    .join('; ');
}

/** Kendall's τ whatever the direction, with the number of objects behind it if that is not all. */
export function describeAgreement(a: readonly Id[], b: readonly Id[]): string {
  const inB = new Set(b);
  const shared = a.filter((id) => inB.has(id)).length;
  const isAll = shared === a.length && shared === b.length;
  if (shared === 0) return 'no object in common';
  if (shared < FEWEST_SHARED && !isAll) return `only ${counted(shared, 'object')} in common`;
  return `${Math.abs(agreement(a, b)).toFixed(2)}${isAll ? '' : ` over ${counted(shared, 'object')}`}`;
}
