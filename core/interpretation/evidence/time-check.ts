// Whether the order is time, by knowledge that it did not see.
import { fixed, joined, message, percent, type Message, type Phrase } from '../../language/message';
import { orderBy } from '../../math/arrays';
import { isClearTau, kendallTau } from '../../math/statistics';
import type { Project } from '../../model/project';
import { FEWEST_PIECES } from '../../model/results/guidance';
import { applicable } from '../../wording';
import { failsCheck } from '../calendar/statements';
import type { Interpretation } from '../interpret';
import { knownDates } from './against-order';

const SIGNIFICANCE = 0.05;
/** Chance gets half right. Among many pieces far less than this is significant, and still no chronology. */
const ENOUGH_HELD = 0.7;

interface Test {
  /** The share that came out right. */
  held: number;
  beatsChance: boolean;
  statement: Message;
}

function outcome(held: number, beatsChance: boolean): 'chance' | 'enough' | 'little' {
  if (!beatsChance) return 'chance';
  return held >= ENOUGH_HELD ? 'enough' : 'little';
}

/** It is of the order that the finds gave, and says nothing of one that the years have replaced. */
function byGuidance({ run }: Interpretation): Test | null {
  if (!run.guidance?.check || run.calendar?.informsOrder) return null;
  const { pieces, held, chance } = run.guidance.check;
  const beatsChance = chance <= SIGNIFICANCE;
  const p = chance < 0.01 ? { sign: '<', p: 0.01 } : { sign: beatsChance ? '≤' : '=', p: fixed(chance, 2) };
  const statement = message('verdict-time-by-knowledge', {
    pieces,
    held: percent(held),
    outcome: outcome(held, beatsChance),
    ...p,
  });
  return { held, beatsChance, statement };
}

/** Dates that did not guide the order are held against it as it stands, and years against their forecasts. */
function byKnownDates(project: Project, result: Interpretation): Test | null {
  const { calendar, guidance } = result.run;
  const dates = knownDates(project, result);
  if (!dates?.differ || dates.byTypes || dates.dated < FEWEST_PIECES || guidance?.given.phase) return null;
  const forecasts = result.objects.flatMap(({ id }) => {
    const [date, forecast] = [dates.valueOf(id), calendar?.byFinds[id]];
    return date !== null && forecast ? [{ date, year: forecast[1] }] : [];
  });
  const inOrder = Array.from(orderBy(forecasts.map(({ year }) => year)), (index) => forecasts[index].date);
  const tau = calendar?.informsOrder ? kendallTau(inOrder) : Math.abs(dates.tau);
  const [held, beatsChance] = [(1 + tau) / 2, tau > 0 && isClearTau(tau, dates.dated)];
  // Dates that failed their own check can still speak against the order, but not for it.
  if (calendar?.basis && failsCheck(calendar) && outcome(held, beatsChance) === 'enough') return null;
  const statement = message(calendar?.informsOrder ? 'verdict-time-by-forecasts' : 'verdict-time-by-dates', {
    count: dates.dated,
    held: percent(held),
    outcome: outcome(held, beatsChance),
  });
  return { held, beatsChance, statement };
}

export interface TimeVerdict {
  status: 'unchecked' | 'borne out' | 'not borne out';
  headline: Message;
  /** Empty if it is unchecked. */
  reasons: Phrase;
}

const HEADLINES: Record<TimeVerdict['status'], Message> = {
  unchecked: message('verdict-time-unchecked'),
  'borne out': message('verdict-time-borne-out'),
  'not borne out': message('verdict-time-not-borne-out'),
};

export function timeVerdictOf(project: Project, result: Interpretation): TimeVerdict {
  const tests = applicable([byGuidance(result), byKnownDates(project, result)]);
  const holds = tests.every(({ held }) => held >= ENOUGH_HELD) && tests.some(({ beatsChance }) => beatsChance);
  const checked = holds ? 'borne out' : 'not borne out';
  const status = tests.length > 0 ? checked : 'unchecked';
  const reasons = tests.length > 0 ? joined(tests.map(({ statement }) => statement)) : '';
  return { status, headline: HEADLINES[status], reasons };
}

export function timeStatement({ headline, reasons }: TimeVerdict): Phrase {
  return joined(applicable([message('verdict-time-statement', { headline }), reasons]));
}

/** What an unchecked order asks. */
export function timeQuestion({ run: { guidance } }: Interpretation): Message {
  const marks = (guidance?.given.early ?? 0) + (guidance?.given.late ?? 0);
  return marks > 0 ? message('verdict-time-ask-more', { count: FEWEST_PIECES }) : message('verdict-time-ask');
}
