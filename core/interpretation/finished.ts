// How today's records differ from those that a finished chronology was made from.
import { joined, listed, message, type Phrase } from '../language/message';
import { analysisOf, type Project } from '../model/project';
import { AXES, byId, cellValue, fieldValue, gridEntries, type Axis, type CellValue } from '../model/records/table';
import { remembered } from '../remembered';
import { asAnalyzed, asOfToday } from '../tabulation/as-analyzed';
import { applicable } from '../wording';

export interface RecordChange {
  kind: `${Axis}-${'added' | 'removed' | 'renamed'}` | 'finds' | 'field-values' | 'knowledge' | 'details';
  /** "5 graves added". */
  summary: Phrase;
  /** One for each row, column or cell. */
  items: Phrase[];
}

/** A snapshot gives back its keys in another order than they may have had. */
function spelled(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    part?.constructor === Object ? Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)) : part,
  );
}

const differ = remembered((a: unknown, b: unknown) => spelled(a) !== spelled(b));

function fromTo(before: Phrase, after: Phrase): Phrase {
  return joined([before, after], ' → ');
}

function cellChange(row: string, column: string, before: Phrase, after: Phrase): Phrase {
  return message('bracketed', { text: `${row} × ${column}`, aside: fromTo(before, after) });
}

/** Those that both lists have, as they were and as they are. */
function pairs<Line extends { id: number }>(then: readonly Line[], now: readonly Line[]): [Line, Line][] {
  const current = byId(now);
  return then.flatMap((line): [Line, Line][] => {
    const same = current.get(line.id);
    return same ? [[line, same]] : [];
  });
}

function lineChanges(then: Project, now: Project, side: Axis): RecordChange[] {
  const onlyIn = (one: Project, other: Project): string[] => {
    const known = byId<{ id: number }>(other[side]);
    return one[side].filter(({ id }) => !known.has(id)).map(({ label }) => label);
  };
  const renamed = pairs<{ id: number; label: string }>(then[side], now[side])
    .filter(([was, is]) => was.label !== is.label)
    .map(([was, is]) => fromTo(was.label, is.label));
  const changed = { added: onlyIn(now, then), removed: onlyIn(then, now), renamed };
  return (['added', 'removed', 'renamed'] as const).map((how) => ({
    kind: `${side}-${how}`,
    summary: message(`finished-${how}`, { side, count: changed[how].length }),
    items: changed[how],
  }));
}

/** Those of rows and columns that have come or gone are not counted again. */
function changedFinds(then: Project, now: Project): Phrase[] {
  const kept = byId(pairs(then.attributes, now.attributes).map(([, is]) => is));
  const shown = (value: CellValue): Phrase => value ?? '?';
  return pairs(then.objects, now.objects).flatMap(([, { id, label }]) => {
    const held = new Set([then, now].flatMap(({ cells }) => [...(cells.get(id)?.keys() ?? [])]));
    return [...held].flatMap((column) => {
      const [attribute, was, is] = [kept.get(column), cellValue(then, id, column), cellValue(now, id, column)];
      return attribute && was !== is ? [cellChange(label, attribute.label, shown(was), shown(is))] : [];
    });
  });
}

function changedFieldValues(then: Project, now: Project): Phrase[] {
  const fields = [...byId([...then.fields, ...now.fields]).values()];
  return pairs(then.objects, now.objects).flatMap((both) =>
    fields.flatMap(({ id, label }) => {
      const [was, is] = both.map((object) => fieldValue(object, id));
      return was === is ? [] : [cellChange(both[1].label, label, was || '–', is || '–')];
    }),
  );
}

function changedKnowledge(then: Project, now: Project): Phrase[] {
  const differIn = (...keys: (keyof Project)[]): boolean => keys.some((key) => differ(then[key], now[key]));
  return applicable([
    differIn('relations', 'contemporaries') && message('finished-stratigraphy'),
    differIn('hints') && message('finished-marks'),
    differIn('dating', 'curve', 'marineCurve', 'era', 'typeDates') && message('finished-dates'),
    differIn('samples') && message('sample-finished'),
  ]);
}

function detailsDiffer(then: Project, now: Project): boolean {
  const [was, is] = [then, now].map(({ cellNotes }) => gridEntries(cellNotes).map(String).sort());
  const lists = ['objects', 'attributes', 'fields', 'findLines'] as const;
  return differ(was, is) || lists.some((list) => differ(then[list], now[list]));
}

/** In the analysis's own rows and columns. There are none if it is not finished. */
export const changesSinceFinished = remembered((project: Project): RecordChange[] => {
  if (!analysisOf(project).finished) return [];
  const [then, now] = [asAnalyzed(project), asOfToday(project)];
  const [finds, values] = [changedFinds(then, now), changedFieldValues(then, now)];
  const all: RecordChange[] = [
    ...AXES.flatMap((side) => lineChanges(then, now, side)),
    { kind: 'finds', summary: message('finished-finds', { count: finds.length }), items: finds },
    { kind: 'field-values', summary: message('finished-field-values', { count: values.length }), items: values },
    { kind: 'knowledge', summary: message('finished-knowledge'), items: changedKnowledge(then, now) },
  ];
  const changes = all.filter(({ items }) => items.length > 0);
  // Small things are told only where it would otherwise be said that nothing has changed.
  if (changes.length > 0 || !detailsDiffer(then, now)) return changes;
  return [{ kind: 'details', summary: message('finished-details'), items: [] }];
});

/** `on` is written as 2026-12-31. */
export function dayText(on: string): Phrase {
  const [year, month, day] = on.split('-');
  return message('finished-day', { year, month, day });
}

export function changesStatement(changes: RecordChange[]): Phrase {
  if (changes.length === 0) return message('finished-unchanged');
  const summaries = changes.map(({ summary }) => summary);
  return message('finished-changed', { changes: listed(summaries, Infinity) });
}

/** When it was finished, and what has changed since. */
export function finishedStatement(project: Project): Phrase | null {
  const { finished } = analysisOf(project);
  if (!finished) return null;
  const when = message('finished-on', { day: dayText(finished.on) });
  return joined([when, changesStatement(changesSinceFinished(project))]);
}
