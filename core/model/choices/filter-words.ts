// A filter in words, for the names of analyses, the list of runs and the methods paragraph.
import { message, type Message } from '../../language/message';
import { applicable, compareLabels } from '../../wording';
import type { Field } from '../records/table';
import type { Condition, Filter } from './scope';

/** "Sex = F or M". Beyond `most` values, the rest are counted. */
export function describeCondition({ id, values }: Condition, fields: readonly Field[], most = Infinity): Message {
  const name = fields.find((field) => field.id === id)?.label ?? message('filter-deleted-field');
  const all = [...values].sort(compareLabels).map((value) => value || message('filter-blank'));
  const shown = all.length > most + 1 ? [...all.slice(0, most), message('more', { count: all.length - most })] : all;
  const [first = message('filter-nothing'), ...others] = shown;
  // No commas, because they part the conditions.
  const choices = others.reduce((before, value) => message('filter-or', { before, value }), first);
  return message('filter-condition', { name, values: choices });
}

/** One phrase for each condition and threshold in force. */
export function describeFilter(filter: Filter, fields: readonly Field[], most = Infinity): Message[] {
  const { minPerObject, minPerAttribute, minCount } = filter;
  return applicable([
    ...filter.fields.map((condition) => describeCondition(condition, fields, most)),
    minPerObject > 1 && message('filter-per-object', { count: minPerObject }),
    minPerAttribute > 1 && message('filter-per-attribute', { count: minPerAttribute }),
    minCount && message('filter-least-sum', { sum: minCount }),
  ]);
}
