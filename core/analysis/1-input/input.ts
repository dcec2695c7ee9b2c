import { message } from '../../language/message';
import { mean } from '../../math/arrays';
import type { Precedence } from '../../math/precedence';
import type { Settings } from '../../model/choices/settings';
import { REAL_COUNTS } from '../../model/contents';
import type { Project } from '../../model/project';
import { indexById, type Attribute, type Id, type TableObject } from '../../model/records/table';
import { precedenceOf } from '../../model/relations';
import { Problem } from '../../problem';
import { selectForAnalysis, wholeMatrix, type Selection } from '../../selection/selection';
import { submatrix, type Matrix } from '../../sparse/matrix';
import { valuesOf } from '../values/choice';
import type { Finds } from '../values/values';
import { canonicalOrder } from './canonical';
import { givenStrands, type GivenStrands } from './given-strands';

/** A project as the engine takes it: numbered rows and columns, in an order that the file has no say in. */
export interface EngineInput {
  selection: Selection;
  objects: TableObject[];
  attributes: Attribute[];
  finds: Finds;
  /** `null` if they are to be found. */
  strands: GivenStrands | null;
  precedence: Precedence;
  /** The counts say far more than presence does, and are not being used. */
  wastesCounts: boolean;
}

function requireSomething(project: Project, selection: Selection): void {
  if (selection.objects.length > 0) return;
  const allEmpty = selection.setAside.objects.every(({ reason }) => reason === 'empty');
  throw new Problem(message(allEmpty || project.objects.length === 0 ? 'engine-no-finds' : 'engine-all-set-aside'));
}

/** Presence tells little once this share of the cells is filled. */
const CROWDED = 0.5;

function needsCounts({ rows: { value, size }, columns }: Matrix): boolean {
  const holdsAmounts = mean(value) > REAL_COUNTS || !value.every(Number.isInteger);
  return holdsAmounts && value.length > CROWDED * size * columns.size;
}

function indicesIn(all: readonly { id: Id }[], some: readonly { id: Id }[]): number[] {
  const indexOf = indexById(all);
  return some.map(({ id }) => indexOf.get(id) ?? 0);
}

export function engineInput(project: Project, settings: Settings): EngineInput {
  const selection = selectForAnalysis(project);
  requireSomething(project, selection);
  const values = valuesOf(settings);
  const labelsOf = (items: { label: string }[]): string[] => items.map(({ label }) => label);
  const asEntered = submatrix(
    wholeMatrix(project),
    indicesIn(project.objects, selection.objects),
    indicesIn(project.attributes, selection.attributes),
  );
  const read = values.read(asEntered);
  const canonical = canonicalOrder(read, labelsOf(selection.objects), labelsOf(selection.attributes));
  const objects = Array.from(canonical.rows, (row) => selection.objects[row]);
  const attributes = Array.from(canonical.columns, (column) => selection.attributes[column]);
  return {
    selection,
    objects,
    attributes,
    finds: { matrix: submatrix(read, canonical.rows, canonical.columns), values },
    strands: givenStrands(project, settings, objects),
    precedence: precedenceOf(project).among(indicesIn(project.objects, objects)),
    wastesCounts: !values.amounts && needsCounts(asEntered),
  };
}
