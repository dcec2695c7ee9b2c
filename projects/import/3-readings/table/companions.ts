// Columns that say something more about finds which other columns count: their weight, their share, their number in all.
import { groupBy } from '../../../../core/math/arrays';
import { mostly, sampled, shareOf, united } from '../../lines';
import { numberAt, sumOfRow } from '../../sheet';
import { namesBareCount, namesWeights, withoutQuantity, wordsOf } from '../../vocabulary';
import { columnsOf, fullness, isText, type ColumnProfile } from '../column-profile';
import { found, guessed, type Area, type Finding } from '../finding';

const PROBED_ROWS = 200;

/** Not every find was weighed, so two columns about the same finds may differ in less than this share of the rows. */
const FEW_GAPS = 0.1;

/** Whether two columns hold something in the same rows, but for a few gaps. */
function follows({ block, rows }: Area, one: ColumnProfile, other: ColumnProfile): boolean {
  const holds = (row: number, { column }: ColumnProfile): boolean => numberAt(block.sheet, row, column) !== 0;
  return shareOf(sampled(rows, PROBED_ROWS), (row) => holds(row, one) !== holds(row, other)) < FEW_GAPS;
}

/**
 * "Bowl NISP, Bowl MNI, Jar NISP, Jar MNI", or a tick beside each count. Whatever the words mean, pairs that differ
 * alike in their names, and are filled in the same rows, tell of the same finds twice.
 */
export function secondMeasures(area: Area, profiles: ColumnProfile[]): Finding {
  const namesakes = groupBy(profiles, ({ name }) => withoutQuantity(name));
  const pairs = profiles.flatMap((second, at) => {
    const firsts = new Set([profiles[at - 1], namesakes.get(withoutQuantity(second.name))?.[0]]);
    return [...firsts].flatMap((first) => {
      if (!first || first === second || isText(first) || isText(second)) return [];
      const [own, others] = [first, second].map(({ name }) => wordsOf(name));
      const differences = [own.filter((word) => !others.includes(word)), others.filter((word) => !own.includes(word))];
      const isTicked = [first, second].filter(({ highest }) => highest === 1).length === 1;
      const isAlike =
        differences[0].length < own.length && !/\d|\b.\b/.test(differences.join().replace(/\bn\b|,/g, ''));
      if (!(isAlike || isTicked) || !follows(area, first, second)) return [];
      return [{ first, second, pattern: isAlike ? differences.join(' / ') : '' }];
    });
  });
  const lines = [...groupBy(pairs, ({ pattern }) => pattern)].flatMap(([pattern, alike]) => {
    // Types that are in every row follow each other too, and so may a few others by luck.
    const least = pattern ? 2 : Math.max(2, profiles.length / 4);
    if (alike.length < least || alike.every(({ second }) => fullness(second) === 1)) return [];
    const ticksLead = alike.every(({ first }) => first.highest <= 1) && alike.some(({ second }) => second.highest > 1);
    return alike.map(({ first, second }) => (ticksLead ? first : second).column);
  });
  return guessed('columns', united(lines), 'left out', 'import-found-second-measure');
}

/** Weights and percentages of what a column of the same name counts. */
export function companionColumns(area: Area, profiles: ColumnProfile[]): Finding {
  const isDerived = (profile: ColumnProfile): boolean => profile.percentages || namesWeights(profile.name);
  const numeric = profiles.filter((profile) => !isText(profile));
  const namesakes = groupBy(numeric, ({ name }) => withoutQuantity(name));
  const isCount = (profile: ColumnProfile): boolean => !isDerived(profile) && !profile.fractional;
  const companions = numeric.filter((profile, at) => {
    const stem = withoutQuantity(profile.name);
    const isOf = (other: ColumnProfile): boolean =>
      isCount(other) && ((stem !== '' && isDerived(profile)) || follows(area, profile, other));
    if (isCount(profile)) return false;
    if (stem) return namesakes.get(stem)?.some(isOf);
    // A bare "%" or "Weight" after each type belongs to that type.
    const recurs = numeric.some((other) => other !== profile && other.name === profile.name);
    return recurs && numeric.slice(Math.max(0, at - 2), at).some(isOf);
  });
  return found('columns', columnsOf(companions), 'left out', 'import-found-weights');
}

/** Rounding to whole percentages leaves a row this near to 100. */
const ROUNDING = 0.04;

/** Where the shares have decimals, rare types may have been left out, and only this much of the whole remains. */
const WITHOUT_RARE_TYPES = 0.75;
/** In a table of shares, at least this share of the rows with finds add up to the whole. */
const MOST_ROWS = 0.8;

/** Whether the columns are the shares of each row: they add up to 100, or 1, or to less if rare types were left out. */
export function areShares({ block, rows }: Pick<Area, 'block' | 'rows'>, profiles: ColumnProfile[]): boolean {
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
  return (sizes.every(besideShares) ? found : guessed)(
    'columns',
    columnsOf(sizes),
    'field',
    'import-found-sample-size',
  );
}
