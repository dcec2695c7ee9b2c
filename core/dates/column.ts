// The dates of a whole column. Its name and its other cells say what a bare number is.
import type { Era } from '../model/knowledge/dating';
import type { Sample } from '../model/knowledge/samples';
import type { Project } from '../model/project';
import { parseCell, type Cell } from './cell';
import type { Curves } from './curves';
import { projectEraOf, type CalendarEra, type EraContext } from './eras';
import type { Stated } from './kinds';
import { methodIn, notesIn } from './notes';
import { eraIn } from './parse';
import { UNREAD, readingOf, type Reading } from './reading';
import { isNoDate, nameWords } from './words';

export interface Column {
  /** By text. A text that says there is no date is left out. */
  readings: Map<string, Reading>;
  /** Some date does not say its era, or says only "BP". */
  leavesEraOpen: boolean;
}

/** What a project says about all its dates. */
export interface DateContext extends Curves {
  projectEra?: CalendarEra | null;
}

interface ColumnContext extends DateContext {
  heading: string;
  /** Said of this column. */
  era: Era | null;
}

export function contextOf(project: Pick<Project, 'era' | 'dating' | 'curve' | 'marineCurve'>): Required<DateContext> {
  return { projectEra: projectEraOf(project), curve: project.curve, marineCurve: project.marineCurve };
}

const SIGNED = /^\W*[-−–]\d/;
const BARE = /^([\d\s.,;±+/–-]|to)+$/;

/** The era in a name such as "Date (cal BC)" or "14C age". */
export function eraOfHeading(heading: string): ReturnType<typeof eraIn> {
  const reduced = nameWords(heading);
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
  if (/\b(un|non.)cal/i.test(heading)) return `uncal ${/\b(BC|AD)\b/.exec(nameWords(heading))?.[0] ?? ''}`;
  if (/\bKA\b/.test(nameWords(heading)))
    return (
      nameWords(heading)
        .match(/\b(BP|CAL|RADIOCARBON)\b/g)
        ?.join(' ') ?? ''
    );
  return eraOfHeading(heading) === 'anyBP' ? 'BP' : '';
}

/** Under "Century", "Age (ka)" or "TPQ", a bare number is read as if it had that word. */
function completer(heading: string): (text: string) => string {
  const [limit, era] = [limitOfHeading(heading), uncalibratedWords(heading)];
  const unit = /\b(KA|CENTURY|MILLENNIUM)\b/.exec(nameWords(heading))?.[0] ?? '';
  return (text) => `${limit} ${text} ${BARE.test(text) ? `${unit} ${era}` : ''}`.trim();
}

/** Beside signed numbers or years AD a bare number is AD. Beside dates of one other era it is probably of that. */
function byOtherCells(parsed: Map<string, Cell | null>): Omit<EraContext, 'given' | 'projectEra'> {
  const erasIn = (isSigned: boolean): Set<string | null> =>
    new Set(
      [...parsed]
        .filter(([text]) => SIGNED.test(text) === isSigned)
        .flatMap(([, cell]) => cell?.dates.flatMap(({ terms }) => terms.map(({ era }) => era)) ?? []),
    );
  const [named, hasSigned] = [erasIn(false), erasIn(true).has('BC')];
  const allCalendar = ['AD', 'BC', 'calBP'].some((era) => named.has(era)) && !named.has('BP') && !named.has('anyBP');
  if (named.has('AD') || hasSigned) return { likely: 'AD', sure: !named.has('BC') || hasSigned, allCalendar };
  const backwards = (['BC', 'calBP'] as const).filter((era) => named.has(era));
  return { likely: backwards.length === 1 ? backwards[0] : null, sure: false, allCalendar };
}

/** The project's era yields only to signed numbers, and is doubted beside dates that are all of another. */
function eraContext(parsed: Map<string, Cell | null>, given: Era | null, projectEra: CalendarEra | null): EraContext {
  const others = byOtherCells(parsed);
  const hasSigned = others.likely === 'AD' && [...parsed.keys()].some((text) => SIGNED.test(text));
  if (!projectEra || hasSigned) return { ...others, given, projectEra };
  const sure = !others.likely || others.likely === projectEra || (others.likely === 'AD' && !others.sure);
  return { ...others, given, projectEra, likely: projectEra, sure };
}

const UNSTATED: Stated = {
  method: null,
  labCode: '',
  material: '',
  error: null,
  curve: null,
  deltaR: null,
  deltaRError: null,
  marineShare: null,
};

export function readColumn(texts: Iterable<string>, { heading, era, projectEra, ...curves }: ColumnContext): Column {
  const [named, completed] = [eraOfHeading(heading), completer(heading)];
  const parsed = new Map(
    [...new Set(texts)].filter((text) => !isNoDate(text)).map((text) => [text, parseCell(completed(text))]),
  );
  const context = { ...eraContext(parsed, era ?? (named === 'anyBP' ? null : named), projectEra ?? null), ...curves };
  // "OSL age" and "Shell 14C" tell the kind of their dates, but a "Coin date" may well be that of a hoard.
  const stated = { ...UNSTATED, material: methodIn(heading) === 'coin' ? '' : heading };
  return {
    readings: new Map([...parsed].map(([text, cell]) => [text, cell ? readingOf(cell, stated, context) : UNREAD])),
    leavesEraOpen: [...parsed.values()].some((cell) =>
      cell?.dates.some(({ terms, error }) =>
        terms.some(({ era: own }) => !own || own === 'unclear' || (own === 'anyBP' && error === null)),
      ),
    ),
  };
}

/** `null` if it has no date. */
export function readSample(
  sample: Stated & Pick<Sample, 'date'>,
  { projectEra, ...curves }: DateContext,
): Reading | null {
  if (isNoDate(sample.date)) return null;
  const cell = parseCell(sample.date);
  if (!cell) return { ...UNREAD, method: sample.method, labCode: sample.labCode };
  const context = { ...eraContext(new Map([[sample.date, cell]]), null, projectEra ?? null), ...curves };
  const reading = readingOf(cell, sample, context);
  // A material that is not known may be from the sea, so it is named until the curve is stated.
  const isAssumed = !sample.curve && reading.ages.some(({ reservoir }) => !reservoir);
  const { words, rest } = notesIn(sample.material);
  const isKnown = words.has('land') || words.has('bone') || words.has('terrestrial') || !/\p{L}/u.test(rest);
  if (!isAssumed || isKnown || isNoDate(sample.material)) return reading;
  return readingOf({ ...cell, unknownWords: [...cell.unknownWords, sample.material] }, sample, context);
}
