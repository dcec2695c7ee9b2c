// Bayesian regression of the stated times on the dimensions.
import { dot, sum, tabulated } from '../../math/arrays';
import { Cholesky } from '../../math/cholesky';
import type { Random } from '../../math/random';
import { logDensity, logSumExp, type Normal } from '../../math/statistics';
import type { Observation } from './observations';

/** The variance of an object's time that its finds do not tell: in a table that dates well, and in one that does not. */
const OWN_ERRORS = [0.25, 0.7];

/** One account of the observations: time is the order alone, or a mix of all dimensions. */
class Account {
  /** The log-chance of the observed times. */
  readonly evidence: number;
  /** The expected weight of each dimension. */
  private readonly weights: Float64Array;
  /** Each time, going by the others alone. */
  readonly foretold: Normal[];
  /** Of the weights' precision. */
  private readonly factor: Cholesky;

  constructor(
    private readonly observations: Observation[],
    readonly isMix: boolean,
    private readonly ownError: number,
  ) {
    const size = isMix ? observations[0].point.length : 1;
    // The order, the axes of CA and the likeness each have a variance of 1, and share that of time evenly.
    const priorPrecision = isMix ? 3 : 1;
    const precision = Array.from({ length: size }, (_, a) => tabulated(size, (b) => (a === b ? priorPrecision : 0)));
    const pull = new Float64Array(size);
    const noises = observations.map((observation) => this.noiseOf(observation));
    observations.forEach(({ point, time }, at) => {
      for (let a = 0; a < size; a++) {
        const row = precision[a];
        pull[a] += (point[a] * time) / noises[at];
        for (let b = 0; b < size; b++) row[b] += (point[a] * point[b]) / noises[at];
      }
    });
    this.factor = new Cholesky(precision);
    const white = this.factor.whitened(pull);
    this.weights = this.factor.unwhitened(white);
    const unexplained = sum(observations.map(({ time }, at) => logDensity(time, { mean: 0, variance: noises[at] })));
    this.evidence = unexplained + dot(white, white) / 2 - this.factor.logRoot() + (size * Math.log(priorPrecision)) / 2;
    this.foretold = observations.map(({ point, time }, at) => {
      const whitePoint = this.factor.whitened(point);
      const unswayed = 1 - dot(whitePoint, whitePoint) / noises[at];
      return { mean: time - (time - dot(this.weights, point)) / unswayed, variance: noises[at] / unswayed };
    });
  }

  private noiseOf({ vagueness, weights }: Observation): number {
    return vagueness + this.ownError * dot(weights, weights);
  }

  /** Of the objects at these points. What the dimensions leave unexplained of an observation moves its own objects. */
  times(points: Float64Array[], weights = this.weights): Float64Array {
    const times = tabulated(points.length, (row) => dot(weights, points[row]));
    for (const observation of this.observations) {
      const pull = (this.ownError * (observation.time - dot(weights, observation.point))) / this.noiseOf(observation);
      observation.weights.forEach((weight, at) => (times[observation.rows[at]] += weight * pull));
    }
    return times;
  }

  drawTimes(points: Float64Array[], random: Random): Float64Array {
    const errors = this.factor.unwhitened(this.weights.map(() => random.normal()));
    const weights = this.weights.map((weight, axis) => weight + errors[axis]);
    return this.times(points, weights).map((time) => time + Math.sqrt(this.ownError) * random.normal());
  }
}

function normalised(logChances: number[]): number[] {
  const total = logSumExp(logChances);
  return logChances.map((logChance) => Math.exp(logChance - total));
}

/** All accounts together, each as far as the observations bear it out. */
export class TimeFit {
  /** The log-chance of the observed times. */
  readonly evidence: number;
  private readonly accounts: Account[];
  private readonly logChances: number[];
  private readonly chances: number[];

  /** `trust` is the chance, before any observation, that the order alone is time. */
  constructor(
    private readonly observations: Observation[],
    trust: number,
  ) {
    this.accounts = (trust < 1 ? [false, true] : [false]).flatMap((isMix) =>
      OWN_ERRORS.map((error) => new Account(observations, isMix, error)),
    );
    this.logChances = this.accounts.map(
      ({ isMix, evidence }) => evidence + Math.log((isMix ? 1 - trust : trust) / OWN_ERRORS.length),
    );
    this.evidence = logSumExp(this.logChances);
    this.chances = normalised(this.logChances);
  }

  chanceOfMix(): number {
    return sum(this.accounts.map(({ isMix }, at) => (isMix ? this.chances[at] : 0)));
  }

  /** The expected times of the objects at these points. */
  times(points: Float64Array[]): Float64Array {
    const byAccount = this.accounts.map((account) => account.times(points));
    return tabulated(points.length, (row) => sum(byAccount.map((times, at) => this.chances[at] * times[row])));
  }

  /** One set of times that the observations allow. */
  drawTimes(points: Float64Array[], random: Random): Float64Array {
    return this.accounts[random.weighted(this.chances)].drawTimes(points, random);
  }

  /** Each observed time, going by the others alone. */
  foretold(): number[] {
    return this.observations.map((_, index) => this.judge(index).foretold);
  }

  /** What the other observations say of this one: its time, and the log-odds that the opposite of it is true. */
  judge(index: number): { foretold: number; against: number } {
    const { time } = this.observations[index];
    const forecasts = this.accounts.map(({ foretold }) => foretold[index]);
    // The choice among the accounts must not see it either.
    const logChances = this.logChances.map((logChance, at) => logChance - logDensity(time, forecasts[at]));
    const chanceOf = (stated: number): number =>
      logSumExp(logChances.map((logChance, at) => logChance + logDensity(stated, forecasts[at])));
    return {
      foretold: sum(normalised(logChances).map((chance, at) => chance * forecasts[at].mean)),
      against: chanceOf(-time) - chanceOf(time),
    };
  }
}
