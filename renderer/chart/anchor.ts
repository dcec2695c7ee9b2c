import type { Anchor } from '../../core/edits/annotate';
import type { Interpretation } from '../../core/interpretation/interpret';
import { cached } from '../../core/math/cached';
import { Places } from '../grid/model';
import { selection } from '../state/selection.svelte';

/** The selection changes with every move of the cursor, and the result seldom. */
const placesIn = new WeakMap<Interpretation, Places>();

/** The selection, as far as it is in the result and can carry an annotation. */
export function selectedAnchor(result: Interpretation): Anchor | null {
  const stage = result.stages.find(({ id }) => id === selection.current.stage);
  const { rows, columns } = cached(placesIn, result, () => new Places(result)).lines(selection.current);
  if (!stage && rows.length + columns.length === 0) return null;
  return {
    stage,
    objects: rows.map((row) => result.objects[row].id),
    attributes: columns.map((column) => result.attributes[column].id),
  };
}
