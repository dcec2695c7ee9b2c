// Columns that say something more about finds which other columns count: their weight, their share, their number in all.
import { groupBy, sum } from '../../../../core/math/arrays';
import { sampled, shareOf } from '../../lines';
import { numberAt } from '../../sheet';
import { namesBareCount, namesWeights, withoutQuantity } from '../../vocabulary';
import { isText, type ColumnProfile } from '../column-profile';
import type { Area, Finding } from './finding';

const PROBED_ROWS = 200;

/** Weights and percentages of what a column of the same name counts. */
export function companionColumns({ block, rows }: Area, profiles: ColumnProfile[]): Finding {
  const probe = sampled(rows, PROBED_ROWS);
  const holds = (row: number, { column }: ColumnProfile): boolean => numberAt(block.sheet, row, column) !== 0;
  const follows = (profile: ColumnProfile, counts: ColumnProfile): boolean =>
    shareOf(probe, (row) => holds(row, profile) !== holds(row, counts)) < 0.1;
  const isDerived = (profile: ColumnProfile): boolean => profile.percentages || namesWeights(profile.name);
  const numeric = profiles.filter((profile) => !isText(profile));
  const namesakes = groupBy(numeric, ({ name }) => withoutQuantity(name));
  const sameNames = groupBy(numeric, ({ name }) => name);
  const isCount = (profile: ColumnProfile): boolean => !isDerived(profile) && !profile.fractional;
  const companions = numeric.filter((profile, at) => {
    const stem = withoutQuantity(profile.name);
    if (isCount(profile)) return false;
    if (stem)
      return namesakes.get(stem)?.some((other) => isCount(other) && (isDerived(profile) || follows(profile, other)));
    // A bare "%" or "Weight" after each type belongs to that type.
    const before = numeric.slice(Math.max(0, at - 2), at);
    return (
      sameNames.get(profile.name)?.length !== 1 && before.some((other) => isCount(other) && follows(profile, other))
    );
  });
  const words = 'Left out as weights or shares of finds that other columns count';
  return { axis: 'columns', lines: companions.map(({ column }) => column), fate: 'left out', sure: true, words };
}

/** Rounding to whole percentages leaves a row this near to 100. */
const ROUNDING = 0.04;

/** Whether the columns are the shares of each row: they add up to 100, or 1, or to less if rare types were left out. */
export function areShares({ block, rows }: Area, profiles: ColumnProfile[]): boolean {
  const sums = sampled(rows, PROBED_ROWS)
    .map((row) => sum(profiles.map(({ column }) => numberAt(block.sheet, row, column))))
    .filter(Boolean);
  const fractional = shareOf(profiles, (profile) => profile.fractional || profile.percentages) > 0.5;
  const lowest = fractional ? 0.75 : 1 - ROUNDING;
  return (fractional ? [100, 1] : [100]).some(
    (whole) =>
      sums.length > 1 && shareOf(sums, (total) => total >= lowest * whole && total <= (1 + ROUNDING) * whole) >= 0.8,
  );
}

/** "N" is the size of each sample, unless the types are just lettered. */
export function sampleSizeColumns(area: Area, profiles: ColumnProfile[]): Finding {
  const lettered = profiles.some(({ name }) => /^[MO]$/i.test(name));
  const sizes = profiles.filter(
    ({ name, fractional }) => namesBareCount(name) && !fractional && !(lettered && name.length === 1),
  );
  const lines = profiles.length > 2 && sizes.length === 1 ? [sizes[0].column] : [];
  const sure = areShares(
    area,
    profiles.filter(({ column }) => column !== lines[0]),
  );
  return { axis: 'columns', lines, fate: 'field', sure, words: 'Read as the size of each sample, and not as a type' };
}
