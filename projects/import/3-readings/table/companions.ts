// Columns that say something more about finds which other columns count: their weight, their share, a tick.
import { groupBy } from '../../../../core/math/arrays';
import { mostly, sampled, shareOf, united, without } from '../../lines';
import { numberAt, sumOfRow } from '../../sheet';
import { namesWeights, withoutQuantity, wordsOf } from '../../vocabulary';
import { PROBED, columnsOf, fullness, isText, type ColumnProfile } from '../column-profile';
import { found, guessed, type Area, type Finding } from '../finding';
import { OFF_BY } from './sums';

const isDerived = ({ percentages, name }: ColumnProfile): boolean => percentages || namesWeights(name);
const isCount = (profile: ColumnProfile): boolean => !isDerived(profile) && !profile.fractional;
const stemOf = ({ name }: ColumnProfile): string => withoutQuantity(name);

/** Whether two columns hold something in the same rows, but for a few gaps: not every find was weighed. */
function follows({ block, rows }: Area, ...pair: ColumnProfile[]): boolean {
  const held = sampled(rows, PROBED).map((row) => pair.filter(({ column }) => numberAt(block.sheet, row, column)));
  const [gaps, both] = [1, 2].map((count) => shareOf(held, ({ length }) => length === count));
  return gaps === 0 || gaps < Math.min(0.1, both);
}

/** What makes a pair of two columns: the words in which like names differ, as "nisp / mni", or that one is a tick. */
function tieOf(pair: ColumnProfile[]): string | undefined {
  const [own, others] = pair.map(({ name }) => wordsOf(name));
  const differences = [own.filter((word) => !others.includes(word)), others.filter((word) => !own.includes(word))];
  if (differences[0].length < own.length && !/\d|\b.\b/.test(differences.join().replace(/\bn\b|,/g, '')))
    return differences.join(' / ');
  return pair.filter(({ highest }) => highest === 1).length === 1 ? 'tick' : undefined;
}

/** Weights and shares are known by their names. Whatever else the words mean, several pairs with one tie count finds twice. */
export function companionColumns(area: Area, profiles: ColumnProfile[], turned: boolean): Finding[] {
  const numeric = profiles.filter((profile) => !isText(profile));
  const namesakes = groupBy(numeric, stemOf);
  const derived = numeric.filter((profile, at) => {
    if (isCount(profile)) return false;
    const [stem, alike = []] = [stemOf(profile), namesakes.get(stemOf(profile))];
    // A bare "%" or "Weight" after each type belongs to that type.
    const recurs = alike.some((other) => other !== profile && other.name === profile.name);
    const counts = (stem ? alike : numeric.slice(Math.max(0, at - 2), recurs ? at : 0)).filter(isCount);
    return counts.some((count) => (stem && isDerived(profile)) || follows(area, profile, count));
  });
  const rest = turned ? [] : without(numeric, derived);
  const pairs = rest.flatMap((second, at) =>
    [...new Set([rest[at - 1], namesakes.get(stemOf(second))?.[0]])]
      .flatMap((first) => (first && first !== second && !derived.includes(first) ? [[first, second]] : []))
      .filter((pair) => tieOf(pair) && follows(area, ...pair)),
  );
  const repeated = [...groupBy(pairs, tieOf)].flatMap(([tie, alike]) => {
    // Types that are in every row follow each other too, and so may a few others by luck.
    const least = Math.max(2, tie === 'tick' ? profiles.length / 4 : 0);
    if (alike.length < least || alike.every(([, second]) => fullness(second) === 1)) return [];
    const ticksLead = alike.every(([first]) => first.highest <= 1) && alike.some(([, second]) => second.highest > 1);
    return alike.map((pair) => pair[ticksLead ? 0 : 1].column);
  });
  return [
    found('columns', columnsOf(derived), 'left out', 'import-found-weights'),
    guessed('columns', united(repeated), 'left out', 'import-found-second-measure'),
  ];
}

/** Whether the columns are the shares of most rows: they add up to 100, or 1, or to less if rare types were left out. */
export function areShares({ block, rows }: Pick<Area, 'block' | 'rows'>, profiles: ColumnProfile[]): boolean {
  const columns = columnsOf(profiles);
  const totals = sampled(rows, PROBED).flatMap((row) => sumOfRow(block.sheet, row, columns) || []);
  const fractional = mostly(profiles, (profile) => profile.fractional || profile.percentages);
  const [low, high] = [1 - OFF_BY[fractional ? 'stale' : 'rounded'], 1 + OFF_BY.rounded];
  const addUpTo = (whole: number): boolean =>
    shareOf(totals, (total) => total >= low * whole && total < high * whole) >= 0.8;
  return totals.length > 1 && (addUpTo(100) || (fractional && addUpTo(1)));
}
