// What the user should know about how the known dates were read.
import { dateScaleOf } from '../../dates/agreement';
import { combined } from '../../dates/calendar-date';
import { isMarine } from '../../dates/curves';
import { holdsWords, knownDatesOf, type KnownDates } from '../../dates/known-dates';
import { ownDatesOf } from '../../dates/own-dates';
import type { Flaw } from '../../dates/reading';
import { sampleLinesOf, type SampleLine } from '../../dates/samples';
import { isClosed, rangeText } from '../../dates/years';
import { joined, listed, message, quoted, type Message, type Phrase } from '../../language/message';
import { WHERE_TO_GET_A_CURVE, type Era } from '../../model/knowledge/dating';
import { analysisOf, type Project } from '../../model/project';
import { byId, type Id, type TableObject } from '../../model/records/table';
import { applicable } from '../../wording';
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
  flaw: LineFlaw | 'words' | 'marine';
}

type LineFlaw = Flaw | 'noMethod';
type NamedLine = SampleLine & { label: string };

const CODES: Record<DateWarning['flaw'], string> = {
  unread: 'unread-dates',
  disagreeing: 'disagreeing-dates',
  beyondCurve: 'beyond-curve',
  needsCurve: 'uncalibrated-ages',
  guessed: 'guessed-dates',
  needsError: 'ages-without-error',
  needsEra: 'unclear-era',
  twoKinds: 'two-kinds-of-date',
  needsReservoir: 'unstated-reservoir',
  needsShare: 'unstated-marine-share',
  needsMarineCurve: 'needs-marine-curve',
  nearCurveEnd: 'near-curve-end',
  takenForAge: 'taken-for-radiocarbon',
  unknownWords: 'unknown-date-words',
  withoutDeltaR: 'without-delta-r',
  assumedDatum: 'assumed-datum',
  noMethod: 'unstated-method',
  words: 'unconfirmed-sequence',
  marine: 'marine-curve',
};

const MOST_NAMED = 8;

function warning(flaw: DateWarning['flaw'], text: Phrase): DateWarning {
  return { flaw, code: CODES[flaw], text };
}

function exampleOf({ text, label, sample, reading: { years, unknownWords } }: NamedLine, flaw: LineFlaw): Phrase {
  const isOfMaterial = flaw === 'needsReservoir' || flaw === 'twoKinds';
  const aside = applicable([label, sample?.labCode, isOfMaterial && sample?.material]).join(', ');
  const example = message('bracketed', { text: quoted(text), aside });
  if (flaw === 'unknownWords')
    return message('sample-example-words', { words: quoted(unknownWords.join(' ')), example });
  return flaw === 'guessed' && years ? message('date-example-guessed', { example, years: rangeText(years) }) : example;
}

function flawText(flaw: LineFlaw, lines: NamedLine[], scale: KnownDates['scale']): Phrase {
  const examples = listed(
    lines.map((line) => exampleOf(line, flaw)),
    flaw === 'needsEra' ? 2 : MOST_NAMED,
  );
  const [count, objects] = [lines.length, new Set(lines.map(({ object }) => object)).size];
  const direction =
    scale === 'number' && lines.some(({ sample }) => !sample) ? [message('date-larger-is-younger')] : [];
  const texts: Record<LineFlaw, Phrase> = {
    unread: message('date-warning-unread', { count, examples }),
    disagreeing: message('date-warning-disagreeing', { examples }),
    beyondCurve: message('date-warning-beyond-curve', { examples }),
    needsCurve: joined([message('date-warning-needs-curve', { count: objects, scale }), WHERE_TO_GET_A_CURVE]),
    guessed: message('date-warning-guessed', { count, examples }),
    needsError: message('date-warning-needs-error', { examples }),
    needsEra: joined([message('date-warning-needs-era', { count, examples }), ...direction]),
    twoKinds: message('reading-warning-two-kinds', { examples }),
    needsReservoir: message('reading-warning-needs-reservoir', { examples }),
    needsShare: message('reading-warning-needs-share', { examples }),
    needsMarineCurve: message('reading-warning-needs-marine-curve', { examples }),
    nearCurveEnd: message('reading-warning-near-curve-end', { examples }),
    takenForAge: message('reading-warning-taken-for-age', { examples }),
    unknownWords: message('reading-warning-unknown-words', { examples }),
    withoutDeltaR: message('reading-warning-without-delta-r', { examples }),
    assumedDatum: message('reading-warning-assumed-datum', { examples }),
    noMethod: message('sample-warning-no-method', { examples }),
  };
  return texts[flaw];
}

/** The estimate of years leaves out the one that is wrong, and names it itself. */
function disagreeing(project: Project, lines: NamedLine[]): NamedLine[] {
  if (analysisOf(project).settings.fitDates) return [];
  const dates = ownDatesOf(project);
  const agree = (object: Id): boolean => combined((dates.get(object) ?? []).map(({ years }) => years)) !== null;
  return lines.filter(({ object, years }) => years && !agree(object));
}

export function dateWarnings(project: Project, objects: readonly TableObject[]): DateWarning[] {
  const [known, scale, labels] = [knownDatesOf(project), dateScaleOf(project)?.scale, byId(objects)];
  // Numbers that the user has said to run backwards need their era only for calendar years.
  const isSettled = ({ sample, reading }: SampleLine): boolean =>
    !sample && reading.flaw === 'needsEra' && known?.scale === 'number' && known.largerIsOlder;
  const lines = sampleLinesOf(project).flatMap((line): NamedLine[] => {
    const label = labels.get(line.object)?.label;
    return label !== undefined && line.isUsed && !isSettled(line) ? [{ ...line, label }] : [];
  });
  const atOdds = new Set(disagreeing(project, lines));
  const flawsOf = (line: NamedLine): LineFlaw[] => {
    const { flaw, unknownWords, method, years } = line.reading;
    const lacksMethod = line.sample && !method && years && isClosed(years);
    return applicable([
      flaw,
      unknownWords.length > 0 && 'unknownWords',
      atOdds.has(line) && 'disagreeing',
      lacksMethod && 'noMethod',
    ]);
  };
  const warnings = [...new Set(lines.flatMap(flawsOf))].map((flaw) => {
    const flawed = lines.filter((line) => flawsOf(line).includes(flaw));
    return warning(flaw, flawText(flaw, flawed, scale ?? 'calendar'));
  });
  const unlisted = known?.scale === 'sequence' ? objects.filter(({ id }) => known.byObject.get(id)?.flaw) : [];
  const examples = unlisted.map(({ id, label }) =>
    message('bracketed', { text: quoted(known?.byObject.get(id)?.shown ?? ''), aside: label }),
  );
  const isOfLand = ({ reading }: SampleLine): boolean => reading.ages.some(({ reservoir }) => !reservoir);
  return applicable([
    known &&
      known.scale !== 'sequence' &&
      holdsWords(known) &&
      warning('words', message('date-warning-words', { field: known.name })),
    unlisted.length > 0 &&
      warning(
        'unread',
        message('date-warning-unread', { count: unlisted.length, examples: listed(examples, MOST_NAMED) }),
      ),
    ...warnings,
    project.curve &&
      isMarine(project.curve) &&
      lines.some(isOfLand) &&
      warning('marine', message('date-warning-marine')),
  ]);
}
