// What the user should know about how the known dates were read.
import { knownDatesOf, type KnownDate, type KnownDates } from '../../dates/known-dates';
import type { Flaw } from '../../dates/reading';
import { rangeText } from '../../dates/years';
import { joined, listed, message, quoted, type Message, type Phrase } from '../../language/message';
import { groupBy } from '../../math/arrays';
import { WHERE_TO_GET_A_CURVE, type Era } from '../../model/knowledge/dating';
import type { Project } from '../../model/project';
import { indexById, type TableObject } from '../../model/records/table';
import type { Remark } from '../remark';

export const ERA_NAMES: Record<Era, Message> = {
  AD: message('date-era-ad'),
  BC: message('date-era-bc'),
  calBP: message('date-era-cal-bp'),
  BP: message('date-era-bp'),
  none: message('date-era-none'),
};

/** `flaw` tells the command which option to name, and the window which control. */
export interface DateWarning extends Remark {
  flaw: Flaw | 'words' | 'marine';
}

const CODES: Record<DateWarning['flaw'], string> = {
  unread: 'unread-dates',
  disagreeing: 'disagreeing-dates',
  beyondCurve: 'beyond-curve',
  needsCurve: 'uncalibrated-ages',
  guessed: 'guessed-dates',
  needsError: 'ages-without-error',
  needsEra: 'unclear-era',
  words: 'unconfirmed-sequence',
  marine: 'marine-curve',
};

const MOST_NAMED = 8;

function warning(flaw: DateWarning['flaw'], text: Phrase): DateWarning {
  return { flaw, code: CODES[flaw], text };
}

function exampleOf({ shown, label, flaw, years }: KnownDate & { label: string }): Message {
  const example = message('bracketed', { text: quoted(shown), aside: label });
  return flaw === 'guessed' && years ? message('date-example-guessed', { example, years: rangeText(years) }) : example;
}

function flawText(flaw: Flaw, { scale }: KnownDates, count: number, examples: Phrase): Phrase {
  const direction = scale === 'number' ? [message('date-larger-is-younger')] : [];
  const texts: Record<Flaw, Phrase> = {
    unread: message('date-warning-unread', { count, examples }),
    disagreeing: message('date-warning-disagreeing', { examples }),
    beyondCurve: message('date-warning-beyond-curve', { examples }),
    needsCurve: joined([message('date-warning-needs-curve', { count, scale }), WHERE_TO_GET_A_CURVE]),
    guessed: message('date-warning-guessed', { count, examples }),
    needsError: message('date-warning-needs-error', { examples }),
    needsEra: joined([message('date-warning-needs-era', { count, examples }), ...direction]),
  };
  return texts[flaw];
}

/** Whether the field is one of phases or periods, whose sequence only the user knows. */
export function holdsWords({ byObject, scale }: KnownDates): boolean {
  const dates = [...byObject.values()];
  return scale === 'sequence' || dates.filter(({ flaw }) => flaw === 'unread').length > dates.length / 2;
}

export function dateWarnings(project: Project, objects: readonly TableObject[]): DateWarning[] {
  const known = knownDatesOf(project);
  if (!known) return [];
  if (known.scale !== 'sequence' && holdsWords(known))
    return [warning('words', message('date-warning-words', { field: known.name }))];
  const wanted = indexById(objects);
  const dated = project.objects.flatMap(({ id, label }) => {
    const date = wanted.has(id) && known.byObject.get(id);
    return date ? [{ ...date, label }] : [];
  });
  const warnings = [...groupBy(dated, ({ flaw }) => flaw)].flatMap(([flaw, dates]): DateWarning[] => {
    if (!flaw) return [];
    const examples = listed(dates.map(exampleOf), flaw === 'needsEra' ? 2 : MOST_NAMED);
    return [warning(flaw, flawText(flaw, known, dates.length, examples))];
  });
  if (/marine/i.test(project.curve?.name ?? '') && dated.some(({ ages }) => ages.length > 0))
    warnings.push(warning('marine', message('date-warning-marine')));
  // Numbers that the user has said to run backwards need their era only for calendar years.
  return warnings.filter(({ flaw }) => flaw !== 'needsEra' || known.scale !== 'number' || !known.largerIsOlder);
}
