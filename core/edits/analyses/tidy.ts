// One spelling for each arrangement, so that two can be compared.
import { isDeepEqual } from '../../math/equal';
import { stageIdsOf, type Arrangement, type Run } from '../../model/results/result';

/** Without empty stages and groups, or marks that lead nowhere. The last sub-stage left becomes its main stage. */
export function tidied(arrangement: Arrangement): Arrangement {
  const filled = arrangement.stages.filter(({ objects }) => objects.length > 0);
  const stages = filled.map(({ id, objects, within }) => {
    const hasSibling = filled.some((other) => other.id !== id && within && other.within === within);
    return hasSibling ? { id, objects, within } : { id: within ?? id, objects };
  });
  const groups = arrangement.groups.filter(({ length }) => length > 0);
  const [stageOf, placeOf] = [stageIdsOf({ stages, groups }), new Map(stages.map(({ id }, at) => [id, at]))];
  const transitional = (arrangement.transitional ?? []).flatMap(([object, other]): [number, number][] => {
    const own = placeOf.get(stageOf.get(object) ?? 0) ?? NaN;
    // A stage that has been divided is met by its nearer sub-stage.
    const beside = [own - 1, own + 1].find(
      (at) => filled[at]?.id === other || (filled[at]?.within === other && filled[own].within !== other),
    );
    return beside === undefined ? [] : [[object, stages[beside].id]];
  });
  return { stages, groups, ...(transitional.length > 0 && { transitional }) };
}

export function asEdited({ computed }: Run, arrangement: Arrangement): Run['edited'] {
  return isDeepEqual(arrangement, computed) ? null : arrangement;
}
