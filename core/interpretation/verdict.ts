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

/** Known dates link what the finds leave apart, and have good reason to differ from correspondence analysis. */
const SETTLED_BY_DATES: Check[] = [seam, unlinkedGroups, farFromCa];

/** How far the order can be trusted, in plain words. */
export interface Verdict {
  reliability: 'firm' | 'doubtful';
  headline: string;
  meaning: string;
  /** The decisive ones first. */
  doubts: Doubt[];
}

export const verdictOf = remembered((project: Project, result: Interpretation): Verdict => {
  const { structure, stability, calendar } = result.run;
  const byDates = calendar?.informsOrder;
  const doubts = CHECKS[structure === 'none' ? 'unstructured' : 'structured']
    .filter((check) => !byDates || !SETTLED_BY_DATES.includes(check))
    .flatMap((check) => check(result, project) ?? [])
    .sort((a, b) => Number(b.decisive) - Number(a.decisive));
  const figure = stability === null || structure === 'none' ? '' : ` (stability ${stability.toFixed(2)})`;
  return doubts.some(({ decisive }) => decisive)
    ? {
        reliability: 'doubtful',
        headline: `The order is doubtful${figure}`,
        meaning: byDates
          ? 'It leans on the known dates. Publish the years with their intervals, and not the order alone.'
          : 'Do not publish it as a chronology without outside evidence.',
        doubts,
      }
    : {
        reliability: 'firm',
        headline: `The order is firm${figure}`,
        meaning: `It holds whichever attributes count most${byDates ? ', and the known dates bear it out.' : '. Only outside evidence can show that it is time.'}`,
        doubts,
      };
});

export const STABILITY_MEANING =
  'Stability says how well the order is found again when the attributes are weighted at random: 1 is no change, and 0 no likeness (mean Kendall’s τ).';
