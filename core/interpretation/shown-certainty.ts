import { sumsBefore } from '../math/arrays';
import { arrangementKey, arrangementOf, flipped, type Certainty, type Run } from '../model/results/result';

export type ShownCertainty = Certainty & { roughBoundaries: number[] };

function turned(certainty: Certainty): Certainty {
  const { objects, boundaries, roughBoundaries } = certainty;
  const end = objects.length + 1;
  return {
    ...certainty,
    objects: objects.map(({ low, high, firmness }) => ({ low: end - high, high: end - low, firmness })).reverse(),
    boundaries: [...boundaries].reverse(),
    roughBoundaries: roughBoundaries && [...roughBoundaries].reverse(),
  };
}

/** An older project has only the rough support. The firmness of the objects beside a boundary stands in for the rest. */
function withBothSupports(certainty: Certainty, run: Run): ShownCertainty {
  const { objects, boundaries, roughBoundaries } = certainty;
  if (roughBoundaries) return { ...certainty, roughBoundaries };
  const starts = sumsBefore(arrangementOf(run).stages.map((stage) => stage.objects.length));
  const capped = boundaries.map((rough, upper) => {
    const below = starts[upper + 1];
    return Math.min(rough, objects[below - 1].firmness, objects[below].firmness);
  });
  return { ...certainty, boundaries: capped, roughBoundaries: boundaries };
}

/** The certainty as it applies to the arrangement shown: it outlasts a flip, but no other change. */
export function shownCertainty(run: Run, objects: number): ShownCertainty | null {
  const { certainty } = run;
  if (certainty?.objects.length !== objects) return null;
  if (certainty.of === arrangementKey(arrangementOf(run))) return withBothSupports(certainty, run);
  return certainty.of === arrangementKey(flipped(arrangementOf(run))) ? withBothSupports(turned(certainty), run) : null;
}
