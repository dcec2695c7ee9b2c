import { sum } from '../../math/arrays';
import type { Precedence } from '../../math/precedence';
import type { Project } from '../../model/project';
import { precedenceOf } from '../../model/relations';
import type { Settings } from '../../model/settings';
import { indexById, type Attribute, type TableObject } from '../../model/table';
import { Problem } from '../../problem';
import { caOrder } from '../4-order/chronology';
import { dispersion, withValues } from '../table/counts';
import type { Matrix } from '../table/matrix';
import { canonicalOrder } from './canonical';
import { selectForAnalysis, tableMatrix, type Selection } from './selection';

/** A project as the engine takes it: numbered rows and columns, in an order that the file has no say in. */
export interface EngineInput {
  selection: Selection;
  objects: TableObject[];
  attributes: Attribute[];
  /** Ones, or the counts as they stand. */
  recorded: Matrix;
  /** The same, with counts scaled to independent finds. */
  matrix: Matrix;
  precedence: Precedence;
  /** The counts say far more than presence does, and are not being used. */
  wastesCounts: boolean;
}

function requireSomething(project: Project, selection: Selection): void {
  if (selection.objects.length > 0) return;
  const allEmpty = selection.setAside.objects.every(({ reason }) => reason === 'empty');
  throw new Problem(
    allEmpty || project.objects.length === 0
      ? 'The table holds no finds, so there is nothing to order. Enter or import some first.'
      : 'Every object is set aside, so there is nothing to order. Leave fewer rows and columns out.',
  );
}

export function engineInput(project: Project, { values }: Settings): EngineInput {
  const selection = selectForAnalysis(project);
  requireSomething(project, selection);
  const asUsed = (matrix: Matrix): Matrix => (values === 'counts' ? matrix : withValues(matrix, () => 1));
  const labelsOf = (items: { label: string }[]): string[] => items.map(({ label }) => label);
  const asEntered = tableMatrix(project, selection.objects, selection.attributes);
  const canonical = canonicalOrder(asUsed(asEntered), labelsOf(selection.objects), labelsOf(selection.attributes));
  const objects = Array.from(canonical.rows, (row) => selection.objects[row]);
  const attributes = Array.from(canonical.columns, (column) => selection.attributes[column]);
  const recorded = asUsed(tableMatrix(project, objects, attributes));
  const piecesPerFind = values === 'counts' ? dispersion(recorded, caOrder(recorded)) : 1;

  const indexOf = indexById(project.objects);
  const { value } = asEntered.rows;
  const crowded = value.length > 0.5 * objects.length * attributes.length;
  return {
    selection,
    objects,
    attributes,
    recorded,
    matrix: piecesPerFind === 1 ? recorded : withValues(recorded, (count) => count / piecesPerFind),
    precedence: precedenceOf(project, project.relations).among(objects.map(({ id }) => indexOf.get(id) ?? 0)),
    wastesCounts: values === 'presence' && crowded && (sum(value) > 2 * value.length || !value.every(Number.isInteger)),
  };
}
