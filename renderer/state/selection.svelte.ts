import type { Axis, Id } from '../../core/model/records/table';

/** A cell, or with one side `null`, a label. */
export interface Spot {
  object: Id | null;
  /** An attribute or a field. */
  column: Id | null;
}

export interface Selected {
  /** With both objects and attributes, the cells where they cross. */
  objects: Id[];
  attributes: Id[];
  /** Columns of the table, as attributes are. */
  fields: Id[];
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
  fields: [],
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
    const spot = { object, column: attribute };
    this.set({ objects: object ? [object] : [], attributes: attribute ? [attribute] : [], anchor: spot, cursor: spot });
  }

  pickField(field: Id): void {
    const spot = { object: null, column: field };
    this.set({ fields: [field], anchor: spot, cursor: spot });
  }

  pickLine(axis: Axis, id: Id): void {
    this.pick(axis === 'objects' ? id : null, axis === 'objects' ? null : id);
  }
}

export const selection = new Selection();
