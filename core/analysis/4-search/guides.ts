// Orders read off correspondence analyses (CA): the starts of the search, and its anchor.
import { clamp, orderBy, sequence } from '../../math/arrays';
import { correspondenceAxes, type Axis } from '../../sparse/correspondence';
import type { Matrix } from '../../sparse/matrix';
import { withUnknownsFilled } from '../../sparse/unknowns';
import { corroborated } from './corroboration';

/** How firmly strays are played down: not at all, mildly, and enough for very short-lived attributes. */
export const CLEANINGS = [0, 1, 3] as const;
export type Cleaning = (typeof CLEANINGS)[number];

/** A long sequence has many axes of nearly equal inertia, and it takes more steps to tell them apart. */
const ROWS_PER_STEP = { rough: 40, guide: 3 };
const STEPS = { min: 40, max: 150 };
const START_AXES = 8;

function stepsFor({ rows }: Matrix, rowsPerStep: number): number {
  return clamp(Math.round(rows.size / rowsPerStep), STEPS.min, STEPS.max);
}

/** Enough for BLOCKS to start from. */
export function roughAxes(matrix: Matrix): Axis[] {
  return correspondenceAxes(withUnknownsFilled(matrix), START_AXES, stepsFor(matrix, ROWS_PER_STEP.rough));
}

/** The objects' scores on the first three axes of a connected table. */
export function guideAxes(matrix: Matrix, cleaning: Cleaning): Float64Array[] {
  const table = cleaning === 0 ? matrix : corroborated(matrix, cleaning);
  if (!table) return [];
  return correspondenceAxes(withUnknownsFilled(table), 3, stepsFor(matrix, ROWS_PER_STEP.guide)).map(
    ({ rows }) => rows,
  );
}

/** The axes under each cleaning. Those of a table too full to clean, or without any contrast, are empty. */
export type Guides = Record<Cleaning, Float64Array[]>;

export function guidesOf(matrix: Matrix): Guides {
  return { 0: guideAxes(matrix, 0), 1: guideAxes(matrix, 1), 3: guideAxes(matrix, 3) };
}

export function firstAxisOrder([first]: Float64Array[], objects: number): Int32Array {
  return first ? orderBy(first) : sequence(objects);
}

/** The first axis under each cleaning, plain CA first. */
export function guideOrders(guides: Guides, objects: number): Int32Array[] {
  const available = CLEANINGS.filter((cleaning) => cleaning === 0 || guides[cleaning].length > 0);
  return available.map((cleaning) => firstAxisOrder(guides[cleaning], objects));
}
