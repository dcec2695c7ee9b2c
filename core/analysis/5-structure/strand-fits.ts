import { orderBy, positionsOf, sum } from '../../math/arrays';
import type { Random } from '../../math/random';
import { ranksOf } from '../../math/statistics';
import { CHANCE_GAIN, type Chronology } from '../4-order/chronology';
import { guideAxes } from '../4-order/guides';
import { bestFit, fitDates, type DateModel, type Fit } from '../date-model/date-fit';
import { sortIntoStrands, swapped, untwisted } from '../date-model/sorting';
import { anyGiven, strandMembers, type Strands } from '../date-model/strands';
import { columnsIn, lineOf, submatrix, type Matrix } from '../table/matrix';
import { isOrderable, partsOf } from '../table/parts';

/** Time may lie along any of this many directions in the plane of the first two CA axes. */
const DIRECTIONS = 6;
const PASSES = { rough: 4, thorough: 7 };
/** This many of the rough fits are carried further. */
const FINALISTS = 2;
/** Where in the order twists are tried, and among how many strands at most: the pairs soon grow too many. */
const TWISTS = { places: [0.15, 0.3, 0.5, 0.7, 0.85], strands: 3 };

function planeDirections([first, second]: Float64Array[]): Int32Array[] {
  return Array.from({ length: second ? DIRECTIONS : 0 }, (_, step) => {
    const angle = (step * Math.PI) / DIRECTIONS;
    return orderBy(first.map((x, row) => x * Math.cos(angle) + second[row] * Math.sin(angle)));
  });
}

/** The scores of some objects on the first axis of a CA of them alone; 0 for those that it cannot place. */
function ownAxis(matrix: Matrix, members: number[]): Float64Array {
  const scores = new Float64Array(members.length);
  const [part] = partsOf(submatrix(matrix, members, columnsIn(matrix, members)));
  if (!part || !isOrderable(part.matrix)) return scores;
  const axis = guideAxes(part.matrix, 1)[0] ?? guideAxes(part.matrix, 0)[0];
  axis?.forEach((score, row) => (scores[part.rows[row]] = score));
  return scores;
}

/** Stretches each strand over the whole order, running the way that its shared attributes suggest. */
function sideBySide(
  matrix: Matrix,
  strands: number[][],
  scoresOf: (members: number[]) => ArrayLike<number>,
): Int32Array {
  const { rows, columns } = matrix;
  const dates = new Float64Array(rows.size);
  const [laidDates, laidFinds] = [0, 1].map(() => new Float64Array(columns.size));
  for (const members of [...strands].sort((a, b) => b.length - a.length)) {
    const own = ranksOf(scoresOf(members)).map((rank) => (rank + 0.5) / members.length - 0.5);
    const [ownDates, ownFinds] = [0, 1].map(() => new Float64Array(columns.size));
    members.forEach((row, member) => {
      for (const column of lineOf(rows, row)) {
        ownDates[column] += own[member];
        ownFinds[column]++;
      }
    });
    const accord = sum(ownDates.map((date, j) => date && (date * laidDates[j]) / (ownFinds[j] + laidFinds[j])));
    const sign = accord < 0 ? -1 : 1;
    members.forEach((row, member) => (dates[row] = sign * own[member]));
    ownDates.forEach((date, column) => {
      laidDates[column] += sign * date;
      laidFinds[column] += ownFinds[column];
    });
  }
  return orderBy(dates);
}

/** Orders each strand by itself, and fits again from there. */
function realigned(model: DateModel, { order, strands }: Fit): Fit {
  const laid = sideBySide(model.matrix, strandMembers(strands, order), (members) => ownAxis(model.matrix, members));
  return fitDates(model, laid, PASSES.thorough, strands);
}

/** A twist that has bent the order around itself hides from `untwisted`, so pairs of strands are swapped on trial. */
function retwisted(model: DateModel, fit: Fit): Fit {
  const { order, strands } = fit;
  const tried: Fit[] = [];
  for (let a = 0; a < strands.count; a++) {
    for (let b = a + 1; b < strands.count; b++) {
      for (const share of TWISTS.places) {
        const strandOf = swapped(strands.strandOf, order.subarray(0, share * order.length), a, b);
        tried.push(fitDates(model, order, PASSES.rough, { ...strands, strandOf }));
      }
    }
  }
  const best = bestFit(tried);
  const settled = fitDates(model, best.order, PASSES.thorough, untwisted(model.matrix, best.order, best.strands));
  return bestFit([settled, realigned(model, settled)]);
}

/** Fits of the date model with the wanted strands from many starts, best first. */
export function strandFits(
  { guides, model, fit: single, highestGain }: Chronology,
  wanted: Strands,
  random: Random,
): Fit[] {
  const { matrix } = model;
  const bestFirst = (fits: Fit[]): Fit[] => fits.sort((a, b) => b.gain - a.gain);
  const starts = [single.order, ...planeDirections(guides[1].length > 0 ? guides[1] : guides[0])];
  const rough = starts.map((order) =>
    fitDates(model, order, PASSES.rough, sortIntoStrands(matrix, order, wanted, random)),
  );
  // Strands that share little are put end to end by an order that knows of none, so its stretches may be the strands.
  const position = positionsOf(single.order);
  const stretches = anyGiven(wanted)
    ? rough[0].strands
    : { ...wanted, strandOf: position.map((place) => Math.floor((place * wanted.count) / position.length)) };
  const unfolded = sideBySide(matrix, strandMembers(stretches, single.order), (rows) =>
    rows.map((row) => position[row]),
  );

  const others = bestFirst([...rough.slice(1), fitDates(model, unfolded, PASSES.rough, stretches)]);
  const finalists = [rough[0], ...others.slice(0, FINALISTS)].map(({ order, strands }) =>
    fitDates(model, order, PASSES.thorough, untwisted(matrix, order, strands)),
  );
  const fits = bestFirst([
    ...finalists,
    ...bestFirst(finalists)
      .slice(0, FINALISTS)
      .map((fit) => realigned(model, fit)),
  ]);
  const worthMending = !anyGiven(wanted) && wanted.count <= TWISTS.strands && fits[0].gain > highestGain + CHANCE_GAIN;
  return worthMending ? bestFirst([...fits, retwisted(model, fits[0])]) : fits;
}
