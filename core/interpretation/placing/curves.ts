// How common each attribute is along the order of a result. Rows are taken in steps, so that a long order costs no more.
import { sum, tabulated } from '../../math/arrays';
import { remembered } from '../../remembered';
import { dampingFor } from '../../sparse/clumps';
import { lineOf, valuesIn } from '../../sparse/matrix';
import type { Interpretation } from '../interpret';
import { T } from './tune';

const MOST_STEPS = 120;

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

function bell(steps: number, centre: number, variance: number): Float64Array {
  return tabulated(steps, (step) => Math.exp(-(((step + 0.5) / steps - centre) ** 2) / (2 * variance)));
}

function scaledTo(total: number, curve: Float64Array): Float64Array {
  const factor = total / (sum(curve) || 1);
  return curve.map((height) => height * factor);
}

/** Few finds say little of a life span, so theirs is taken to be nearer the usual one, and its middle is less sure. */
function spreadOf(rows: number, holdings: readonly Holding[]): { centre: number; variance: number; finds: number } {
  const total = sum(holdings.map(([, weight]) => weight));
  const centre = sum(holdings.map(([row, weight]) => (weight * (row + 0.5)) / rows)) / total;
  const seen = sum(holdings.map(([row, weight]) => weight * ((row + 0.5) / rows - centre) ** 2)) / total;
  const finds = total ** 2 / sum(holdings.map(([, weight]) => weight ** 2));
  const variance = (finds * seen + T.priorFinds * T.usual ** 2) / (finds - 1 + T.priorFinds);
  return { centre, variance: variance * (1 + 1 / finds), finds };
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

/** One bell for all the finds, mixed with a small one for each, since not every type comes and goes just once. */
export function curveOf(result: Interpretation, holdings: readonly Holding[]): Float64Array {
  const rows = result.objects.length;
  const [steps, total] = [Math.min(rows, MOST_STEPS), sum(holdings.map(([, weight]) => weight))];
  if (holdings.length === 0) return new Float64Array(steps);
  if (result.run.structure === 'groups') return scaledTo(total, byStages(result, steps, holdings));
  const { centre, variance, finds } = spreadOf(rows, holdings);
  const whole = scaledTo((1 - T.local) * total, bell(steps, centre, variance));
  const atStep = new Float64Array(steps);
  for (const [row, weight] of holdings) atStep[Math.floor(((row + 0.5) * steps) / rows)] += weight;
  const small = bell(steps, 0.5 / steps, variance * T.band * finds ** -0.4);
  const local = new Float64Array(steps);
  atStep.forEach((weight, from) => {
    if (weight > 0) for (let step = 0; step < steps; step++) local[step] += weight * small[Math.abs(step - from)];
  });
  return scaledTo(T.local * total, local).map((height, step) => height + whole[step]);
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
