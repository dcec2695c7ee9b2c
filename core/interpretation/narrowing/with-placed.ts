// A result with the lines that took no part in it after its own, for showing.
import { message, type Phrase } from '../../language/message';
import type { ChartOptions } from '../../model/choices/chart-options';
import { analysisOf, type Project } from '../../model/project';
import type { Axis } from '../../model/records/table';
import { remembered } from '../../remembered';
import { tableMatrix } from '../../selection/selection';
import { ignoredCells } from '../ignored-cells';
import type { Interpretation } from '../interpret';
import { placedAttributes, placedObjects, type PlacedAttribute, type PlacedObject } from '../placing/placed';
import { placingText, stagesText } from '../placing/words';
import { NO_STRAND } from '../strands';

/** Each with its stages in words. */
export interface Apart {
  objects: (PlacedObject & { text: Phrase })[];
  attributes: (PlacedAttribute & { text: Phrase })[];
}

export interface WithPlaced extends Interpretation {
  /** The last of its `objects` and `attributes`. They are in no stage, group or strand, and have no certainty. */
  apart: Apart;
}

export const NONE_APART: Apart = { objects: [], attributes: [] };

/** By their best rank. Objects that fit no stage follow, and what is not placed comes last. */
export const linesApart = remembered(
  (project: Project, result: Interpretation, which: ChartOptions['placed']): Apart => {
    const { passive, filter } = analysisOf(project);
    if (which === 'none' || (which === 'passive' && passive.length + filter.passive.length === 0)) return NONE_APART;
    const last = result.objects.length + 1;
    const rankOf = ({ placing }: PlacedObject): number => (placing?.fits ? placing.rank[1] : last + Number(!placing));
    return {
      objects: placedObjects(project, result)
        .filter(({ why }) => why === 'passive' || which === 'all')
        .sort((a, b) => rankOf(a) - rankOf(b))
        .map((placed) => ({ ...placed, text: placingText(result, placed.placing) })),
      attributes: placedAttributes(project, result)
        .filter(({ why, span }) => why === 'passive' || (which === 'all' && span))
        .sort((a, b) => (a.span?.rank[1] ?? last) - (b.span?.rank[1] ?? last))
        .map((placed) => ({
          ...placed,
          text: placed.span ? stagesText(result, placed.span) : message('apart-not-placed'),
        })),
    };
  },
);

/** The objects that may belong to the strand that is shown, and the attributes found in it. */
function ofStrand({ cells }: Project, { only, objects, attributes }: Interpretation, apart: Apart): Apart {
  if (!only) return apart;
  const rows = apart.objects.filter(({ object, placing }) =>
    placing?.strand ? placing.strand.id === only.strand.id : attributes.some(({ id }) => cells.get(object.id)?.get(id)),
  );
  const holders = [...objects, ...rows.map(({ object }) => object)];
  return {
    objects: rows,
    attributes: apart.attributes.filter(({ attribute }) => holders.some(({ id }) => cells.get(id)?.get(attribute.id))),
  };
}

function padded(classes: Int32Array, length: number, none: number): Int32Array {
  const all = new Int32Array(length).fill(none);
  all.set(classes);
  return all;
}

/** `shown` may be one strand of the result that `lines` are placed against. Never for edits or statistics. */
export function withPlaced(project: Project, shown: Interpretation, lines: Apart): WithPlaced {
  const apart = ofStrand(project, shown, lines);
  if (apart.objects.length + apart.attributes.length === 0) return { ...shown, apart };
  const objects = [...shown.objects, ...apart.objects.map(({ object }) => object)];
  const attributes = [...shown.attributes, ...apart.attributes.map(({ attribute }) => attribute)];
  const matrix = tableMatrix(project, objects, attributes);
  return {
    ...shown,
    apart,
    objects,
    attributes,
    matrix,
    ignored: ignoredCells({ objects, attributes, matrix }, project.derivation?.ignored),
    stageOfRow: padded(shown.stageOfRow, objects.length, -1),
    strandOfRow: padded(shown.strandOfRow, objects.length, NO_STRAND),
    groupOfColumn: padded(shown.groupOfColumn, attributes.length, -1),
  };
}

/** How many of the rows or columns took part, and so where those set apart begin. */
export function ownCount(result: Interpretation & { apart?: Apart }, axis: Axis): number {
  return result[axis].length - (result.apart?.[axis].length ?? 0);
}
