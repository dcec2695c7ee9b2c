import { isClearTau, kendallTau } from '../../math/statistics';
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
  const tau = kendallTau(dating.largerIsOlder && !dating.sequence ? dates.map((date) => -date) : dates);
  return { dated: dates.length, tau, clear: isClearTau(tau, dates.length) };
}
