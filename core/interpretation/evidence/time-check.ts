// Whether the order is time, by knowledge that it did not see.
import { orderBy } from '../../math/arrays';
import { isClearTau, kendallTau } from '../../math/statistics';
import type { Project } from '../../model/project';
import { FEWEST_PIECES } from '../../model/results/guidance';
import { applicable, counted, percent } from '../../wording';
import type { Interpretation } from '../interpret';
import { knownDates } from './against-order';

const SIGNIFICANCE = 0.05;
/** Chance gets half right. Among many pieces far less than this is significant, and still no chronology. */
const ENOUGH_HELD = 0.7;

interface Test {
  /** The share that came out right. */
  held: number;
  beatsChance: boolean;
  statement: string;
}

function outcome(held: number, beatsChance: boolean): string {
  if (!beatsChance) return 'which could be chance';
  return held >= ENOUGH_HELD ? 'beyond chance' : 'beyond chance but too little for a chronology';
}

function byGuidance({ run }: Interpretation): Test | null {
  if (!run.guidance?.check) return null;
  const { pieces, held, chance } = run.guidance.check;
  const beatsChance = chance <= SIGNIFICANCE;
  const p = chance < 0.01 ? 'p < 0.01' : `p ${beatsChance ? '≤' : '='} ${chance.toFixed(2)}`;
  const statement = `Each of the ${pieces} pieces of knowledge was predicted by an order that did not see it, and ${percent(held)} came out right, ${outcome(held, beatsChance)} (${p}).`;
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
  const by = calendar?.informsOrder ? 'Each dated without its own date,' : 'Without being told their dates,';
  const statement = `${by} ${counted(dates.dated, 'object')} came out in the right sequence in ${percent(held)} of their pairs, ${outcome(held, beatsChance)}.`;
  return { held, beatsChance, statement };
}

export interface TimeVerdict {
  status: 'unchecked' | 'borne out' | 'not borne out';
  headline: string;
  /** Empty if it is unchecked. */
  reasons: string;
}

const HEADLINES: Record<TimeVerdict['status'], string> = {
  unchecked: 'Whether the order is time is unchecked',
  'borne out': 'That the order is time is borne out',
  'not borne out': 'That the order is time is not borne out',
};

export function timeVerdictOf(project: Project, result: Interpretation): TimeVerdict {
  const tests = applicable([byGuidance(result), byKnownDates(project, result)]);
  const holds = tests.every(({ held }) => held >= ENOUGH_HELD) && tests.some(({ beatsChance }) => beatsChance);
  const checked = holds ? 'borne out' : 'not borne out';
  const status = tests.length > 0 ? checked : 'unchecked';
  return { status, headline: HEADLINES[status], reasons: tests.map(({ statement }) => statement).join(' ') };
}

export function timeStatement({ headline, reasons }: TimeVerdict): string {
  return `${headline}. ${reasons}`.trim();
}

/** What an unchecked order asks. */
export function timeQuestion({ run: { guidance } }: Interpretation): string {
  const marks = (guidance?.given.early ?? 0) + (guidance?.given.late ?? 0);
  return marks > 0
    ? `Do you know more early and late attributes? A check takes ${FEWEST_PIECES}.`
    : 'Do you know any early and late types?';
}
