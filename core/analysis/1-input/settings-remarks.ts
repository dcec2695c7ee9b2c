import { DEFAULT_SETTINGS, type Settings } from '../../model/choices/settings';
import type { RunRemark } from '../../model/results/remarks';
import { applicable } from '../../wording';

/** Whether a published BLOCKS fitness is free to run to either useless extreme. */
function mayCollapse(settings: Settings): boolean {
  const bounded = (fixed: number | null, low: number | null, high: number | null): boolean =>
    fixed !== null || (low !== null && high !== null);
  return (
    settings.blocksFitness !== 'icl' &&
    (settings.method === 'two-step' || settings.method === 'blocks') &&
    !(
      bounded(settings.stages, settings.minStages, settings.maxStages) &&
      bounded(settings.groups, settings.minGroups, settings.maxGroups)
    )
  );
}

/** Settings that will not do what the user may expect. */
export function settingsRemarks(settings: Settings): RunRemark[] {
  const orders = settings.method === 'two-step' || settings.method === 'permutation';
  const published = orders && settings.orderFitness !== 'default';
  const alternates = settings.simultaneous || settings.alternation !== DEFAULT_SETTINGS.alternation;
  return applicable<RunRemark>([
    mayCollapse(settings) && { code: 'may-collapse' },
    published && { code: 'published-fitness' },
    settings.order === 'compact' && (published || !orders) && { code: 'compact-not-applied' },
    !published && alternates && { code: 'alternation-not-applied' },
  ]);
}
