import { fixed, message, type Message } from '../language/message';
import type { Project } from '../model/project';
import { remembered } from '../remembered';
import { followsField, followsStrands, followsWealth } from './doubts/confounds';
import type { Doubt } from './doubts/doubt';
import { duplicateColumns } from './doubts/duplicates';
import { seam, unlinkedGroups } from './doubts/seam';
import {
  disconnected,
  farFromCa,
  furtherDimension,
  unalignedStrands,
  unstable,
  withoutStructure,
} from './doubts/stability';
import { timeVerdictOf, type TimeVerdict } from './evidence/time-check';
import type { Interpretation } from './interpret';

type Check = (result: Interpretation, project: Project) => Doubt | null;

/** The most telling first. Without structure the others have nothing to judge. */
const CHECKS: Record<'structured' | 'unstructured', Check[]> = {
  structured: [
    followsField,
    followsStrands,
    unalignedStrands,
    disconnected,
    seam,
    unlinkedGroups,
    furtherDimension,
    unstable,
    farFromCa,
    followsWealth,
    duplicateColumns,
  ],
  unstructured: [withoutStructure, disconnected, followsWealth],
};

/** Sound knowledge links what the finds leave apart, and has good reason to differ from correspondence analysis. */
const SETTLED_BY_KNOWLEDGE: Check[] = [seam, unlinkedGroups, farFromCa];

/** How far the order can be trusted, in plain words. */
export interface Verdict {
  reliability: 'firm' | 'doubtful';
  headline: Message;
  meaning: Message;
  time: TimeVerdict;
  /** The decisive ones first. */
  doubts: Doubt[];
}

const DOUBTFUL: Record<TimeVerdict['status'], Message> = {
  unchecked: message('verdict-needs-evidence'),
  'borne out': message('verdict-broad-trend'),
  'not borne out': message('verdict-no-chronology'),
};

export const verdictOf = remembered((project: Project, result: Interpretation): Verdict => {
  const { structure, stability, calendar, guidance } = result.run;
  const byDates = calendar?.informsOrder;
  const time = timeVerdictOf(project, result);
  const isSettled = byDates || (guidance?.moved && time.status === 'borne out');
  const doubts = CHECKS[structure === 'none' ? 'unstructured' : 'structured']
    .filter((check) => !isSettled || !SETTLED_BY_KNOWLEDGE.includes(check))
    .flatMap((check) => check(result, project) ?? [])
    .sort((a, b) => Number(b.decisive) - Number(a.decisive));
  const reliability = doubts.some(({ decisive }) => decisive) ? 'doubtful' : 'firm';
  const headline = message(`verdict-${reliability}`);
  const ifDoubtful = byDates ? message('verdict-leans-on-dates') : DOUBTFUL[time.status];
  return {
    reliability,
    headline:
      stability === null || structure === 'none'
        ? headline
        : message('verdict-with-stability', { headline, stability: fixed(stability, 2) }),
    meaning: reliability === 'firm' ? message('verdict-firm-meaning') : ifDoubtful,
    time,
    doubts,
  };
});

export const STABILITY_MEANING = message('verdict-stability-meaning');
