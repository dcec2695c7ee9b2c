// Years from finds: Gaussian processes under many weightings, each drawn as the known dates bear it out, and averaged.
import { clamp, mean, orderBy, sum, weightedMean } from '../../math/arrays';
import type { Random } from '../../math/random';
import { standardDeviation, type Normal } from '../../math/statistics';
import { LATEST_YEAR } from '../../model/results/calendar';
import { KINDS_OF_LIKENESS, Likeness, type Clues } from './likeness';
import { Process, type Anchors, type Weights } from './process';

/** A known date, by its mean year and variance. */
export interface Anchor extends Normal {
  row: number;
}

/** Beforehand, the logarithm of each weight is normal around that of its usual value, and free enough for the dates to decide. */
const PRIOR = { usualNoise: 0.03, spread: 2 };
const CHAIN = { burnIn: 128, step: 1.5 };
/** The steps between two draws. Few dates leave the weights far more open, and make a step cheap. */
const THINNING = { usual: 16, fewDates: 64, fewUpTo: 40 };
/** The weights are drawn with this many anchors at most, and the years are predicted with this many. Cost grows with the cube. */
const MOST_ANCHORS = { weighing: 120, predicting: 600 };
/** The multiplications that all predictions may take, and the bounds on the number of processes that follow. */
const EFFORT = { steps: 1e9, fewest: 1, most: 32 };
/** Beyond the dated objects, the years may pass at any pace. Its standard deviation is this share of their pace among them. */
const UNKNOWN_PACE = 0.6;
/** One date gives no scale. The dates are then taken to spread over a share of their age, which each further date soon outweighs. */
const ASSUMED_SPREAD = { share: 0.15, least: 100 };
const PAIRS_FOR_CORRELATION = 100;

function weightsOf(logs: number[]): Weights {
  const [noise, sparseNoise, ...kinds] = logs.map(Math.exp);
  return { kinds, noise, sparseNoise };
}

/** Metropolis' walk, one weight at a time. */
function drawWeights(anchors: Anchors, count: number, random: Random): Weights[] {
  const centres = [PRIOR.usualNoise, PRIOR.usualNoise, ...KINDS_OF_LIKENESS.map(({ usual }) => usual)].map(Math.log);
  const support = (logs: number[]): number =>
    new Process(anchors, weightsOf(logs)).evidence -
    sum(logs.map((log, at) => 0.5 * ((log - centres[at]) / PRIOR.spread) ** 2));
  let current = { logs: centres, support: support(centres) };
  const between = anchors.years.length <= THINNING.fewUpTo ? THINNING.fewDates : THINNING.usual;
  const drawn: Weights[] = [];
  for (let step = 1; drawn.length < count; step++) {
    const logs = current.logs.map((log, at) =>
      at === step % centres.length ? log + CHAIN.step * random.normal() : log,
    );
    const proposed = { logs, support: support(logs) };
    if (Math.log(random.next()) < proposed.support - current.support) current = proposed;
    if (step > CHAIN.burnIn && step % between === 0) drawn.push(weightsOf(current.logs));
  }
  return drawn;
}

/** At most so many, spread evenly over the years. */
function thinned(anchors: readonly Anchor[], most: number): Anchor[] {
  const byYear = orderBy(anchors.map((anchor) => anchor.mean));
  const count = Math.min(most, anchors.length);
  return Array.from(
    { length: count },
    (_, at) => anchors[byYear[Math.round((at * (anchors.length - 1)) / Math.max(1, count - 1))]],
  );
}

/** The mean of a mixture, and its usual variance. A rare wide part belongs in the tails, which a forecast has anyway. */
function mixed(parts: Normal[], weights = parts.map(() => 1)): Normal {
  const means = parts.map((part) => part.mean);
  const centre = weightedMean(means, weights);
  const within = Math.exp(
    weightedMean(
      parts.map(({ variance }) => Math.log(variance)),
      weights,
    ),
  );
  return {
    mean: centre,
    variance:
      within +
      weightedMean(
        means.map((year) => (year - centre) ** 2),
        weights,
      ),
  };
}

/** Each anchor's year by the others. The weights were drawn with it in view; weighing them against it takes that out again. */
function predictAnchors(processes: Process[], { years, variances }: Anchors): Normal[] {
  const byProcess = processes.map((process) => process.leftOut());
  return Array.from(years, (known, at) => {
    const parts = byProcess.map((predictions) => predictions[at]);
    const surprises = parts.map(({ mean: year, variance }) => {
      const total = variance + variances[at];
      return 0.5 * ((year - known) ** 2 / total + Math.log(total));
    });
    const most = Math.max(...surprises);
    const weights = surprises.map((surprise) => Math.exp(surprise - most));
    return mixed(parts, weights);
  });
}

export class Regression {
  private readonly likeness: Likeness;
  private readonly rows: number[];
  private readonly processes: Process[];
  private readonly centre: number;
  private readonly unit: number;
  /** By row. */
  private readonly leftOut: Map<number, Normal>;

  constructor(
    private readonly clues: Clues,
    known: readonly Anchor[],
    random: Random,
  ) {
    const years = known.map((anchor) => anchor.mean);
    this.centre = mean(years);
    const assumed =
      Math.max(ASSUMED_SPREAD.least, ASSUMED_SPREAD.share * (LATEST_YEAR - this.centre)) / known.length ** 2;
    this.unit = Math.sqrt(
      (standardDeviation(years) || 0) ** 2 + mean(known.map(({ variance }) => variance)) + assumed ** 2,
    );
    this.likeness = new Likeness(
      clues,
      known.map(({ row }) => row),
    );
    const used = thinned(known, MOST_ANCHORS.predicting);
    this.rows = used.map(({ row }) => row);
    const anchors = this.anchorsOf(used);
    const affordable = Math.floor(EFFORT.steps / (clues.matrix.rows.size * used.length ** 2));
    const weights = drawWeights(
      this.anchorsOf(thinned(known, MOST_ANCHORS.weighing)),
      clamp(affordable, EFFORT.fewest, EFFORT.most),
      random,
    );
    this.processes = weights.map((weighting) => new Process(anchors, weighting));
    this.leftOut = new Map(predictAnchors(this.processes, anchors).map((year, at) => [this.rows[at], year]));
  }

  private anchorsOf(known: Anchor[]): Anchors {
    const rows = known.map(({ row }) => row);
    return {
      years: Float64Array.from(known, (anchor) => (anchor.mean - this.centre) / this.unit),
      variances: Float64Array.from(known, ({ variance }) => variance / this.unit ** 2),
      poverty: Float64Array.from(rows, (row) => this.likeness.poverty(row)),
      likeness: rows.map((row) => this.likeness.between(row, rows)),
    };
  }

  private standardized(row: number): Normal {
    const { likeness, processes, rows } = this;
    const [withAnchors, withItself] = [likeness.between(row, rows), likeness.between(row, [row])];
    const { mean: year, variance } = mixed(
      processes.map((process) => process.predict(withAnchors, withItself, likeness.poverty(row))),
    );
    return { mean: year, variance: variance + (UNKNOWN_PACE * likeness.beyond(row)) ** 2 };
  }

  /** An object's year by its finds and the dates of the other objects. Its own date plays no part. */
  predict(row: number): Normal {
    const { mean: year, variance } = this.leftOut.get(row) ?? this.standardized(row);
    return { mean: this.centre + this.unit * year, variance: this.unit ** 2 * variance };
  }

  /** The correlation between the errors of two objects that lie a share `apart` of the order from each other. */
  errorCorrelation(apart: number): number {
    const { likeness, processes, rows } = this;
    const order = orderBy(this.clues.place).filter((row) => !this.leftOut.has(row));
    const gap = Math.ceil(apart * order.length);
    const count = Math.min(PAIRS_FOR_CORRELATION, order.length - gap);
    const correlations = Array.from({ length: Math.max(0, count) }, (_, at) => {
      const place = Math.floor((at * (order.length - gap)) / count);
      const [a, b, process] = [order[place], order[place + gap], processes[at % processes.length]];
      const shared = process.sharedError(
        likeness.between(a, rows),
        likeness.between(b, rows),
        likeness.between(a, [b]),
      );
      return shared / Math.sqrt(this.standardized(a).variance * this.standardized(b).variance);
    });
    return clamp(mean(correlations) || 0, 0, 1);
  }
}
