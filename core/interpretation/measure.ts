import { analysisOf, type Project } from '../model/project';
import type { Id } from '../model/records/table';
import { nameOfColumn } from '../tabulation/losses';
import { wholeWord } from '../wording';

const NO_COUNT = wholeWord('weights?|wt|wgt|\\p{L}*gewicht|poids|masse?|k?g|gr|gram(me?)?s?|eve|mni|miz|nmi|mnv');

/** The columns of the find list whose amounts the analysis adds up. Without any, it counts lines. */
export function measureColumns(project: Project): Id[] {
  const { measure } = analysisOf(project).choices;
  if (measure === null) return project.findList?.measure ?? [];
  return measure === 'lines' ? [] : [measure];
}

/** Whole grams are no pieces, and of a measure that the user chose nothing is assumed. */
export function holdsAmounts(project: Project): boolean {
  const isChosen = analysisOf(project).choices.measure !== null;
  return isChosen || measureColumns(project).some((column) => NO_COUNT.test(nameOfColumn(project, column)));
}
