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
  headline: string;
  meaning: string;
  time: TimeVerdict;
  /** The decisive ones first. */
  doubts: Doubt[];
}

const DOUBTFUL: Record<TimeVerdict['status'], string> = {
  unchecked: 'Do not publish it as a chronology without outside evidence.',
  'borne out': 'Trust its broad trend, and not the place of any one object.',
  'not borne out': 'Do not publish it as a chronology.',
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
  const figure = stability === null || structure === 'none' ? '' : ` (stability ${stability.toFixed(2)})`;
  return doubts.some(({ decisive }) => decisive)
    ? {
        reliability: 'doubtful',
        headline: `The order is doubtful${figure}`,
        meaning: byDates
          ? 'It leans on the known dates. Publish the years with their intervals, and not the order alone.'
          : DOUBTFUL[time.status],
        time,
        doubts,
      }
    : {
        reliability: 'firm',
        headline: `The order is firm${figure}`,
        meaning: 'It holds whichever attributes count most.',
        time,
        doubts,
      };
});

export const STABILITY_MEANING =
  'Stability says how well the order is found again when the attributes are weighted at random: 1 is no change, and 0 no likeness (mean Kendall’s τ).';
