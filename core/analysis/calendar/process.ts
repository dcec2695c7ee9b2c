// A Gaussian process through the dated objects, under one weighting of the kinds of likeness.
import { dot } from '../../math/arrays';
import { Cholesky } from '../../math/cholesky';
import type { Normal } from '../../math/statistics';

/** The dated objects. Years are in standard deviations from their mean. */
export interface Anchors {
  years: Float64Array;
  /** Of each date itself. */
  variances: Float64Array;
  poverty: Float64Array;
  /** For each anchor, `Likeness.between` it and all the anchors. */
  likeness: Float64Array[][];
}

/** Variances: one for each kind of likeness, and two for what the finds do not tell. */
export interface Weights {
  kinds: number[];
  noise: number;
  /** Grows with an object's poverty. */
  sparseNoise: number;
}

/** The mean date is known only through the anchors. */
const LEVEL_VARIANCE = 1;

export class Process {
  /** The log-chance of the anchors' years, up to a constant. */
  readonly evidence: number;
  /** Of the anchors' covariance. */
  private readonly factor: Cholesky;
  private readonly whiteYears: Float64Array;

  constructor(
    private readonly anchors: Anchors,
    private readonly weights: Weights,
  ) {
    const { years, variances, poverty, likeness } = anchors;
    const covariance = likeness.map((kinds) => this.covariance(kinds));
    covariance.forEach((row, at) => (row[at] += variances[at] + this.noise(poverty[at])));
    this.factor = new Cholesky(covariance);
    this.whiteYears = this.factor.whitened(years);
    this.evidence = -0.5 * dot(this.whiteYears, this.whiteYears) - this.factor.logRoot();
  }

  private noise(poverty: number): number {
    return this.weights.noise + this.weights.sparseNoise * poverty;
  }

  private covariance(kinds: Float64Array[]): Float64Array {
    const total = new Float64Array(kinds[0].length).fill(LEVEL_VARIANCE);
    this.weights.kinds.forEach((weight, kind) => {
      const likeness = kinds[kind];
      for (let at = 0; at < total.length; at++) total[at] += weight * likeness[at];
    });
    return total;
  }

  /** The year of an object that is no anchor, from its likeness with the anchors and with itself. */
  predict(withAnchors: Float64Array[], withItself: Float64Array[], poverty: number): Normal {
    const white = this.factor.whitened(this.covariance(withAnchors));
    const explained = dot(white, white);
    return {
      mean: dot(white, this.whiteYears),
      variance: Math.max(0, this.covariance(withItself)[0] - explained) + this.noise(poverty),
    };
  }

  /** Each anchor's year, going by the others alone (Rasmussen and Williams 2006, section 5.4.2). */
  leftOut(): Normal[] {
    const { years, variances } = this.anchors;
    return Array.from(years, (year, at) => {
      const column = this.factor.whitened(years.map((_, other) => Number(other === at)));
      const variance = 1 / dot(column, column);
      return {
        mean: year - dot(column, this.whiteYears) * variance,
        variance: Math.max(1e-9, variance - variances[at]),
      };
    });
  }

  /** How the errors of two predictions go together. */
  sharedError(a: Float64Array[], b: Float64Array[], withEachOther: Float64Array[]): number {
    const [whiteA, whiteB] = [a, b].map((kinds) => this.factor.whitened(this.covariance(kinds)));
    return this.covariance(withEachOther)[0] - dot(whiteA, whiteB);
  }
}
