import { mean, sum, tabulated } from '../../../math/arrays';
import { quickExp, quickLog } from '../../../math/quick';
import type { Random } from '../../../math/random';
import { quantile } from '../../../math/statistics';
import { lineOf, lineTotals, type Matrix } from '../../../sparse/matrix';
import { Bell } from './bell';

/** Standard deviation of the attributes' log-widths about their common mean. */
const WIDTH_SPREAD = 0.35;
/** How far outside the table's time span a curve may peak, as a share of that span. */
const OVERHANG = 0.15;
const NARROWEST = Math.log(0.6);
/** At the start: the share of finds that are strays, and the width that each attribute's own is drawn towards. */
const START = { strays: 0.03, width: 0.08 };
/** How far a Metropolis step may go. It shrinks with the root of the attribute's finds, to which `finds` are added. */
const STRIDE = { centre: { widths: 5, finds: 0.3 }, logWidth: { units: 2.5, finds: 4 } };

/** An attribute's finds that are no strays: their weight, and the weighted sums of their cells and squared cells. */
export class Evidence {
  weight = 0;
  cellSum = 0;
  squareSum = 0;

  clear(): void {
    this.weight = this.cellSum = this.squareSum = 0;
  }

  add(weight: number, cell: number): void {
    this.weight += weight;
    this.cellSum += weight * cell;
    this.squareSum += weight * cell * cell;
  }
}

/**
 * The attributes' half of the latent-date model. An object of richness r in cell t is expected to hold
 * r × (height × bell(t) + floor) finds of an attribute; the floor stands for strays and heirlooms.
 */
export class Popularity {
  /** Each attribute's bell at unit height. */
  readonly bells: Bell[];
  readonly height: Float64Array;
  /** A proposal is drawn here, and changes places with the attribute's bell if it is taken. */
  private spare: Bell;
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
    this.spare = new Bell(grid);
    this.bells = Array.from(totals, (_, column) => {
      const holders = lineOf(columns, column);
      const own = tabulated(holders.length, (holder) => cells[holders[holder]]);
      const centre = quantile(own, 0.5);
      // Strays must not widen the start.
      const scatter = sum(own.map((cell) => Math.min(Math.abs(cell - centre), grid / 3) ** 2));
      return new Bell(grid).draw(centre, Math.log((scatter + 2 * (START.width * grid) ** 2) / (own.length + 1)) / 2);
    });
    this.height = totals.map((total) => total / rows.size);
    this.strayShare = totals.map((total) => (total / allFinds + 1 / columns.size) / 2);
    this.meanHeight = mean(this.height);
    this.strayRate = this.expectedStrayRate();
    this.typicalLogWidth = this.meanLogWidth();
  }

  private meanLogWidth(): number {
    let total = 0;
    for (const { logWidth } of this.bells) total += logWidth;
    return total / this.bells.length;
  }

  private expectedStrayRate(): number {
    return START.strays * this.meanHeight * this.height.length;
  }

  typicalWidth(): number {
    return quickExp(this.typicalLogWidth);
  }

  floor(column: number): number {
    return this.strayRate * this.strayShare[column];
  }

  /** The rate of the height's gamma posterior: its prior, and the finds that the bell would give at unit height. */
  private heightRate({ from, to, heights }: Bell, exposure: Float64Array): number {
    let rate = 1 / this.meanHeight;
    for (let cell = from; cell < to; cell++) rate += exposure[cell] * heights[cell];
    return rate;
  }

  private logPosterior({ centre, logWidth, sharpness }: Bell, rate: number, evidence: Evidence): number {
    const { weight, cellSum, squareSum } = evidence;
    const scatter = squareSum - 2 * centre * cellSum + weight * centre * centre;
    const oddness = (logWidth - this.typicalLogWidth) / WIDTH_SPREAD;
    return -weight * logWidth - scatter * sharpness - 0.5 * oddness * oddness - (1 + weight) * quickLog(rate);
  }

  /** How far a curve is outside its limits. A reversal can put it there, and it may then only come back. */
  private trespass(centre: number, logWidth: number): number {
    return Math.max(0, Math.abs(centre / this.grid - 0.5) - 0.5 - OVERHANG) + Math.max(0, NARROWEST - logWidth);
  }

  /**
   * A Metropolis step on centre and width with the height integrated out, then a draw of the height.
   * `exposure` has, for each cell, the richness of the objects there in which the attribute is recorded.
   */
  update(column: number, evidence: Evidence, exposure: Float64Array, random: Random): void {
    const centreStride =
      (STRIDE.centre.widths * this.typicalWidth()) / Math.sqrt(evidence.weight + STRIDE.centre.finds);
    const widthStride = STRIDE.logWidth.units / Math.sqrt(evidence.weight + STRIDE.logWidth.finds);
    const current = this.bells[column];
    const centre = current.centre + (random.next() - 0.5) * centreStride;
    const logWidth = current.logWidth + (random.next() - 0.5) * widthStride;
    let rate = this.heightRate(current, exposure);
    if (this.trespass(centre, logWidth) <= this.trespass(current.centre, current.logWidth)) {
      const proposal = this.spare.draw(centre, logWidth);
      const proposedRate = this.heightRate(proposal, exposure);
      const gain = this.logPosterior(proposal, proposedRate, evidence) - this.logPosterior(current, rate, evidence);
      if (gain >= 0 || random.next() < quickExp(gain)) {
        rate = proposedRate;
        this.bells[column] = proposal;
        this.spare = current;
      }
    }
    this.height[column] = random.gamma(1 + evidence.weight) / rate;
  }

  /** Draws what all attributes share: the rate of strays and the typical width. */
  updateShared(strays: number, richness: number, random: Random): void {
    this.strayRate = random.gamma(1 + strays) / (richness + 1 / this.expectedStrayRate());
    const drawn = this.meanLogWidth() + (random.normal() * WIDTH_SPREAD) / Math.sqrt(this.bells.length);
    this.typicalLogWidth = Math.min(drawn, Math.log(this.grid));
  }
}
