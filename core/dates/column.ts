// The dates of a whole column. Its name and its other cells say what a bare number is.
import type { Curve, Era } from '../model/knowledge/dating';
import type { EraContext } from './eras';
import { eraIn, parseDates, type ParsedDates, type WrittenEra } from './parse';
import { UNREAD, readingOf, type Reading } from './reading';
import { isNoDate, withDateWords } from './words';

export interface Column {
  /** By text. A text that says there is no date is left out. */
  readings: Map<string, Reading>;
  /** Some date does not say its era, or says only "BP". */
  leavesEraOpen: boolean;
}

interface ColumnContext {
  heading: string;
  era: Era | null;
  curve: Curve | null;
}

const BARE = /^([\d\s.,;±+/–-]|to)+$/;

function headingWords(heading: string): string {
  return withDateWords(heading.replace(/(?<=[a-z])(?=BC|AD|BP)/g, ' '));
}

/** The era in a name such as "Date (cal BC)" or "14C age". */
export function eraOfHeading(heading: string): WrittenEra | null {
  const reduced = headingWords(heading);
  return /\bBC\b/.test(reduced) && /\bAD\b/.test(reduced) ? null : eraIn(reduced);
}

function limitOfHeading(heading: string): string {
  const undotted = heading.replaceAll('.', '');
  const [after, before] = [/tpq|post quem/i.test(undotted), /taq|ante quem/i.test(undotted)];
  if (after === before) return '';
  return after ? 'after' : 'before';
}

/** The words for an era that is, or may be, not calibrated. */
function uncalibratedWords(heading: string): string {
  if (/\b(un|non.)cal/i.test(heading)) return `uncal ${/\b(BC|AD)\b/.exec(headingWords(heading))?.[0] ?? ''}`;
  return eraOfHeading(heading) === 'anyBP' ? 'BP' : '';
}

/** Under "Century", "Age (ka)" or "TPQ", a bare number is read as if it had that word. */
function completer(heading: string): (text: string) => string {
  const [limit, era] = [limitOfHeading(heading), uncalibratedWords(heading)];
  const unit = /\b(KA|CENTURY|MILLENNIUM)\b/.exec(headingWords(heading))?.[0] ?? '';
  return (text) => `${limit} ${text} ${BARE.test(text) ? `${unit} ${era}` : ''}`.trim();
}

/** Beside signed numbers or years AD a bare number is AD. Beside dates of one other era it is probably of that. */
function byOtherCells(parsed: Map<string, ParsedDates | null>): Omit<EraContext, 'given'> {
  const erasIn = (isSigned: boolean): Set<string | null> =>
    new Set(
      [...parsed]
        .filter(([text]) => /^\W*[-−–]\d/.test(text) === isSigned)
        .flatMap(([, cell]) => cell?.dates.flatMap(({ terms }) => terms.map(({ era }) => era)) ?? []),
    );
  const [named, hasSigned] = [erasIn(false), erasIn(true).has('BC')];
  const allCalendar = ['AD', 'BC', 'calBP'].some((era) => named.has(era)) && !named.has('BP') && !named.has('anyBP');
  if (named.has('AD') || hasSigned) return { likely: 'AD', sure: !named.has('BC') || hasSigned, allCalendar };
  const backwards = (['BC', 'calBP'] as const).filter((era) => named.has(era));
  return { likely: backwards.length === 1 ? backwards[0] : null, sure: false, allCalendar };
}

export function readColumn(texts: Iterable<string>, { heading, era, curve }: ColumnContext): Column {
  const [named, completed] = [eraOfHeading(heading), completer(heading)];
  const parsed = new Map(
    [...new Set(texts)].filter((text) => !isNoDate(text)).map((text) => [text, parseDates(completed(text))]),
  );
  const context = { given: era ?? (named === 'anyBP' ? null : named), ...byOtherCells(parsed) };
  return {
    readings: new Map([...parsed].map(([text, cell]) => [text, cell ? readingOf(cell, context, curve) : UNREAD])),
    leavesEraOpen: [...parsed.values()].some((cell) =>
      cell?.dates.some(({ terms, error }) => terms.some(({ era: own }) => !own || (own === 'anyBP' && error === null))),
    ),
  };
}
