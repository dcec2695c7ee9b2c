// Notes on options that the table calls for and the command line lacks.
import { requireResult } from '../core/interpretation/interpret';
import { sparsenessOf } from '../core/interpretation/sparseness';
import { describeContents } from '../core/model/contents';
import { analysisOf, type Project } from '../core/model/project';
import { counted, formatCount } from '../core/wording';
import type { AnalysisFlags } from './analysis-options';
import type { ScopeFlags } from './scope-options';

/** Most tables have a few types that occur once, and that is worth no word. */
const MANY_SINGLETONS = 0.2;

export function adviceFor(project: Project, flags: AnalysisFlags & ScopeFlags): string[] {
  const result = requireResult(project);
  const { contents, values, attributes } = result;
  const { singletons } = sparsenessOf(project, result);
  const counts =
    contents.suits === 'counts'
      ? 'They look like assemblages: add --values counts to order by their proportions.'
      : 'That suits graves and other small assemblages; --values counts would order by their proportions.';
  return [
    contents.kind !== 'marks' &&
      !values.amounts &&
      flags.values === undefined &&
      `The table holds counts (${describeContents(contents)}), which were analyzed as presence. ${counts}`,
    singletons >= MANY_SINGLETONS * attributes.length &&
      flags.minFinds === undefined &&
      `${formatCount(singletons)} of ${counted(attributes.length, 'attribute')} ${singletons === 1 ? 'occurs' : 'occur'} in one object only, which links it to no other. --min-finds ${analysisOf(project).filter.minPerObject},2 sets such types aside.`,
  ].flatMap((note) => note || []);
}
