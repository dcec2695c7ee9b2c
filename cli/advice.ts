// Notes on options that the table calls for and the command line lacks.
import { requireResult, type Interpretation } from '../core/interpretation/interpret';
import { holdsAmounts } from '../core/interpretation/measure';
import { sparsenessOf } from '../core/interpretation/sparseness';
import { message, type Message } from '../core/language/message';
import { describeContents } from '../core/model/contents';
import { analysisOf, type Project } from '../core/model/project';
import type { AnalysisFlags } from './options/analysis';
import type { ChoiceFlags } from './options/choices';
import type { ScopeFlags } from './options/scope';

/** Most tables have a few types that occur once, and that is worth no word. */
const MANY_SINGLETONS = 0.2;

function countsAdvice({ contents, values }: Interpretation): Message[] {
  if (contents.kind === 'marks' || values.amounts) return [];
  return [message('command-counts-advice', { contents: describeContents(contents), suits: contents.suits })];
}

function singletonAdvice(project: Project, result: Interpretation): Message[] {
  const { singletons } = sparsenessOf(project, result);
  const { length } = result.attributes;
  if (singletons < MANY_SINGLETONS * length) return [];
  const option = `--min-finds ${analysisOf(project).filter.minPerObject},2`;
  return [message('command-singleton-advice', { singletons, total: length, option })];
}

export function adviceFor(project: Project, flags: AnalysisFlags & ChoiceFlags & ScopeFlags): Message[] {
  const result = requireResult(project);
  const isMeasured = flags.measure !== undefined || holdsAmounts(project);
  return [
    ...(isMeasured && !result.values.amounts ? [message('command-measure-unused')] : []),
    ...(!isMeasured && flags.values === undefined ? countsAdvice(result) : []),
    ...(flags.minFinds === undefined ? singletonAdvice(project, result) : []),
  ];
}
