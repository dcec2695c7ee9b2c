// A filter in words, for the names of analyses, the list of runs and the methods paragraph.
import { applicable, compareLabels, counted, formatCount } from '../../wording';
import type { Field } from '../records/table';
import type { Condition, Filter } from './scope';

/** "Sex = F or M". Beyond `most` values, the rest are counted. */
export function describeCondition({ id, values }: Condition, fields: readonly Field[], most = Infinity): string {
  const name = fields.find((field) => field.id === id)?.label ?? '(deleted field)';
  const words = [...values].sort(compareLabels).map((value) => value || '(blank)');
  const shown = words.length > most + 1 ? [...words.slice(0, most), `${formatCount(words.length - most)} more`] : words;
  return `${name} = ${shown.join(' or ') || '(nothing)'}`;
}

/** One phrase for each condition and threshold in force. */
export function describeFilter(filter: Filter, fields: readonly Field[], most = Infinity): string[] {
  const { minPerObject, minPerAttribute, minCount } = filter;
  return applicable([
    ...filter.fields.map((condition) => describeCondition(condition, fields, most)),
    minPerObject > 1 && `at least ${counted(minPerObject, 'attribute')} in each object`,
    minPerAttribute > 1 && `each attribute in at least ${counted(minPerAttribute, 'object')}`,
    minCount && `each object’s counts adding up to at least ${formatCount(minCount)}`,
  ]);
}
