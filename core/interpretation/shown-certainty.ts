import { arrangementKey, arrangementOf, flipped, type Certainty, type Run } from '../model/results/result';

/** The certainty as it applies to the arrangement shown: it outlasts a flip, but no other change. */
export function shownCertainty(run: Run, objects: number): Certainty | null {
  const { certainty } = run;
  if (certainty?.objects.length !== objects) return null;
  if (certainty.of === arrangementKey(arrangementOf(run))) return certainty;
  if (certainty.of !== arrangementKey(flipped(arrangementOf(run)))) return null;
  return {
    ...certainty,
    objects: certainty.objects
      .map(({ low, high, firmness }) => ({ low: objects + 1 - high, high: objects + 1 - low, firmness }))
      .reverse(),
    boundaries: [...certainty.boundaries].reverse(),
  };
}
