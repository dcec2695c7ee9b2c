// How widely chance spreads an attribute in this table. Each comes into fashion once, and life spans vary log-normally.
import { sum } from '../../math/arrays';
import { quickExp } from '../../math/quick';
import { chiSquareTail, logGamma, normalTail, quantile } from '../../math/statistics';
import { widthOf, type Spread } from './find-spread';

/** The log of a life span. */
interface Standard {
  /** For an attribute with the usual number of finds. */
  level: number;
  /** Its slope on the log of the finds: 0 if rare types last as long as common ones, 1 if they are as dense. */
  power: number;
  /** Its standard deviation. */
  variety: number;
}

/** Real types always differ in how long they last, even where an order has been bent to fit them. */
const LEAST_VARIETY = 0.1;
const CLIMBING_STEPS = [0.2, 0.1, 0.05, 0.025];
/** The misfits must not set the standard, so this share of the attributes may have any width. */
const ODD_SHARE = 0.05;
/** More attributes tell no more of the standard. */
const MOST_WEIGHED = 100;
/** A find within so many widths is no surprise, which spares working out how little. */
const NEAR = 2;
/** A share of the finds comes from a bell that is so many times as wide. */
const SKIRT = { share: 0.1, width: 1.5 };
/** Keeps a sum of weights above zero where no life span suits the finds. */
const LEAST_LOG_DENSITY = -30;
/** Life spans are summed over, from very short to very long, in standard deviations. */
const STEPS = Float64Array.from({ length: 41 }, (_, step) => step / 4 - 4);
const PRIOR = STEPS.map((step) => Math.exp(-0.5 * step ** 2) / (4 * Math.sqrt(2 * Math.PI)));

/** No real type is so exact a bell that more finds than this would fix its width better. */
function freedomOf({ finds }: Spread): number {
  return Math.min(50, finds - 1);
}

/** What finds show of their attribute's width. */
class Evidence {
  readonly finds: number;
  private readonly half: number;
  private readonly logWidth: number;
  private readonly constant: number;

  constructor(spread: Spread) {
    this.finds = spread.finds;
    this.half = freedomOf(spread) / 2;
    this.logWidth = Math.log(widthOf(spread));
    this.constant = Math.LN2 - logGamma(this.half) + this.half * Math.log(this.half);
  }

  /** The density of the log of the width shown, given the log of the true one. */
  density(logWidth: number): number {
    const logRatio = 2 * (this.logWidth - logWidth);
    return quickExp(Math.max(LEAST_LOG_DENSITY, this.constant + this.half * (logRatio - quickExp(logRatio))));
  }
}

/** No type is an exact bell along the order, since time does not pass evenly there. */
function tailOfFind(widths: number): number {
  return 2 * ((1 - SKIRT.share) * normalTail(widths) + SKIRT.share * normalTail(widths / SKIRT.width));
}

function neighboursOf(standard: Standard, step: number): Standard[] {
  return (['level', 'power', 'variety'] as const)
    .flatMap((key) => [-step, step].map((by) => ({ ...standard, [key]: standard[key] + by })))
    .filter(({ power, variety }) => power >= 0 && power <= 1 && variety >= LEAST_VARIETY - 1e-9);
}

export class UsualSpread {
  private constructor(
    private readonly standard: Standard,
    private readonly usualFinds: number,
  ) {}

  /** The likeliest standard for these spreads, of two finds or more, in an order of so many places. */
  static among(spreads: Spread[], places: number): UsualSpread {
    const sample = spreads.filter((_, at) => at % Math.ceil(spreads.length / MOST_WEIGHED) === 0);
    const usualFinds = quantile(
      sample.map(({ finds }) => finds),
      0.5,
    );
    const evidence = sample.map((spread) => new Evidence(spread));
    const weighed = (standard: Standard): { usual: UsualSpread; likelihood: number } => {
      const usual = new UsualSpread(standard, usualFinds);
      return { usual, likelihood: sum(evidence.map((shown) => usual.logLikelihood(shown, places))) };
    };
    let best = weighed({ level: Math.log(quantile(sample.map(widthOf), 0.5)), power: 0.5, variety: 2 * LEAST_VARIETY });
    for (const step of CLIMBING_STEPS) {
      for (let before; best !== before;) {
        before = best;
        for (const next of neighboursOf(before.usual.standard, step).map(weighed))
          if (next.likelihood > best.likelihood) best = next;
      }
    }
    return best.usual;
  }

  width(finds: number): number {
    return Math.exp(this.standard.level) * (finds / this.usualFinds) ** this.standard.power;
  }

  /** The mean of a function of the log of the true width, over the life spans of attributes with so many finds. */
  private averaged(finds: number, valueAt: (logWidth: number) => number): number {
    const usual = Math.log(this.width(finds));
    let mean = 0;
    for (let at = 0; at < STEPS.length; at++) mean += PRIOR[at] * valueAt(usual + this.standard.variety * STEPS[at]);
    return mean;
  }

  private logLikelihood(shown: Evidence, places: number): number {
    const usual = this.averaged(shown.finds, (logWidth) => shown.density(logWidth));
    return Math.log((1 - ODD_SHARE) * usual + ODD_SHARE / Math.log(places));
  }

  /** That so many finds lie at least so far apart. */
  chanceOfSpread(spread: Spread): number {
    const [freedom, width] = [freedomOf(spread), widthOf(spread)];
    return this.averaged(spread.finds, (logWidth) =>
      chiSquareTail(freedom * (width / quickExp(logWidth)) ** 2, freedom),
    );
  }

  /** That one more find lies at least so far from two or more others. */
  chanceOfFind(row: number, others: Spread): number {
    const distance = Math.abs(row - others.centre) / Math.sqrt(1 + 1 / others.finds);
    if (distance < NEAR * Math.max(widthOf(others), this.width(others.finds + 1))) return 1;
    const [shown, finds] = [new Evidence(others), others.finds + 1];
    const far = this.averaged(finds, (logWidth) => shown.density(logWidth) * tailOfFind(distance / quickExp(logWidth)));
    const byStandard = far / this.averaged(finds, (logWidth) => shown.density(logWidth));
    // An attribute that lasts longer than the standard allows is to blame itself, and not its objects.
    return Math.max(byStandard, tailOfFind(distance / widthOf(others)));
  }
}
