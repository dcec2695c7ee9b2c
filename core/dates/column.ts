// The dates of a whole column. Its name and its other cells say what a bare number is.
import type { Curve, Era } from '../model/dating';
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

/** Under "Century", "Age (ka)" or "TPQ", a bare number is read as if it had that word. */
function completer(heading: string): (text: string) => string {
  const reduced = headingWords(heading);
  const [after, before] = [/tpq|post quem/i, /taq|ante quem/i].map((pattern) =>
    pattern.test(heading.replaceAll('.', '')),
  );
  const limit = after === before ? '' : after ? 'after' : 'before';
  const unit = /\b(KA|CENTURY|MILLENNIUM)\b/.exec(reduced)?.[0] ?? '';
  const era = /\b(un|non.)cal/i.test(heading)
    ? `uncal ${/\b(BC|AD)\b/.exec(reduced)?.[0] ?? ''}`
    : eraOfHeading(heading) === 'anyBP'
      ? 'BP'
      : '';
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
  const likely = named.has('BC') === named.has('calBP') ? null : named.has('BC') ? 'BC' : 'calBP';
  return { likely, sure: false, allCalendar };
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
