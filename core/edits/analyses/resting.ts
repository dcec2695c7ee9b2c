// An object that is taken out for a while comes back to its stage, and a stage that it leaves empty comes back with it.
import { agreement } from '../../interpretation/agreement';
import type { Interpretation } from '../../interpretation/interpret';
import { shownArrangement } from '../../interpretation/own-stages';
import type { Id } from '../../model/records/table';
import { flipped, objectOrder, type Arrangement } from '../../model/results/result';

function stageIds({ stages }: Arrangement): Id[] {
  return stages.map(({ id }) => id);
}

/** The stages shown, with those put back that were resting. An object whose stage has been merged or divided since is not. */
export function withResting(shown: Interpretation): Arrangement {
  const [now, { resting, kept }] = [shownArrangement(shown), shown.run];
  if (!resting || !kept) return now;
  const { stages, transitional = [] } = agreement(stageIds(now), stageIds(resting)) < 0 ? flipped(resting) : resting;
  let last = -1;
  for (const stage of stages) {
    const place = now.stages.findLastIndex(({ id, within }) => [id, within].includes(stage.id) || id === stage.within);
    if (place >= 0) {
      last = place;
      if (now.stages[place].within !== stage.id) now.stages[place].objects.push(...stage.objects);
    } else if (!stageIds(kept).includes(stage.id)) {
      const [above, below] = [now.stages[last]?.within, now.stages[last + 1]?.within];
      now.stages.splice(++last, 0, above && above === below ? { ...stage, within: above } : stage);
    }
  }
  return { ...now, transitional: [...(now.transitional ?? []), ...transitional] };
}

/** `null` if every object goes on into the `kept` stages. */
export function restingAfter(before: Arrangement, kept: Arrangement): Arrangement | null {
  const goesOn = new Set(objectOrder(kept));
  if (objectOrder(before).every((id) => goesOn.has(id))) return null;
  return {
    stages: before.stages.map((stage) => ({ ...stage, objects: stage.objects.filter((id) => !goesOn.has(id)) })),
    groups: [],
    transitional: before.transitional?.filter(([id]) => !goesOn.has(id)),
  };
}
