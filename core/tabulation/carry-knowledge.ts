// The dates and marks that derived rows and columns have from those that they come from.
import { typeRange } from '../dates/type-dates';
import { EITHER } from '../dates/words';
import { overlap, rangeText } from '../dates/years';
import { ENGLISH } from '../language/catalogue';
import { wordsIn } from '../language/words';
import { getOrAdd } from '../math/maps';
import type { Hints } from '../model/knowledge/hints';
import type { Loss, Project } from '../model/project';
import type { Id, Line } from '../model/records/table';
import { eachCell, type Draft } from './draft';
import { lossOf } from './losses';

/** A line that is a part of each of its sources has all that is known of them. One that unites them has what they share. */
export interface Descent {
  line: Pick<Line, 'id' | 'label'>;
  sources: readonly Id[];
  is: 'part' | 'union';
}

/** `undefined` if they give it none. In the notation of dates, which is read whatever the language. */
function datesFrom(texts: (string | undefined)[], is: Descent['is']): string | undefined {
  const given = [...new Set(texts.flatMap((text) => text ?? []))];
  if (is === 'union') return texts.includes(undefined) ? undefined : given.join(EITHER);
  if (given.length === 1) return given[0];
  const shared = overlap(given.flatMap((text) => typeRange(text) ?? []));
  return shared.from <= shared.to ? wordsIn(ENGLISH).say(rangeText(shared)) : undefined;
}

function markFrom(hints: (Hints[Id] | undefined)[], is: Descent['is']): Hints[Id] | undefined {
  const [first, ...others] = is === 'union' ? hints : hints.filter(Boolean);
  const agree = first && others.every((other) => other?.end === first.end);
  return agree ? { end: first.end, used: hints.every((hint) => hint?.used ?? true) } : undefined;
}

/**
 * One mark must count once when the order is checked against what is known. So it goes only to the largest of the lines that
 * come from its own, and to none if that is still in the table.
 */
function heirsOfMarks(hints: Hints, descents: readonly Descent[], { attributes, cells }: Draft): Descent[] {
  if (Object.keys(hints).length === 0) return [];
  const finds = new Map<Id, number>();
  const count = (id: Id): unknown => finds.set(id, (finds.get(id) ?? 0) + 1);
  eachCell(cells, (object, attribute) => [object, attribute].forEach(count));
  const heirOf = new Map(attributes.map(({ id }) => [id, id]));
  const largestFirst = descents.toSorted((a, b) => (finds.get(b.line.id) ?? 0) - (finds.get(a.line.id) ?? 0));
  for (const { line, sources } of largestFirst) for (const id of sources) getOrAdd(heirOf, id, () => line.id);
  return descents.filter(({ line, sources }) => {
    const marked = sources.filter((id) => id in hints);
    return (marked.length > 0 ? marked : sources).some((id) => heirOf.get(id) === line.id);
  });
}

export interface Knowing extends Pick<Project, 'typeDates' | 'hints'> {
  losses: Loss[];
}

/** A line may descend from one before it. What it was given itself stays. */
export function withKnowledge(
  records: Pick<Project, 'typeDates' | 'hints'>,
  descents: readonly Descent[],
  table: Draft,
): Knowing {
  const inherit = <Value>(
    own: Record<string, Value>,
    code: Loss['code'],
    heirs: readonly Descent[],
    from: (values: (Value | undefined)[], is: Descent['is']) => Value | undefined,
  ): [Record<string, Value>, Loss[]] => {
    const [known, labels] = [{ ...own }, [] as string[]];
    for (const { line, sources, is } of heirs) {
      if (line.id in own || !sources.some((id) => id in known)) continue;
      const value = from(
        sources.map((id) => known[id]),
        is,
      );
      if (value === undefined) labels.push(line.label);
      else known[line.id] = value;
    }
    return [known, lossOf(code, labels)];
  };
  const [typeDates, lostDates] = inherit(records.typeDates, 'type-dates', descents, datesFrom);
  const [hints, lostMarks] = inherit(records.hints, 'marks', heirsOfMarks(records.hints, descents, table), markFrom);
  return { typeDates, hints, losses: [...lostDates, ...lostMarks] };
}
