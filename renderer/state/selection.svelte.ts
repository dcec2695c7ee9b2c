import type { Axis } from '../../core/edits/table';
import type { Id } from '../../core/model/table';

/** A cell, or with one side `null`, a label. */
export interface Spot {
  object: Id | null;
  attribute: Id | null;
}

export interface Selected {
  /** With both objects and attributes, the cells where they cross. */
  objects: Id[];
  attributes: Id[];
  stage: Id | null;
  strand: Id | null;
  /** With a stage, one block of the kernel. */
  group: number | null;
  /** The ends of a range in the grid. */
  anchor: Spot | null;
  cursor: Spot | null;
}

const NOTHING: Selected = {
  objects: [],
  attributes: [],
  stage: null,
  strand: null,
  group: null,
  anchor: null,
  cursor: null,
};

/** One selection for all views: what is picked anywhere lights up everywhere. */
class Selection {
  current: Selected = $state.raw(NOTHING);

  set(selected: Partial<Selected> = {}): void {
    this.current = { ...NOTHING, ...selected };
  }

  pick(object: Id | null, attribute: Id | null): void {
    const spot = { object, attribute };
    this.set({ objects: object ? [object] : [], attributes: attribute ? [attribute] : [], anchor: spot, cursor: spot });
  }

  pickLine(axis: Axis, id: Id): void {
    this.pick(axis === 'objects' ? id : null, axis === 'objects' ? null : id);
  }
}

export const selection = new Selection();
