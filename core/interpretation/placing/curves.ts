// How common each attribute is along the order of a result. Rows are taken in steps, so that a long order costs no more.
import { sum, tabulated, weightedMean } from '../../math/arrays';
import { remembered } from '../../remembered';
import { dampingFor } from '../../sparse/clumps';
import { lineOf, valuesIn } from '../../sparse/matrix';
import type { Interpretation } from '../interpret';

const MOST_STEPS = 120;
/** The standard deviation of a life span, as a share of the order, that is assumed with the weight of one find. */
const USUAL_SPREAD = 0.15;

/** A row, and how much its find counts. */
export type Holding = readonly [row: number, weight: number];

export interface Curves {
  steps: number;
  /** From an amount as entered to how much it counts. */
  weightOf: (amount: number) => number;
  holdings: Holding[][];
  /** For each attribute, its finds spread over the steps. */
  heights: Float64Array[];
}

function scaledTo(total: number, curve: Float64Array): Float64Array {
  const factor = total / (sum(curve) || 1);
  return curve.map((height) => height * factor);
}

/** How far each find is spread: by Scott's rule, of a life span that is the less sure the fewer finds it has. */
function bandwidth(rows: number, holdings: readonly Holding[]): number {
  const [places, weights] = [holdings.map(([row]) => row / rows), holdings.map(([, weight]) => weight)];
  const centre = weightedMean(places, weights);
  const seen = weightedMean(
    places.map((place) => (place - centre) ** 2),
    weights,
  );
  const finds = sum(weights) ** 2 / sum(weights.map((weight) => weight ** 2));
  return Math.sqrt((seen + USUAL_SPREAD ** 2 / finds) * (1 + 1 / finds)) * finds ** -0.2;
}

/** Distinct groups have no gradient inside or between them, so each stage has its own level. */
function byStages(
  { stages, stageOfRow, objects }: Interpretation,
  steps: number,
  holdings: readonly Holding[],
): Float64Array {
  const totals = new Float64Array(stages.length);
  for (const [row, weight] of holdings) totals[stageOfRow[row]] += weight;
  return tabulated(steps, (step) => {
    const stage = stageOfRow[Math.floor(((step + 0.5) * objects.length) / steps)];
    return totals[stage] / (stages[stage].to - stages[stage].from);
  });
}

/** A bell for each find, and not one for all, since not every type comes and goes just once. */
export function curveOf(result: Interpretation, holdings: readonly Holding[]): Float64Array {
  const rows = result.objects.length;
  const [steps, total] = [Math.min(rows, MOST_STEPS), sum(holdings.map(([, weight]) => weight))];
  const [atStep, curve] = [new Float64Array(steps), new Float64Array(steps)];
  if (holdings.length === 0) return curve;
  if (result.run.structure === 'groups') return scaledTo(total, byStages(result, steps, holdings));
  for (const [row, weight] of holdings) atStep[Math.floor(((row + 0.5) * steps) / rows)] += weight;
  const width = steps * bandwidth(rows, holdings);
  const bell = tabulated(steps, (distance) => Math.exp(-((distance / width) ** 2) / 2));
  atStep.forEach((weight, from) => {
    if (weight > 0) for (let step = 0; step < steps; step++) curve[step] += weight * bell[Math.abs(step - from)];
  });
  return scaledTo(total, curve);
}

export const curvesOf = remembered((result: Interpretation): Curves => {
  const { matrix, values, attributes, objects } = result;
  const weightOf = values.amounts ? dampingFor(matrix) : () => 1;
  const holdings = attributes.map((_, column) => {
    const amounts = valuesIn(matrix.columns, column);
    return Array.from(lineOf(matrix.columns, column), (row, at): Holding => [row, weightOf(amounts[at])]);
  });
  const heights = holdings.map((own) => curveOf(result, own));
  return { steps: Math.min(objects.length, MOST_STEPS), weightOf, holdings, heights };
});
