import { message, type Message } from '../../language/message';
import { reasonKey, type Choices } from '../../model/choices/choices';
import { analysisOf, type Project } from '../../model/project';
import { changeAnalysis } from '../analyses/analysis';
import type { Edit } from '../edit';

export type Subject = Parameters<typeof reasonKey>[0];

/** A blank reason takes the earlier one away. */
function reasonsWith(project: Project, given: [Subject, string][]): Record<string, string> {
  const reasons = { ...analysisOf(project).reasons };
  for (const [subject, text] of given) {
    if (text.trim()) reasons[reasonKey(subject)] = text.trim();
    else delete reasons[reasonKey(subject)];
  }
  return reasons;
}

export function changeChoices(
  project: Project,
  changes: Partial<Choices>,
  label: Message,
  reasons: [Subject, string][] = [],
): Edit {
  const choices = { ...analysisOf(project).choices, ...changes };
  return changeAnalysis(project, { choices, reasons: reasonsWith(project, reasons) }, label);
}

/** Why the current analysis leaves out, merges, splits off or ignores these. It makes no result out of date. */
export function giveReason(project: Project, subjects: Subject[], text: string): Edit {
  const reasons = reasonsWith(
    project,
    subjects.map((subject) => [subject, text]),
  );
  return changeAnalysis(project, { reasons }, message('choice-edit-reason'));
}
