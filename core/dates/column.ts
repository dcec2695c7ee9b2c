// The dates of a whole column. Its name and its other cells say what a bare number is.
import type { Curve, Era } from '../model/dating';
import { eraIn, parseDates, type ParsedDates } from './parse';
import { UNREAD, readingOf, type Reading } from './reading';
import { isNoDate, withDateWords } from './words';

export interface Column {
  /** By text. A text that says there is no date is left out. */
  readings: Map<string, Reading>;
  /** Some date does not say its era, or says only "BP". */
  leavesEraOpen: boolean;
  /** The era that bare numbers were given without the user's word, and whether the cells leave a doubt of it. */
  assumed: { era: Era; texts: string[]; sure: boolean } | null;
}

interface ColumnContext {
  heading: string;
  era: Era | null;
  curve: Curve | null;
}

/** The era in a name such as "Date (cal BC)" or "14C age". */
export function eraOfHeading(heading: string): Era | null {
  const reduced = withDateWords(heading.replace(/(?<=[a-z])(?=BC|AD|BP)/g, ' '));
  if (/\bBC\b/.test(reduced) && /\bAD\b/.test(reduced)) return null;
  const era = eraIn(reduced.replace(/\bKA\b/, ''));
  return era === 'anyBP' ? null : era;
}

function withBp({ dates, alternatives }: ParsedDates): ParsedDates {
  const marked = dates.map((date) => ({
    ...date,
    terms: date.terms.map((term) => ({ ...term, era: term.era ?? ('anyBP' as const) })),
  }));
  return { dates: marked, alternatives };
}

/** Beside signed numbers or years AD a bare number is AD. Beside dates of one other era it is probably of that. */
function likelyEra(parsed: Map<string, ParsedDates | null>): { era: Era; sure: boolean } | null {
  const erasIn = (isSigned: boolean): Set<string | null> =>
    new Set(
      [...parsed]
        .filter(([text]) => /^\W*[-−–]\d/.test(text) === isSigned)
        .flatMap(([, cell]) => cell?.dates.flatMap(({ terms }) => terms.map(({ era }) => era)) ?? []),
    );
  const [named, signed] = [erasIn(false), erasIn(true)];
  if (named.has('AD') || signed.has('BC')) return { era: 'AD', sure: !named.has('BC') || signed.has('BC') };
  if (named.has('BC') === named.has('calBP')) return null;
  return { era: named.has('BC') ? 'BC' : 'calBP', sure: false };
}

export function readColumn(texts: Iterable<string>, { heading, era, curve }: ColumnContext): Column {
  const given = era ?? eraOfHeading(heading);
  const headedBp = !given && eraIn(withDateWords(heading)) === 'anyBP';
  const parsed = new Map([...new Set(texts)].filter((text) => !isNoDate(text)).map((text) => [text, parseDates(text)]));
  const likely = given || headedBp ? null : likelyEra(parsed);
  const context = { given, likely: likely?.era ?? null };
  const bare = [...parsed].flatMap(([text, cell]) =>
    cell?.dates.some(({ terms, error }) => error === null && terms.some((term) => !term.era)) ? [text] : [],
  );
  return {
    readings: new Map(
      [...parsed].map(([text, cell]) => [
        text,
        cell ? readingOf(headedBp ? withBp(cell) : cell, context, curve) : UNREAD,
      ]),
    ),
    leavesEraOpen: [...parsed.values()].some((cell) =>
      cell?.dates.some(({ terms, error }) => terms.some(({ era: own }) => !own || (own === 'anyBP' && error === null))),
    ),
    assumed: likely && bare.length > 0 ? { ...likely, texts: bare } : null,
  };
}
