import { kendallTau } from '../../math/statistics';
import { parseNumber } from '../../model/cell-text';
import type { Dating } from '../../model/project';
import { fieldValue, type TableObject } from '../../model/table';

/** A known date as it is plotted: a number, or the place of a word in the sequence. */
export function knownDate(object: TableObject, { field, sequence }: Dating): number | undefined {
  const value = fieldValue(object, field);
  if (!sequence) return parseNumber(value);
  return sequence.includes(value) ? sequence.indexOf(value) : undefined;
}

export interface DateAgreement {
  dated: number;
  /** Kendall's τ; positive when the order runs from older to younger. */
  tau: number;
  /** Two standard errors or more from none. */
  clear: boolean;
}

export function dateAgreement(order: readonly TableObject[], dating: Dating): DateAgreement {
  const dates = order.flatMap((object) => knownDate(object, dating) ?? []);
  const n = dates.length;
  const tau = kendallTau(dating.largerIsOlder && !dating.sequence ? dates.map((date) => -date) : dates);
  return { dated: n, tau, clear: n > 2 && Math.abs(tau) >= 2 * Math.sqrt((2 * (2 * n + 5)) / (9 * n * (n - 1))) };
}
