// Filters and choices in words, for the names of analyses, the list of runs and the methods paragraph.
import { joined, listed, message, quoted, type Phrase, type Message } from '../../language/message';
import { applicable, compareLabels } from '../../wording';
import type { Field, Id } from '../records/table';
import type { Choices } from './choices';
import type { Condition, Filter } from './scope';

function nameAmong(fields: readonly Field[], id: Id): Phrase {
  return fields.find((field) => field.id === id)?.label ?? message('filter-deleted-field');
}

/** "Sex = F or M". Beyond `most` values, the rest are counted. */
export function describeCondition({ id, values }: Condition, fields: readonly Field[], most = Infinity): Message {
  const all = [...values].sort(compareLabels).map((value) => value || message('filter-blank'));
  const shown = all.length > most + 1 ? [...all.slice(0, most), message('more', { count: all.length - most })] : all;
  const [first = message('filter-nothing'), ...others] = shown;
  // No commas, because they part the conditions.
  const choices = others.reduce((before, value) => message('filter-or', { before, value }), first);
  return message('filter-condition', { name: nameAmong(fields, id), values: choices });
}

/** One phrase for each condition and threshold in force. */
export function describeFilter(filter: Filter, fields: readonly Field[], most = Infinity): Message[] {
  const { minPerObject, minPerAttribute, minCount } = filter;
  return applicable([
    ...filter.fields.map((condition) => describeCondition(condition, fields, most)),
    ...filter.passive
      .filter(({ values }) => values.length > 0)
      .map((condition) => message('filter-passive', { condition: describeCondition(condition, fields, most) })),
    minPerObject > 1 && message('filter-per-object', { count: minPerObject }),
    minPerAttribute > 1 && message('filter-per-attribute', { count: minPerAttribute }),
    minCount && message('filter-least-sum', { sum: minCount }),
  ]);
}

/** One phrase for each way in which a table differs from the recorded one. `fields` include the find list's columns. */
export function describeChoices(choices: Choices, fields: readonly Field[], most = Infinity): Message[] {
  const { skipped, objectsBy, attributesBy, measure, ignored, variants, merges } = choices;
  const name = (id: Id): Phrase => nameAmong(fields, id);
  const merged = merges.map(({ label, members }) =>
    message('bracketed', { text: quoted(label), aside: members.length }),
  );
  const split = variants.map(({ label, objects }) =>
    message('bracketed', { text: quoted(label), aside: objects.length }),
  );
  return applicable([
    objectsBy !== null && message('decision-short-objects', { name: name(objectsBy) }),
    attributesBy.length > 0 && message('decision-short-attributes', { name: joined(attributesBy.map(name), ' × ') }),
    measure !== null &&
      message('decision-short-measure', {
        name: measure === 'lines' ? message('decision-short-lines') : name(measure),
      }),
    ...skipped
      .filter(({ values }) => values.length > 0)
      .map((condition) => message('decision-short-skipped', { condition: describeCondition(condition, fields, most) })),
    merges.length > 0 && message('decision-short-merges', { names: listed(merged, most) }),
    variants.length > 0 && message('decision-short-variants', { count: variants.length, names: listed(split, most) }),
    ignored.length > 0 && message('decision-short-ignored', { count: ignored.length }),
  ]);
}
