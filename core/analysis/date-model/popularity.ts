import { mean, sum } from '../../math/arrays';
import type { Random } from '../../math/random';
import { quantile } from '../../math/statistics';
import { lineOf, lineTotals, type Matrix } from '../table/matrix';

/** Standard deviation of the attributes' log-widths about their common mean. */
const WIDTH_SPREAD = 0.35;
/** How far outside the table's time span a curve may peak, as a share of that span. */
const OVERHANG = 0.15;
const NARROWEST = Math.log(0.6);
/** A bell is taken as zero beyond this many widths. */
const TAIL = 4;

/** What the objects currently say about one attribute. */
export interface Evidence {
  /** Its finds that are no strays: their weight, and the weighted sums of their cells and squared cells. */
  weight: number;
  cellSum: number;
  squareSum: number;
  /** For each cell of the time axis, the richness of the objects there in which the attribute is recorded. */
  exposure: Float64Array;
}

/**
 * The attributes' half of the latent-date model. An object of richness r in cell t is expected to hold
 * r × (height × bell(t) + floor) finds of an attribute; the floor stands for strays and heirlooms.
 */
export class Popularity {
  readonly centre: Float64Array;
  readonly logWidth: Float64Array;
  readonly height: Float64Array;
  /** The last bell drawn. */
  readonly bell: Float64Array;
  bellFrom = 0;
  bellTo = 0;
  /** Each attribute's share of the strays. */
  private readonly strayShare: Float64Array;
  private readonly meanHeight: number;
  private strayRate: number;
  private typicalLogWidth: number;

  constructor(
    matrix: Matrix,
    cells: Int32Array,
    private readonly grid: number,
  ) {
    const { rows, columns } = matrix;
    const totals = lineTotals(columns);
    const allFinds = sum(totals);
    this.bell = new Float64Array(grid);
    this.centre = new Float64Array(columns.size);
    this.logWidth = totals.map((_, column) => {
      const own = Float64Array.from(lineOf(columns, column), (row) => cells[row]);
      const centre = (this.centre[column] = quantile(own, 0.5));
      const scatter = sum(own.map((cell) => Math.min(Math.abs(cell - centre), grid / 3) ** 2));
      return Math.log((scatter + 2 * (0.08 * grid) ** 2) / (own.length + 1)) / 2;
    });
    this.height = totals.map((total) => total / rows.size);
    this.strayShare = totals.map((total) => (total / allFinds + 1 / columns.size) / 2);
    this.meanHeight = mean(this.height);
    this.strayRate = this.expectedStrayRate();
    this.typicalLogWidth = mean(this.logWidth);
  }

  private expectedStrayRate(): number {
    return 0.03 * this.meanHeight * this.height.length;
  }

  typicalWidth(): number {
    return Math.exp(this.typicalLogWidth);
  }

  floor(column: number): number {
    return this.strayRate * this.strayShare[column];
  }

  /** Draws a bell of unit height into `bell`, over the cells from `bellFrom` up to `bellTo`. */
  drawBell(centre: number, logWidth: number): void {
    const width = Math.exp(logWidth);
    const from = (this.bellFrom = Math.max(0, Math.ceil(centre - TAIL * width)));
    const to = (this.bellTo = Math.min(this.grid, Math.floor(centre + TAIL * width) + 1));
    // On an even grid the ratio of neighbouring heights is a geometric series, which spares an exp a cell.
    const sharpness = 0.5 / (width * width);
    const decay = Math.exp(-2 * sharpness);
    let ratio = Math.exp(-sharpness * (2 * (from - centre) + 1));
    let height = (Math.exp(-sharpness * (from - centre) * (from - centre)) * 0.4 * this.grid) / width;
    for (let cell = from; cell < to; cell++) {
      this.bell[cell] = height;
      height *= ratio;
      ratio *= decay;
    }
  }

  /** The rate of the height's gamma posterior: its prior, and the finds that a bell of unit height would give. */
  private heightRate(centre: number, logWidth: number, { exposure }: Evidence): number {
    this.drawBell(centre, logWidth);
    let rate = 1 / this.meanHeight;
    for (let cell = this.bellFrom; cell < this.bellTo; cell++) rate += exposure[cell] * this.bell[cell];
    return rate;
  }

  private logPosterior(
    centre: number,
    logWidth: number,
    rate: number,
    { weight, cellSum, squareSum }: Evidence,
  ): number {
    const scatter = squareSum - 2 * centre * cellSum + weight * centre * centre;
    const oddness = (logWidth - this.typicalLogWidth) / WIDTH_SPREAD;
    return (
      -weight * logWidth - 0.5 * (scatter * Math.exp(-2 * logWidth) + oddness * oddness) - (1 + weight) * Math.log(rate)
    );
  }

  /** How far a curve is outside its limits. A reversal can put it there, and it may then only come back. */
  private trespass(centre: number, logWidth: number): number {
    return Math.max(0, Math.abs(centre / this.grid - 0.5) - 0.5 - OVERHANG) + Math.max(0, NARROWEST - logWidth);
  }

  /** Metropolis steps on centre and width with the height integrated out, then a draw of the height. */
  update(column: number, evidence: Evidence, random: Random): void {
    const stride = (5 * this.typicalWidth()) / Math.sqrt(evidence.weight + 0.3);
    let rate = this.heightRate(this.centre[column], this.logWidth[column], evidence);
    let score = this.logPosterior(this.centre[column], this.logWidth[column], rate, evidence);
    for (let step = 0; step < 2; step++) {
      const centre = this.centre[column] + (random.next() - 0.5) * stride;
      const logWidth = this.logWidth[column] + ((random.next() - 0.5) * 2.5) / Math.sqrt(evidence.weight + 4);
      if (this.trespass(centre, logWidth) > this.trespass(this.centre[column], this.logWidth[column])) continue;
      const proposedRate = this.heightRate(centre, logWidth, evidence);
      const proposed = this.logPosterior(centre, logWidth, proposedRate, evidence);
      if (proposed < score && random.next() >= Math.exp(proposed - score)) continue;
      rate = proposedRate;
      score = proposed;
      this.centre[column] = centre;
      this.logWidth[column] = logWidth;
    }
    this.height[column] = random.gamma(1 + evidence.weight) / rate;
  }

  /** Draws what all attributes share: the rate of strays and the typical width. */
  updateShared(strays: number, richness: number, random: Random): void {
    this.strayRate = random.gamma(1 + strays) / (richness + 1 / this.expectedStrayRate());
    const drawn = mean(this.logWidth) + (random.normal() * WIDTH_SPREAD) / Math.sqrt(this.logWidth.length);
    this.typicalLogWidth = Math.min(drawn, Math.log(this.grid));
  }
}
