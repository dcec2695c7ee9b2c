// Notes on options that the table calls for and the command line lacks.
import { requireResult, type Interpretation } from '../core/interpretation/interpret';
import { sparsenessOf } from '../core/interpretation/sparseness';
import { describeContents } from '../core/model/contents';
import { analysisOf, type Project } from '../core/model/project';
import { counted, formatCount } from '../core/wording';
import type { AnalysisFlags } from './options/analysis';
import type { ScopeFlags } from './options/scope';

/** Most tables have a few types that occur once, and that is worth no word. */
const MANY_SINGLETONS = 0.2;

function countsAdvice({ contents, values }: Interpretation): string[] {
  if (contents.kind === 'marks' || values.amounts) return [];
  const advice =
    contents.suits === 'counts'
      ? 'They look like assemblages: add --values counts to order by their proportions.'
      : 'That suits graves and other small assemblages; --values counts would order by their proportions.';
  return [`The table holds counts (${describeContents(contents)}), which were analyzed as presence. ${advice}`];
}

function singletonAdvice(project: Project, result: Interpretation): string[] {
  const { singletons } = sparsenessOf(project, result);
  const { length } = result.attributes;
  if (singletons < MANY_SINGLETONS * length) return [];
  const subject = `${formatCount(singletons)} of ${counted(length, 'attribute')} ${singletons === 1 ? 'occurs' : 'occur'}`;
  const option = `--min-finds ${analysisOf(project).filter.minPerObject},2`;
  return [`${subject} in one object only, which links it to no other. ${option} sets such types aside.`];
}

export function adviceFor(project: Project, flags: AnalysisFlags & ScopeFlags): string[] {
  const result = requireResult(project);
  return [
    ...(flags.values === undefined ? countsAdvice(result) : []),
    ...(flags.minFinds === undefined ? singletonAdvice(project, result) : []),
  ];
}
