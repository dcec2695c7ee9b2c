// What the user has made of the stages.
import { listed, message, quoted } from '../language/message';
import { isDeepEqual } from '../math/equal';
import { indexById, type Id, type TableObject } from '../model/records/table';
import { stageIdsOf, type Arrangement, type Run } from '../model/results/result';
import type { Extent, Interpretation, Stage } from './interpret';
import type { Remark } from './remark';

export function idsWithin(lines: readonly { id: Id }[], { from, to }: Extent): Id[] {
  return lines.slice(from, to).map(({ id }) => id);
}

/** Without the rows and columns that have been deleted since the run. */
export function shownArrangement({ stages, groups, objects, attributes, transitional }: Interpretation): Arrangement {
  return {
    stages: stages.map((stage) => ({
      id: stage.id,
      objects: idsWithin(objects, stage),
      ...(stage.within && { within: stage.within }),
    })),
    groups: groups.map((group) => idsWithin(attributes, group)),
    transitional: Array.from(transitional, ([row, stage]) => [objects[row].id, stages[stage].id]),
  };
}

/** The stages shown are not those that were computed, whatever the order in them. */
export function isRedrawn({ computed, edited }: Run): boolean {
  if (!edited) return false;
  const found = stageIdsOf(computed);
  const isAsFound = edited.stages.every(
    ({ id, objects, within }) => !within && objects.every((object) => found.get(object) === id),
  );
  return !isAsFound || edited.transitional !== undefined;
}

/** The stages and main stages that have a name or dates from the user. */
export function namedStages({ stages, mainStages }: Interpretation): Stage[] {
  return [...mainStages, ...stages].filter(({ style }) => style?.name || style?.dates);
}

/** Whether the next run keeps them. A flip alone, or a change of order within a stage, makes no stage the user's. */
export function hasOwnStages(result: Interpretation): boolean {
  return result.run.kept !== null || isRedrawn(result.run) || namedStages(result).length > 0;
}

/** Whether the run has other stages to offer than those shown. */
export function hasFreshStages({ run }: Interpretation): boolean {
  return isRedrawn(run) || (run.kept !== null && !isDeepEqual(run.kept, run.computed));
}

export interface Slid {
  stage: Stage;
  gained: TableObject[];
  lost: TableObject[];
}

/** The stages whose name or dates were given for other objects than they now hold. */
export function slidNames(result: Interpretation): Slid[] {
  const rowOf = indexById(result.objects);
  return namedStages(result).flatMap((stage) => {
    if (!stage.style?.objects) return [];
    const meant = new Set(stage.style.objects);
    const gained = result.objects.slice(stage.from, stage.to).filter(({ id }) => !meant.has(id));
    const rows = [...meant].flatMap((id) => rowOf.get(id) ?? []);
    const lost = rows.filter((row) => row < stage.from || row >= stage.to).map((row) => result.objects[row]);
    return gained.length + lost.length > 0 ? [{ stage, gained, lost }] : [];
  });
}

export function slidNamesWarning(result: Interpretation): Remark | null {
  const slid = slidNames(result);
  if (slid.length === 0) return null;
  const moved = new Set(slid.flatMap(({ gained, lost }) => [...gained, ...lost]));
  const text = message('own-names-slid', {
    names: listed(slid.map(({ stage }) => quoted(stage.name))),
    count: moved.size,
    labels: listed([...moved].map(({ label }) => label)),
  });
  return { code: 'stage-names-moved', text };
}

/** Newcomers have nowhere to go but the stages that there are, even if they are of a time that has none. */
export function outgrownWarning({ run, stages, objects }: Interpretation): Remark | null {
  const joined = new Set(run.kept ? run.since?.joined : []);
  const outgrown = stages.filter((stage) => {
    const newcomers = idsWithin(objects, stage).filter((id) => joined.has(id)).length;
    const size = stage.to - stage.from;
    return newcomers < size && 2 * newcomers > size;
  });
  if (outgrown.length === 0) return null;
  return {
    code: 'stages-outgrown',
    text: message('own-outgrown', { names: listed(outgrown.map(({ name }) => quoted(name))) }),
  };
}
