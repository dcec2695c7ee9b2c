import type { Anchor } from '../../core/interpretation/anchors';
import type { Interpretation } from '../../core/interpretation/interpret';
import { stagesOfBothLevels } from '../../core/interpretation/stage-levels';
import { remembered } from '../../core/remembered';
import { Places } from '../grid/model';
import { selection } from '../state/selection.svelte';

/** The selection changes with every move of the cursor, and the result seldom. */
const placesIn = remembered((result: Interpretation) => new Places(result));

/** The selection, as far as it is in the result and can carry an annotation. */
export function selectedAnchor(result: Interpretation): Anchor | null {
  const stage = stagesOfBothLevels(result).find(({ id }) => id === selection.current.stage);
  const { rows, columns } = placesIn(result).lines(selection.current);
  if (!stage && rows.length + columns.length === 0) return null;
  return {
    stage,
    objects: rows.map((row) => result.objects[row].id),
    attributes: columns.map((column) => result.attributes[column].id),
  };
}
