// What must be said of the placings of new finds.
import { placingWarnings } from '../../interpretation/placing/words';
import type { Remark } from '../../interpretation/remark';
import { either, joined, listed, message, quoted, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import { analysisOf, fullTitle } from '../../model/project';
import { isKnown } from '../../model/records/kinds';
import { labelSet } from '../../model/records/table';
import { applicable } from '../../wording';
import { namesWith, otherwiseNamed, type Dated, type DatedRow, type NewName } from './dating';
import { namesOf } from './match';

const MOST_LISTED = 20;

/** A placing that rests on less than half of what was found. */
export function isMostlyUnknown({ placing, held, unknown }: DatedRow): boolean {
  return placing !== null && 2 * unknown.length > held.length;
}

/** Its attributes are mostly unknown, and its objects are mostly called as the chronology's attributes are. */
function seemsTransposed(dated: Dated): boolean {
  const { objects, table } = dated.arrivals;
  const named = objects.filter(({ label }) => namesOf(dated.project).find(label));
  return !table.list && 2 * named.length > objects.length && 2 * namesWith(dated, 'known').length < dated.names.length;
}

function unknownText({ name, holders, suggestions }: NewName): Phrase {
  const labels = either(suggestions.map(({ source }) => quoted(source.label)));
  const aside = message(suggestions.length > 0 ? 'new-finds-held-perhaps' : 'new-finds-held', { holders, labels });
  return message('bracketed', { text: quoted(name), aside });
}

/** Those whose fields the analysis's filter would not let in, such as a man's grave against the women's chronology. */
function outsiders({ project, rows }: Dated): DatedRow[] {
  const { fields: conditions } = analysisOf(project).filter;
  return rows.filter(({ fields, placing }) =>
    conditions.some(({ id, values }) => {
      const value = (fields[id] ?? '').toLowerCase();
      return placing && isKnown(value) && !values.some((wanted) => wanted.toLowerCase() === value);
    }),
  );
}

export function datingWarnings(dated: Dated): Remark[] {
  const { project, result, arrivals, rows, isMarks } = dated;
  const about = (code: 'mostly-unknown' | 'label-taken' | 'outside-filter', some: DatedRow[]): Remark | false =>
    some.length > 0 && {
      code,
      text: message(`new-finds-${code}`, {
        count: some.length,
        labels: listed(some.map(({ label }) => quoted(label))),
      }),
    };
  const [unknown, taken] = [namesWith(dated, 'unknown'), labelSet(project.objects)];
  const fields = labelSet(project.fields);
  const unread = arrivals.table.list
    ? []
    : arrivals.table.fields.filter((name) => !fields.has(name) && namesOf(project).find(name));
  const lacksCounts = isMarks && result.values.amounts && result.contents.kind !== 'marks';
  return applicable([
    seemsTransposed(dated) && { code: 'transposed', text: message('new-finds-transposed') },
    result.outOfDate && { code: 'out-of-date', text: message('new-finds-out-of-date') },
    ...arrivals.warnings,
    unread.length > 0 && {
      code: 'attributes-as-fields',
      text: message('new-finds-as-fields', { labels: listed(unread.map(quoted)) }),
    },
    lacksCounts && { code: 'presence-against-counts', text: message('new-finds-no-counts') },
    unknown.length > 0 && {
      code: 'unknown-attributes',
      text: message('new-finds-unknown', {
        count: unknown.length,
        labels: listed(unknown.map(unknownText), MOST_LISTED),
      }),
    },
    ...placingWarnings(project, result, rows),
    about('mostly-unknown', rows.filter(isMostlyUnknown)),
    about('outside-filter', outsiders(dated)),
    about(
      'label-taken',
      rows.filter(({ label }) => taken.has(label)),
    ),
  ]);
}

export function datingNotes(dated: Dated): Phrase[] {
  const [matched, leftOut] = [otherwiseNamed(dated), namesWith(dated, 'left out')];
  const pairs = matched.map(({ name, match }) => joined([quoted(name), quoted(match.attribute.label)], ' → '));
  return applicable([
    ...dated.arrivals.notes,
    matched.length > 0 && message('new-finds-matched', { pairs: listed(pairs, MOST_LISTED) }),
    leftOut.length > 0 &&
      message('new-finds-left-out', {
        count: leftOut.length,
        labels: listed(
          leftOut.map(({ name }) => quoted(name)),
          MOST_LISTED,
        ),
      }),
  ]);
}

export function datingSummary({ project, rows }: Dated, words: Words): Phrase {
  const placed = rows.filter(({ placing }) => placing?.fits).length;
  return message('new-finds-summary', { placed, count: rows.length, title: fullTitle(project, words) });
}
