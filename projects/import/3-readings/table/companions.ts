// Columns that say something more about finds which other columns count: their weight, their share, their number in all.
import { groupBy } from '../../../../core/math/arrays';
import { mostly, sampled, shareOf } from '../../lines';
import { numberAt, sumOfRow } from '../../sheet';
import { namesBareCount, namesWeights, withoutQuantity } from '../../vocabulary';
import { columnsOf, fullness, isText, type ColumnProfile } from '../column-profile';
import type { Area, Finding } from './finding';

const PROBED_ROWS = 200;

/** Not every find was weighed, so two columns about the same finds may differ in less than this share of the rows. */
const FEW_GAPS = 0.1;

/** Whether two columns hold something in the same rows, but for a few gaps. */
function followingTest({ block, rows }: Area): (profile: ColumnProfile, counts: ColumnProfile) => boolean {
  const probe = sampled(rows, PROBED_ROWS);
  const holds = (row: number, { column }: ColumnProfile): boolean => numberAt(block.sheet, row, column) !== 0;
  return (profile, counts) => shareOf(probe, (row) => holds(row, profile) !== holds(row, counts)) < FEW_GAPS;
}

/** "Bowl NISP, Bowl MNI, Jar NISP, Jar MNI": whatever the second word means, it tells of the same finds again. */
export function secondMeasures(area: Area, profiles: ColumnProfile[]): Finding {
  const follows = followingTest(area);
  const parts = profiles.map(({ name }) => /^(.+)[ _.]\(?(\p{L}{2,})\)?\.?$/u.exec(name)?.slice(1) ?? []);
  const seconds = [...profiles.keys()].filter(
    (at) => at > 0 && parts[at].length > 0 && parts[at][0] === parts[at - 1][0],
  );
  const patterns = [...groupBy(seconds, (at) => `${parts[at - 1][1]} ${parts[at][1]}`).values()];
  // Types that are in every row follow each other too.
  const isMeasure = (places: number[]): boolean =>
    places.length > 1 &&
    places.every((at) => follows(profiles[at], profiles[at - 1])) &&
    places.some((at) => fullness(profiles[at]) < 1);
  const lines = patterns
    .filter(isMeasure)
    .flat()
    .map((at) => profiles[at].column);
  return {
    axis: 'columns',
    lines,
    fate: 'left out',
    sure: false,
    remark: 'import-found-second-measure',
  };
}

/** Weights and percentages of what a column of the same name counts. */
export function companionColumns(area: Area, profiles: ColumnProfile[]): Finding {
  const follows = followingTest(area);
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
  const remark = 'import-found-weights';
  return { axis: 'columns', lines: columnsOf(companions), fate: 'left out', sure: true, remark };
}

/** Rounding to whole percentages leaves a row this near to 100. */
const ROUNDING = 0.04;

/** Where the shares have decimals, rare types may have been left out, and only this much of the whole remains. */
const WITHOUT_RARE_TYPES = 0.75;
/** In a table of shares, at least this share of the rows with finds add up to the whole. */
const MOST_ROWS = 0.8;

/** Whether the columns are the shares of each row: they add up to 100, or 1, or to less if rare types were left out. */
export function areShares({ block, rows }: Area, profiles: ColumnProfile[]): boolean {
  const probe = sampled(rows, PROBED_ROWS);
  const columns = columnsOf(profiles);
  const fractional = mostly(profiles, (profile) => profile.fractional || profile.percentages);
  const lowest = fractional ? WITHOUT_RARE_TYPES : 1 - ROUNDING;
  const addUpTo = (whole: number): boolean => {
    let withFinds = 0;
    let misses = 0;
    for (const row of probe) {
      const total = sumOfRow(block.sheet, row, columns);
      if (!total) continue;
      withFinds++;
      if (total < lowest * whole || total > (1 + ROUNDING) * whole) misses++;
      const bestShare = (probe.length - misses) / probe.length;
      if (bestShare < MOST_ROWS) return false;
    }
    return withFinds > 1 && (withFinds - misses) / withFinds >= MOST_ROWS;
  };
  return addUpTo(100) || (fractional && addUpTo(1));
}

/** The size of each sample: a column called "N", unless the types are just lettered, or a count beside percentages. */
export function sampleSizeColumns(area: Area, profiles: ColumnProfile[]): Finding {
  const lettered = profiles.some(({ name }) => /^[MO]$/i.test(name));
  const counts = profiles.length > 2 ? profiles.filter(({ fractional }) => !fractional) : [];
  const named = counts.filter(({ name }) => namesBareCount(name) && !(lettered && name.length === 1));
  const besideShares = (size: ColumnProfile): boolean => {
    const others = profiles.filter((profile) => profile !== size);
    return areShares(area, others);
  };
  const atEdge = counts.filter(
    (profile) => [profiles[0], profiles.at(-1)].includes(profile) && fullness(profile) === 1,
  );
  // Two rows may add up to 100 by luck.
  const unnamed =
    atEdge.length > 0 && area.rows.length > 2 && !areShares(area, profiles) ? atEdge.filter(besideShares) : [];
  const sizes = named.length === 1 ? named : unnamed.slice(-1);
  const remark = 'import-found-sample-size';
  return {
    axis: 'columns',
    lines: columnsOf(sizes),
    fate: 'field',
    sure: sizes.every(besideShares),
    remark,
  };
}
