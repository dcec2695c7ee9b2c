// What the user should know about how the known dates were read.
import { knownDatesOf, type KnownDate, type KnownDates } from '../../dates/known-dates';
import type { Flaw } from '../../dates/reading';
import { rangeText } from '../../dates/years';
import { groupBy } from '../../math/arrays';
import { WHERE_TO_GET_A_CURVE, type Era } from '../../model/knowledge/dating';
import type { Project } from '../../model/project';
import { indexById, type TableObject } from '../../model/records/table';
import { counted, listed, quoted } from '../../wording';

export const ERA_NAMES: Record<Era, string> = {
  AD: 'years AD',
  BC: 'years BC',
  calBP: 'calendar years before present (cal BP)',
  BP: 'radiocarbon ages (BP)',
  none: 'an order, and not years',
};

/** `flaw` tells the command which option to name, and the window which control. */
export interface DateWarning {
  flaw: Flaw | 'words' | 'marine';
  text: string;
}

const MOST_NAMED = 8;

function exampleOf({ text, label, flaw, years }: KnownDate & { label: string }): string {
  const guess = flaw === 'guessed' && years ? ` as ${rangeText(years)}` : '';
  return `${quoted(text)} (${label})${guess}`;
}

function flawText(flaw: Flaw, known: KnownDates, count: number, examples: string): string {
  const dates = counted(count, 'date');
  const direction =
    known.scale === 'number' ? ` Larger numbers are taken as ${known.largerIsOlder ? 'older' : 'younger'}.` : '';
  const texts: Record<Flaw, string> = {
    unread: `${dates} could not be read, and ${count === 1 ? 'plays' : 'play'} no part: ${examples}.`,
    disagreeing: `The dates of one object disagree, so all their years are allowed: ${examples}.`,
    beyondCurve: `The calibration curve does not reach ${examples}.`,
    needsCurve: `The radiocarbon ages of ${counted(count, 'object')} are not calibrated, so they ${known.scale === 'calendar' ? 'play no part' : 'give only the direction'}. ${WHERE_TO_GET_A_CURVE}`,
    guessed: `Check ${dates} that could be read in two ways: ${examples}. If one is wrong, write it out in full, with BC, AD or BP.`,
    needsError: `A radiocarbon age without its error cannot be calibrated: ${examples}.`,
    needsEra: `It is unclear whether ${dates} ${count === 1 ? 'is' : 'are'} BC, AD, cal BP or radiocarbon BP: ${examples}.${direction}`,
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
    return [
      {
        flaw: 'words',
        text: `The field ${quoted(known.name)} holds words, which set no direction until their sequence is confirmed.`,
      },
    ];
  const wanted = indexById(objects);
  const dated = project.objects.flatMap(({ id, label }) => {
    const date = wanted.has(id) && known.byObject.get(id);
    return date ? [{ ...date, label }] : [];
  });
  const warnings = [...groupBy(dated, ({ flaw }) => flaw)].flatMap(([flaw, dates]): DateWarning[] => {
    if (!flaw) return [];
    const examples = listed(dates.map(exampleOf), flaw === 'needsEra' ? 2 : MOST_NAMED);
    return [{ flaw, text: flawText(flaw, known, dates.length, examples) }];
  });
  if (/marine/i.test(project.curve?.name ?? '') && dated.some(({ ages }) => ages.length > 0))
    warnings.push({
      flaw: 'marine',
      text: 'The marine curve is used for every age, and without a local reservoir offset (ΔR).',
    });
  // Numbers that the user has said to run backwards need their era only for calendar years.
  return warnings.filter(({ flaw }) => flaw !== 'needsEra' || known.scale !== 'number' || !known.largerIsOlder);
}
